// Reads the HTML files of a site, and tells whole pages from fragments.
import MagicString from 'magic-string';
import { isExecutable, mayBeCode, type Page, readPage, type ScriptElement, urlIn } from '../html/page';
import { isXmlName } from '../html/page-names';
import { CHARSET_COPY } from '../html/tag';
import { AFTER_MODULES_ATTRIBUTE, COPIED_ATTRIBUTE } from '../modules/names';
import { PAGE_SCRIPT_NAME } from '../script/files';
import { lineFinder } from '../syntax/lines';
import { type RawText, rawText } from '../util/encoding';
import { type Code, scanCode, scanIfCode } from './code';
import type { Folder } from './folder';
import { urlsIn } from './links';

export interface Markup extends RawText {
  name: string;
  parsed: Page;
}

export interface Document extends Markup {
  /** The code of its scripts and attributes. */
  inline: Code[];
  /** The same for the scripts alone. */
  codeOf: Map<ScriptElement, Code>;
  /** The code in its `srcdoc` attributes, each of which is a page of its own. */
  framed: Code[];
  /** The URLs of the scripts that those load. */
  framedUrls: string[];
  mentions: string[];
}

const OWN_SCRIPT = new RegExp(`(^|/)${PAGE_SCRIPT_NAME.source}$`);

export const isOwnScript = (url: string): boolean => OWN_SCRIPT.test(url);

export const isInline = (script: ScriptElement): boolean => urlIn(script) === undefined;

export function markupOf(name: string, bytes: Buffer): Markup {
  const raw = rawText(bytes, true);
  return { ...raw, name, parsed: readPage(raw.text, isXmlName(name)) };
}

export const withText = (markup: Markup, text: string): Markup =>
  text === markup.text ? markup : { ...markup, text, parsed: readPage(text, markup.parsed.isXml) };

/** The statement that makes an inline module wait for the check of modules/scripts.ts. */
const IMPORT_OF_CHECK = new RegExp(`^import"[^"]*${PAGE_SCRIPT_NAME.source}";`);

/** The page without the tags, the attributes and the statements that an earlier run has added. */
export function withoutOwnMarkup(markup: Markup): Markup {
  const output = new MagicString(markup.text);
  for (const { attributes, ranges, start, end, content } of markup.parsed.scripts) {
    const lengthOf = (pattern: RegExp, from: number, to: number): number =>
      pattern.exec(markup.text.slice(from, to))?.[0].length ?? 0;
    if (isOwnScript(attributes.src ?? '')) output.remove(start - lengthOf(CHARSET_COPY, 0, start), end);
    for (const name of [COPIED_ATTRIBUTE, AFTER_MODULES_ATTRIBUTE])
      if (ranges[name]) output.remove(ranges[name][0] - 1, ranges[name][1]);
    output.remove(content[0], content[0] + lengthOf(IMPORT_OF_CHECK, ...content));
  }
  return withText(markup, output.toString());
}

export const urlsOfScripts = ({ scripts }: Page): string[] =>
  scripts.filter(mayBeCode).flatMap((script) => urlIn(script) ?? []);

export function scanDocument(folder: Folder, markup: Markup): Document {
  const { name, text, parsed } = markup;
  const lineAt = lineFinder(text);
  const inlineOf = ({ scripts }: Page): ScriptElement[] => scripts.filter((each) => mayBeCode(each) && isInline(each));
  const sourceOf = (code: string, offset: number): Parameters<typeof scanCode> => [
    folder,
    name,
    markup.decode(code),
    lineAt(offset),
  ];

  const codeOf = new Map<ScriptElement, Code>();
  for (const script of inlineOf(parsed)) {
    const source = sourceOf(script.text, script.content[0]);
    const [code] = isExecutable(script) ? [scanCode(...source)] : scanIfCode(...source);
    if (code) codeOf.set(script, code);
  }
  const handlers = parsed.handlers.flatMap(({ code, start }) => scanIfCode(...sourceOf(code, start)));
  const frames = parsed.elements
    .filter(({ attributes }) => attributes.srcdoc)
    .map(({ attributes, start }) => ({ page: readPage(attributes.srcdoc!), start }));
  const framed = frames.flatMap(({ page, start }) =>
    [...inlineOf(page).map((script) => script.text), ...page.handlers.map(({ code }) => code)].flatMap((code) =>
      scanIfCode(...sourceOf(code, start))
    )
  );
  return {
    ...markup,
    codeOf,
    inline: [...codeOf.values(), ...handlers],
    framed,
    framedUrls: frames.flatMap(({ page }) => urlsOfScripts(page)),
    mentions: urlsIn(text),
  };
}

/** How the rest of the site refers to an HTML file. */
export interface Referrers {
  /** A link or a frame leads to it. */
  isLinked: boolean;
  /** A script or an attribute names it in another way, as they do to fetch it. */
  isMentioned: boolean;
}

/** A page may leave out its doctype and all of its outer elements. Then only its name or its use can tell. */
export function isWholePage({ name, parsed }: Markup, { isLinked, isMentioned }: Referrers): boolean {
  const [first] = parsed.elements;
  const hasOuterElement = parsed.elements.some((element) => /^(html|head|body|frameset)$/.test(element.name));
  if (parsed.hasDoctype || hasOuterElement || /^(meta|title)$/.test(first?.name ?? '')) return true;
  if (isLinked || /^index\.\w+$/.test(name)) return true;
  return !isMentioned && (!parsed.hasContent || /\/index\.\w+$/.test(name));
}
