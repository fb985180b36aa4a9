// A worker has no page to put a tag in, so its polyfills go into its own file, as one line.
import { posix } from 'node:path';
import { fileAt } from '../core/page-addresses';
import { prologueFor, shiftMapText, withMapsShifted, withPrologue } from '../core/prologue';
import { UsageError } from '../errors';
import type { Folder } from './folder';
import { edited } from './text';

/** This ends the injected line, so that a later run can find and remove it. */
const MARK = '/* esfill inject */';

/** A byte order mark, as it appears in undecoded text. */
const BYTE_ORDER_MARK = /^(\xef\xbb\xbf|\ufeff)?/;

/** The map may exist even if the script does not refer to it. */
function shiftMapFile(folder: Folder, file: string, code: string, line: number, by: 1 | -1): void {
  const address = [...code.matchAll(/\/\/[#@] sourceMappingURL=(?!data:)(\S+)/g)].at(-1)?.[1];
  const map = (address && fileAt(address, file, undefined, folder.has)) || `${file}.map`;
  if (!folder.has(map)) return;
  const json = folder.read(map).toString();
  try {
    folder.write(map, Buffer.from(shiftMapText(json.replace(/^\ufeff/, ''), { line }, by)));
  } catch {
    throw new UsageError(`${folder.pathOf(map)}: has to change with its script, but is not a source map`);
  }
}

/** Returns the file without the line that an earlier run has added. */
export function removeInjectedLine(folder: Folder, file: string): Buffer {
  const bytes = edited(folder.read(file), (code) => {
    const mark = code.indexOf(`${MARK}\n`);
    if (mark < 0) return code;
    const start = code.lastIndexOf('\n', mark) + 1 || BYTE_ORDER_MARK.exec(code)![0].length;
    const line = code.slice(0, start).split('\n').length - 1;
    shiftMapFile(folder, file, code, line, -1);
    return code.slice(0, start) + withMapsShifted(code.slice(mark + MARK.length + 1), { line }, -1);
  });
  if (!bytes.equals(folder.read(file))) folder.write(file, bytes);
  return bytes;
}

export function injectLine(folder: Folder, file: string, statement: string): void {
  const bytes = edited(folder.read(file), (text) => {
    const [mark] = BYTE_ORDER_MARK.exec(text)!;
    const code = text.slice(mark.length);
    const prologue = prologueFor(code, statement + MARK);
    shiftMapFile(folder, file, code, prologue.line, 1);
    return mark + withPrologue(code, prologue);
  });
  folder.write(file, bytes);
}

/** `script` is in the root of the folder. */
export function importStatement(file: string, script: string): string {
  const path = posix.relative(posix.dirname(file), script);
  return `import "${path.startsWith('.') ? path : `./${path}`}";`;
}
