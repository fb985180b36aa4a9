// Step 1: compiles the files that have syntax which a target lacks.
import type { Lowering } from '../lower/lowering';
import { remapped } from '../source-maps/update';
import { editFile, type OutputFile } from './output';

export async function lowerFiles(files: OutputFile[], lowering: Lowering | undefined): Promise<void> {
  if (!lowering) return;
  for (const file of files) {
    const lowered = await lowering.of(file.read(), file.shownAs ?? file.name, file.isModule);
    if (lowered) editFile(file, { code: lowered.code, updateMap: (json) => remapped(json, lowered.map) });
  }
}
