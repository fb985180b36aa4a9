// Finds the scripts in an HTML page, and inserts a tag before them. The rest of the text is not changed.
import { Parser } from 'htmlparser2';
import { SCRIPT_TYPES } from '../scan/file-types';

export interface ScriptElement {
  start: number;
  end: number;
  attributes: Record<string, string | undefined>;
  /** Where its text starts and ends. */
  content: [number, number];
}

export interface Page {
  scripts: ScriptElement[];
  /** The code of attributes such as `onclick`, with where their elements start. */
  handlers: { code: string; start: number }[];
  /** The offset at which a tag runs before all other code. Undefined if the page has no code. */
  firstPlace: number | undefined;
  /** The page's `<base href>`, and its offset. */
  base: { href: string; start: number } | undefined;
  /** The policies of the `<meta>` tags that are in force at `firstPlace`. */
  policies: string[];
  charset: string | undefined;
}

/** A script inside one of these does not run, or is not an HTML script, so the tag goes before them. */
const FOREIGN = new Set(['math', 'noscript', 'svg', 'template']);

export const isExecutable = ({ attributes }: ScriptElement): boolean =>
  SCRIPT_TYPES.test((attributes.type ?? '').trim());

export function readPage(html: string): Page {
  const page: Page = {
    scripts: [],
    handlers: [],
    firstPlace: undefined,
    base: undefined,
    policies: [],
    charset: undefined,
  };
  const foreignStarts: number[] = [];
  let open: ScriptElement | undefined;
  const noteCode = (): unknown => (page.firstPlace ??= foreignStarts[0] ?? parser.startIndex);

  function noteMeta({ charset, content = '', 'http-equiv': header = '' }: ScriptElement['attributes']): void {
    if (/^content-security-policy$/i.test(header) && page.firstPlace === undefined) page.policies.push(content);
    page.charset ??= charset ?? (/^content-type$/i.test(header) ? /charset=([\w-]+)/i.exec(content)?.[1] : undefined);
  }

  const parser: Parser = new Parser({
    onopentag(name, attributes) {
      const start = parser.startIndex;
      if (FOREIGN.has(name)) foreignStarts.push(start);
      if (name === 'meta') noteMeta(attributes);
      if (name === 'base' && 'href' in attributes) page.base ??= { href: attributes.href, start };
      const handlers = Object.keys(attributes).filter((key) => /^on[a-z]+$/.test(key));
      page.handlers.push(...handlers.map((key) => ({ code: attributes[key], start })));
      if (name === 'script')
        open = { start, end: html.length, attributes, content: [parser.endIndex + 1, html.length] };
      // A tag inserted before `<html>` would become the first element.
      if (name === 'script' || (handlers.length && name !== 'html')) noteCode();
    },
    onclosetag(name, isImplied) {
      if (FOREIGN.has(name)) foreignStarts.pop();
      if (name !== 'script' || !open) return;
      const [contentStart] = open.content;
      if (!isImplied)
        Object.assign(open, {
          end: html.indexOf('>', parser.endIndex) + 1,
          content: [contentStart, parser.startIndex],
        });
      else if (foreignStarts.length) Object.assign(open, { end: contentStart, content: [contentStart, contentStart] });
      page.scripts.push(open);
      open = undefined;
    },
    // Old Internet Explorers run the scripts in these.
    oncomment: (text) => /^\[if\b[^]*<script/i.test(text) && noteCode(),
  });
  parser.end(html);
  return page;
}

const escaped = (value: string): string =>
  value.replace(/[&"<>]|[^ -~]/gu, (character) => `&#${character.codePointAt(0)};`);

export const nonceOf = (page: Page | undefined): string | undefined =>
  page?.scripts.map(({ attributes }) => attributes.nonce).find((nonce) => nonce !== undefined);

/** The tag is pure ASCII, so it can go into a page of any encoding. */
export function scriptTag(address: string, page?: Page): string {
  const nonce = nonceOf(page);
  // The nonce may be a placeholder that a server fills in, so it is copied exactly as written.
  const attribute = nonce === undefined ? '' : nonce.includes('"') ? ` nonce='${nonce}'` : ` nonce="${nonce}"`;
  return `<script src="${escaped(address)}"${attribute}></script>`;
}

export function withFirstScript(html: string, page: Page, address: string): string {
  const place = page.firstPlace ?? html.length;
  return html.slice(0, place) + scriptTag(address, page) + html.slice(place);
}
