// A file that has been scanned, and the places of its uses in the code that its authors wrote.
import { gapsOfTags } from '../gaps/script-tags';
import type { Element } from '../html/page';
import { NO_USAGE, type Usage } from '../scan/usage';
import { type Locator, locatorFor } from './source-map';

export interface ScannedFile {
  /** The path to show in messages. */
  file: string;
  text: string;
  usage: Usage;
  locate: Locator;
}

export interface Place {
  file: string;
  line: number;
}

/** With `readMap`, its places follow its source map. */
export function scannedFile(file: string, text: string, usage: Usage, readMap?: (path: string) => string): ScannedFile {
  return { file, text, usage, locate: locatorFor(file, text, readMap) };
}

/** The `<script>` tags of a page, as a file whose only uses are the kinds of tag that an old browser skips. */
export const scannedTags = (file: string, html: string, tags: Element[]): ScannedFile =>
  scannedFile(file, html, { ...NO_USAGE, gaps: gapsOfTags(tags) });

/** Each line that has one of the uses, once. */
export function placesOf({ locate }: ScannedFile, uses: { offsets: number[] }[]): Place[] {
  const offsets = uses.flatMap((use) => use.offsets).sort((a, b) => a - b);
  return [...new Map(offsets.map(locate).map(({ file, line }) => [`${line} ${file}`, { file, line }])).values()];
}
