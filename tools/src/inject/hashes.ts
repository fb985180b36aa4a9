// The hashes that a page has of its files and of its inline scripts.
import { createHash } from 'node:crypto';
import MagicString from 'magic-string';
import { isImportMap } from '../html/import-maps';
import { cspIn, type Range, type ScriptElement, urlIn } from '../html/page';
import { HASHES_ATTRIBUTE } from '../modules/names';
import { isInline, type Markup, markupOf, withText } from './documents';
import type { Folder } from './folder';

const ALGORITHMS = ['md5', 'sha1', 'sha256', 'sha384', 'sha512'];

/** Matches an entry of an import map's `integrity`. */
const IMPORT_INTEGRITY = /("(?:[^"\\]|\\.)*")(\s*:\s*)("sha\d+-[^"]*")/g;

/** The content's hashes in every algorithm and encoding, always in the same order. */
export function hashesOf(content: Buffer | string): string[] {
  return ALGORITHMS.flatMap((algorithm) => {
    const hash = createHash(algorithm).update(content).digest();
    // Browsers take both alphabets, with or without padding. The longer forms come first.
    const base64 = hash.toString('base64');
    const forms = [base64, base64.replaceAll('+', '-').replaceAll('/', '_')];
    return [hash.toString('hex'), ...forms, ...forms.map((form) => form.replaceAll('=', ''))];
  });
}

export function withHashesOf(text: string, from: Buffer | string, to: Buffer | string): string {
  const replacements = hashesOf(to);
  return hashesOf(from).reduce((result, hash, index) => result.replaceAll(hash, replacements[index]), text);
}

export interface Integrity {
  url: string;
  value: string;
  range: Range;
  /** Whether esfill has added it, for a module's copy. */
  isOwn?: boolean;
}

/** The `integrity` attributes, the entries of an import map, and those for the copies of modules. */
export function integritiesIn({ parsed, text }: Markup): Integrity[] {
  const ofTags = [...new Set([...parsed.scripts, ...parsed.elements.filter(({ name }) => name === 'link')])]
    .filter((tag) => tag.attributes.integrity && urlIn(tag))
    .map((tag) => ({ url: urlIn(tag)!, value: tag.attributes.integrity!, range: tag.ranges.integrity }));
  const ofMaps = parsed.scripts
    .flatMap((script) =>
      isImportMap(script) ? [script.content] : script.ranges[HASHES_ATTRIBUTE] ? [script.ranges[HASHES_ATTRIBUTE]] : []
    )
    .flatMap((content) =>
      [...text.slice(...content).matchAll(IMPORT_INTEGRITY)].map(({ 0: entry, 1: key, 3: value, index }): Integrity => {
        const [url, hash] = [key, value].map((json) => json.slice(1, -1).replaceAll('\\/', '/'));
        return {
          url,
          value: hash,
          isOwn: text.startsWith(HASHES_ATTRIBUTE, content[0]),
          range: [content[0] + index + entry.length - value.length, content[0] + index + entry.length],
        };
      })
    );
  return [...ofTags, ...ofMaps];
}

/** The texts of the inline scripts, as a browser hashes them. */
export function inlineTextsOf({ parsed, decode }: Markup): string[] {
  const textOf = ({ text }: ScriptElement): string => decode(text).replace(/\r\n?/g, '\n');
  return parsed.scripts.filter(isInline).map(textOf);
}

function withIntegritiesRenewed(markup: Markup, folder: Folder): Markup {
  const output = new MagicString(markup.text);
  for (const { url, range } of integritiesIn(markup)) {
    const file = folder.fileAt(url, markup.name, markup.parsed.base?.href);
    if (!file || !folder.isChanged(file)) continue;
    const written = markup.text.slice(...range).replaceAll('\\/', '/');
    output.update(...range, withHashesOf(written, folder.original(file)!, folder.read(file)));
  }
  return withText(markup, output.toString());
}

function withCspRenewed(markup: Markup, textsBefore: string[]): string {
  const output = new MagicString(markup.text);
  const texts = inlineTextsOf(markup);
  for (const { ranges } of markup.parsed.elements.filter(cspIn)) {
    const renew = (csp: string, text: string, index: number): string =>
      text === textsBefore[index] ? csp : withHashesOf(csp, textsBefore[index], text);
    output.update(...ranges.content, texts.reduce(renew, markup.text.slice(...ranges.content)));
  }
  return output.toString();
}

/** Returns the new content of a file that holds hashes of other files, for those files as they are now. */
export type Renewal = () => Buffer;

export function renewalOfPage(folder: Folder, name: string): Renewal {
  const markup = markupOf(name, folder.read(name));
  const textsBefore = inlineTextsOf(markupOf(name, folder.original(name)!));
  return () => markup.toBytes(withCspRenewed(withIntegritiesRenewed(markup, folder), textsBefore));
}
