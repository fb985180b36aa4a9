// Reads the HTML files of a site, and tells whole pages from fragments.
import { isExecutable, mayBeCode, type Page, readPage, type ScriptElement, urlIn } from '../html/page';
import { isXmlName } from '../html/page-names';
import { CHARSET_COPY } from '../html/tag';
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

export function withoutOwnTags(markup: Markup): Markup {
  const own = markup.parsed.scripts.filter(({ attributes }) => isOwnScript(attributes.src ?? ''));
  const text = own.reduceRight(
    (rest, { start, end }) => rest.slice(0, start).replace(CHARSET_COPY, '') + rest.slice(end),
    markup.text
  );
  return withText(markup, text);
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
