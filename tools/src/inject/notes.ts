// What a run has to tell its user.
import type { ManualStepName } from '../gaps/acceptance';
import { listed } from '../util/format';

const FILES_NAMED = 3;

const worded = (notes: Map<string, Set<string>>): string[] =>
  [...notes].map(([message, paths]) => (paths.size ? `${listed([...paths], FILES_NAMED)}: ${message}` : message));

/** A message that applies to several files is given once, with a list of those files. */
export class Notes {
  private readonly notices = new Map<string, Set<string>>();
  private readonly steps = new Map<string, Set<string>>();

  constructor(private readonly isAccepted: (step: { name: string }) => boolean) {}

  notice(message: string): void {
    this.notices.set(message, new Set());
  }

  noticeOn(path: string, message: string): void {
    this.notices.set(message, (this.notices.get(message) ?? new Set<string>()).add(path));
  }

  accepts(name: ManualStepName): boolean {
    return this.isAccepted({ name });
  }

  /** Notes a file that may need a change which esfill does not make. */
  leave(name: ManualStepName, path: string, advice: string): void {
    const message = `${advice}. If that is not needed, pass --accept ${name}`;
    if (!this.accepts(name)) this.steps.set(message, (this.steps.get(message) ?? new Set<string>()).add(path));
  }

  get manualSteps(): string[] {
    return worded(this.steps);
  }

  get warnings(): string[] {
    return [...worded(this.notices), ...this.manualSteps];
  }
}
