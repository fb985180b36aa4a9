// The option `lower` for the files of a site.
import { isAscii, withInlineScriptsLowered } from '../lower/inline-scripts';
import type { Lowering } from '../lower/lowering';
import { remapped, withInlineMapRemapped } from '../source-maps/update';
import { rawText } from '../util/encoding';
import { type Markup, withText } from './documents';
import type { Folder } from './folder';
import { BYTE_ORDER_MARK, mapFileOf, withMapOf } from './workers';

/** A file in a legacy encoding does not say which, so its characters could not be kept. */
export async function lowerScript(folder: Folder, name: string, lowering: Lowering): Promise<void> {
  const { text, isDecoded, toBytes } = rawText(folder.read(name));
  const [mark] = BYTE_ORDER_MARK.exec(text)!;
  const code = text.slice(mark.length);
  const path = folder.pathOf(name);
  const lowered = isDecoded || isAscii(code) ? await lowering.of(code, path) : undefined;
  if (!lowered) return;
  const map = mapFileOf(folder, name, code);
  if (map) {
    const json = folder.read(map).toString().replace(BYTE_ORDER_MARK, '');
    folder.write(map, Buffer.from(withMapOf(folder.pathOf(map), () => remapped(json, lowered))));
  }
  folder.write(name, toBytes(mark + withMapOf(`the end of ${path}`, () => withInlineMapRemapped(lowered))));
}

export async function loweredPage(folder: Folder, markup: Markup, lowering: Lowering): Promise<Markup> {
  const { name, text, parsed, isDecoded } = markup;
  return withText(markup, await withInlineScriptsLowered(text, parsed, folder.pathOf(name), lowering, isDecoded));
}
