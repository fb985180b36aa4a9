// Shows on a terminal how far a command has come.
import { basename } from 'node:path';
import type { Progress } from '../util/progress';

const CLEAR_LINE = '\r\x1b[K';

export class ProgressLine {
  private isShown = false;

  /** It stays hidden until the process has run for `delay` milliseconds. */
  constructor(
    private readonly verb: string,
    private readonly delay = 0
  ) {}

  readonly show: Progress = (file, index, count) => {
    if (!process.stderr.isTTY || performance.now() < this.delay) return;
    process.stderr.write(`${CLEAR_LINE}${this.verb} ${index + 1}/${count} ${basename(file).slice(0, 50)}`);
    this.isShown = true;
  };

  readonly clear = (): void => {
    if (this.isShown) process.stderr.write(CLEAR_LINE);
  };
}
