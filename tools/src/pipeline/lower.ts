// Step 1: compiles the files that have syntax which a target lacks.
import { availableParallelism } from 'node:os';
import { posix } from 'node:path';
import pMap from 'p-map';
import { IMPORTER } from '../lower/job';
import type { Lowering } from '../lower/lowering';
import { remapped } from '../source-maps/update';
import type { Progress } from '../util/progress';
import { editFile, type Output, type OutputFile } from './output';

export interface LowerOptions {
  /** Turns modules into scripts for SystemJS. */
  isForSystemJs?: boolean;
  onProgress?: Progress;
}

export async function lowerFiles(
  output: Output,
  lowering: Lowering | undefined,
  options: LowerOptions = {}
): Promise<void> {
  if (!lowering) return;
  const { files } = output;
  let done = 0;
  async function lowerFile(file: OutputFile): Promise<void> {
    const format = options.isForSystemJs ? 'system' : file.isModule ? 'module' : 'script';
    const { code, map } = await lowering!.of(file.read(), file.shownAs ?? file.name, format);
    options.onProgress?.(file.name, done++, files.length);
    if (code === undefined) return;
    editFile(file, { code, updateMap: (json) => remapped(json, map!) });
    if (code.includes(IMPORTER.name))
      output.add?.(posix.join(posix.dirname(file.name.split('?')[0]), IMPORTER.name), IMPORTER.code, []);
  }
  // The next files are parsed while the compiler's threads are busy.
  await pMap(files, lowerFile, { concurrency: 2 * availableParallelism() });
}
