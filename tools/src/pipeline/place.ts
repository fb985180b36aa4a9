// Step 5: makes a script run before the code of its entries.
import { posix } from 'node:path';
import { shiftMapText } from '../source-maps/update';
import { directivesOf, headerLengthOf } from '../syntax/directives';
import { lineFinder } from '../syntax/lines';
import { hashOf } from '../util/hash';
import { editFile, type Output, type OutputFile } from './output';

/** Inserts a line after a hashbang and a licence. Directives take effect only at the very top, so it repeats them. */
export function prepend(file: OutputFile, statement: string): void {
  const code = file.read();
  const [offset, text] = [headerLengthOf(code), `${directivesOf(code)}${statement}\n`];
  const line = lineFinder(code.slice(0, offset))(offset) - 1;
  editFile(file, {
    code: code.slice(0, offset) + text + code.slice(offset),
    updateMap: (json) => shiftMapText(json, line),
    insertion: { offset, text, statement },
  });
}

const pathOfEntry = ({ name }: OutputFile): string => name.split('?')[0];

export function importStatement(entry: OutputFile, path: string): string {
  const specifier = posix.relative(posix.dirname(pathOfEntry(entry)), path);
  return `import ${JSON.stringify(specifier.startsWith('../') ? specifier : `./${specifier}`)};`;
}

/**
 * The script becomes each entry's first line. But a module's imports run before its body, so there it has to be a file
 * that is imported first. Several modules share that file. `mark` ends the inserted line.
 */
export function placeScript<File extends OutputFile>(
  output: Pick<Output<File>, 'add'>,
  script: string,
  entries: File[],
  { path, mark = '' }: { path?: string; mark?: string } = {}
): void {
  if (!entries.some(({ hasImports, isModule }) => hasImports || (isModule && entries.length > 1)))
    return entries.forEach((entry) => prepend(entry, script + mark));
  const { dir, ext } = posix.parse(pathOfEntry(entries[0]));
  path ??= posix.join(dir, `esfill-${hashOf(script).slice(0, 8)}${ext}`);
  for (const entry of entries) prepend(entry, importStatement(entry, path) + mark);
  output.add!(path, `${script}\n`, entries);
}
