// Decides where the script of a realm goes: into its entry's first line, or into a file that its entries import.
import { posix } from 'node:path';
import { hashOf } from '../util/hash';

export interface Entry {
  /** Its path in the output. */
  name: string;
  /** Whether it imports other files with `import` statements. */
  hasImports: boolean;
}

export interface Placement {
  /** The script's own file, if it needs one. */
  file?: { path: string; code: string };
  /** The statement that goes first in each entry. */
  statements: string[];
}

function pathBeside({ name }: Entry, script: string): string {
  const [path] = name.split('?');
  return posix.join(posix.dirname(path), `esfill-${hashOf(script).slice(0, 8)}${posix.extname(path)}`);
}

function importStatement({ name }: Entry, path: string): string {
  const relative = posix.relative(posix.dirname(name.split('?')[0]), path);
  return `import ${JSON.stringify(relative.startsWith('../') ? relative : `./${relative}`)};`;
}

/**
 * A module's imports run before its body, so there the script has to be the first import. Several entries of one realm
 * are modules too, and share that file.
 */
export function placeScript(script: string, entries: Entry[], path = pathBeside(entries[0], script)): Placement {
  if (entries.length === 1 && !entries[0].hasImports) return { statements: [script] };
  return { file: { path, code: `${script}\n` }, statements: entries.map((entry) => importStatement(entry, path)) };
}
