// A worker has no page to put a tag in, so its polyfills go into its own file, as one line.
import { prologueFor, withMapsShifted, withPrologue } from '../pipeline/prologue';
import { mapCommentOf } from '../source-maps/comment';
import { shiftMapText } from '../source-maps/update';
import { lineFinder } from '../syntax/lines';
import { edited } from '../util/encoding';
import { UsageError } from '../util/errors';
import type { Folder } from './folder';

/** This ends the injected line, so that a later run can find and remove it. */
const MARK = '/* esfill inject */';

/** It appears in the first form in text that is not decoded. */
export const BYTE_ORDER_MARK = /^(\xef\xbb\xbf|\ufeff)?/;

/** The map may exist even if the script does not refer to it. */
export function mapFileOf(folder: Folder, file: string, code: string): string | undefined {
  const url = mapCommentOf(code)?.url;
  const named = url && !url.startsWith('data:') ? folder.fileAt(url, file) : undefined;
  return named ?? (folder.has(`${file}.map`) ? folder.disk.realOf(`${file}.map`) : undefined);
}

/** Runs an edit that reads a script's source map. */
export function withMapOf<Result>(path: string, edit: () => Result): Result {
  try {
    return edit();
  } catch (error) {
    if (error instanceof UsageError) throw error;
    throw new UsageError(`${path}: has to change with its script, but is not a source map`, { cause: error });
  }
}

function shiftMapFile(folder: Folder, file: string, code: string, line: number, by: 1 | -1): void {
  const map = mapFileOf(folder, file, code);
  if (!map) return;
  const json = folder.read(map).toString().replace(BYTE_ORDER_MARK, '');
  folder.write(map, Buffer.from(withMapOf(folder.pathOf(map), () => shiftMapText(json, line, by))));
}

/** Removes the line that an earlier run has added. */
export function removeInjectedLine(folder: Folder, file: string): void {
  const bytes = edited(folder.read(file), (code) => {
    const mark = code.includes(MARK) ? /\/\* esfill inject \*\/\r?\n/.exec(code) : null;
    if (!mark) return code;
    const start = code.lastIndexOf('\n', mark.index) + 1 || BYTE_ORDER_MARK.exec(code)![0].length;
    const line = lineFinder(code)(start) - 1;
    shiftMapFile(folder, file, code, line, -1);
    return code.slice(0, start) + withMapsShifted(code.slice(mark.index + mark[0].length), { line }, -1);
  });
  folder.write(file, bytes);
}

export function injectLine(folder: Folder, file: string, statement: string): void {
  const bytes = edited(folder.read(file), (text) => {
    const [mark] = BYTE_ORDER_MARK.exec(text)!;
    const code = text.slice(mark.length);
    const prologue = prologueFor(code, statement + MARK);
    shiftMapFile(folder, file, code, prologue.line, 1);
    return mark + withMapOf(`the end of ${folder.pathOf(file)}`, () => withPrologue(code, prologue));
  });
  folder.write(file, bytes);
}
