// The scripts of a site, as the pipeline's steps see them.
import { editFile, type OutputFile } from '../pipeline/output';
import { mapCommentOf } from '../source-maps/comment';
import { shiftMapText, updatingMapAt } from '../source-maps/update';
import { lineFinder } from '../syntax/lines';
import { rawText } from '../util/encoding';
import type { Folder } from './folder';

/** This ends a line that is added to a script, such as a worker's polyfills, so that a later run can find and remove it. */
export const INJECTED_LINE_MARK = '/* esfill inject */';

/** Text that is not decoded has the three bytes of UTF-8's mark instead of the character. */
const BYTE_ORDER_MARK = /^(\xef\xbb\xbf|\ufeff)?/;

/** The map may exist even if the script does not refer to it. */
export function mapFileOf(folder: Folder, file: string, code: string): string | undefined {
  const url = mapCommentOf(code)?.url;
  const named = url && !url.startsWith('data:') ? folder.fileAt(url, file) : undefined;
  return named ?? (folder.has(`${file}.map`) ? folder.disk.realOf(`${file}.map`) : undefined);
}

/** An edit keeps the file's encoding and its byte order mark. */
export function scriptIn(folder: Folder, name: string): OutputFile {
  return {
    name,
    shownAs: folder.pathOf(name),
    read: () => rawText(folder.read(name)).text.replace(BYTE_ORDER_MARK, ''),
    replace({ code, updateMap }) {
      const map = mapFileOf(folder, name, code);
      if (map) {
        const json = folder.read(map).toString().replace(BYTE_ORDER_MARK, '');
        folder.write(map, Buffer.from(updatingMapAt(folder.pathOf(map), () => updateMap(json))));
      }
      const { text, toBytes } = rawText(folder.read(name));
      folder.write(name, toBytes(BYTE_ORDER_MARK.exec(text)![0] + code));
    },
  };
}

/** Removes the lines that an earlier run has added. */
export function removeInjectedLines(file: OutputFile): void {
  const code = file.read();
  const mark = code.includes(INJECTED_LINE_MARK) && /\/\* esfill inject \*\/\r?\n/.exec(code);
  if (!mark) return;
  const start = code.lastIndexOf('\n', mark.index) + 1;
  editFile(file, {
    code: code.slice(0, start) + code.slice(mark.index + mark[0].length),
    updateMap: (json) => shiftMapText(json, lineFinder(code)(start) - 1, -1),
  });
  removeInjectedLines(file);
}
