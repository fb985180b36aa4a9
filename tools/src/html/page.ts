// Parses an HTML or XHTML page: its scripts, its URLs, and what decides where a new tag may go.
import { Parser } from 'htmlparser2';
import { percentDecoded } from '../util/format';

export type Attributes = Record<string, string | undefined>;
export type Range = [start: number, end: number];

export interface Element {
  name: string;
  start: number;
  attributes: Attributes;
  /** Where each attribute stands, from its name to its closing quote. */
  ranges: Record<string, Range>;
}

export interface ScriptElement extends Element {
  end: number;
  content: Range;
  /** Its code. In XML, that is without the entities and the CDATA marks. */
  text: string;
  isInSvg: boolean;
}

export interface Page {
  /** Its first element, and those named in `OF_NOTE`. */
  elements: Element[];
  scripts: ScriptElement[];
  /** The code of attributes such as `onclick`, and of `javascript:` URLs, with where their elements start. */
  handlers: { code: string; start: number }[];
  /** The URLs of the pages that its links, frames and forms lead to. */
  links: string[];
  /** The offset at which a tag runs before all other code. Undefined if the page has no code. */
  firstPlace: number | undefined;
  /** The page's `<base href>`, and its offset. */
  base: { href: string; start: number } | undefined;
  /** The CSPs of the `<meta>` tags that are in force at `firstPlace`. */
  csps: string[];
  hasDoctype: boolean;
  /** Whether it has text or elements that are shown, and not only such as a `<head>` holds. */
  hasContent: boolean;
  isXml: boolean;
}

/** A script inside one of these does not run, or is not an HTML script, so the tag goes before them. */
const FOREIGN = new Set(['math', 'noscript', 'svg', 'template']);
const OF_NOTE = new Set(['html', 'head', 'body', 'frameset', 'meta', 'link', 'iframe']);
const OF_HEAD = new Set(['base', 'link', 'meta', 'script', 'style', 'title']);
const LEADS_TO_PAGE = /^(a|area|form|i?frame)$/;
const NAVIGATING = ['href', 'xlink:href', 'src', 'action', 'formaction'];

const JAVASCRIPT_TYPES = String.raw`(text|application)\/(x-)?(java|ecma)script|text\/(javascript1\.[0-5]|jscript|livescript)`;

/** The values of a `<script>` element's `type` that a browser runs, as the MIME Sniffing Standard lists them. */
const RUNNING_TYPES = new RegExp(`^(module|${JAVASCRIPT_TYPES}|)$`, 'i');

/** These include the types that only old browsers run, and those that a compiler takes. */
const SCRIPT_TYPES = new RegExp(
  String.raw`^(module|(${JAVASCRIPT_TYPES})(\s*;.*)?|(text|application)\/(x-)?typescript|text\/babel|)$`,
  'i'
);

const typeOf = ({ attributes: { type, language } }: Element): string =>
  (type ?? (language ? `text/${language}` : '')).trim();

/** Whether a browser runs this script. */
export const isExecutable = (script: Element): boolean => RUNNING_TYPES.test(typeOf(script));

export const isModuleTag = (script: Element): boolean => typeOf(script).toLowerCase() === 'module';

/** Whether some browser, or a compiler in the page, may run this script. */
export const mayBeCode = (script: Element): boolean => SCRIPT_TYPES.test(typeOf(script));

export const urlIn = ({ attributes }: Element): string | undefined =>
  attributes.src ?? attributes.href ?? attributes['xlink:href'];

export const cspIn = ({ name, attributes }: Element): string | undefined =>
  name === 'meta' && /^content-security-policy$/i.test(attributes['http-equiv'] ?? '') ? attributes.content : undefined;

function codeIn({ attributes }: Element): string[] {
  const handlers = Object.keys(attributes).filter((key) => /^on[a-z]+$/.test(key));
  const urls = NAVIGATING.flatMap((key) => /^\s*javascript:([^]*)/i.exec(attributes[key] ?? '')?.[1] ?? []);
  return [...handlers.map((key) => attributes[key]!), ...urls.map(percentDecoded)];
}

/** In a component's template, as in XML, `<script/>` closes itself. */
export function readPage(html: string, isXml = false, isComponent = false): Page {
  const page: Page = {
    elements: [],
    scripts: [],
    handlers: [],
    links: [],
    firstPlace: undefined,
    base: undefined,
    csps: [],
    hasDoctype: false,
    hasContent: false,
    isXml,
  };
  const foreignStarts: number[] = [];
  let svgDepth = 0;
  let ranges: Element['ranges'] = {};
  let open: ScriptElement | undefined;
  const noteCode = (): unknown => (page.firstPlace ??= foreignStarts[0] ?? parser.startIndex);

  function noteElement(element: Element): void {
    const { name, start, attributes } = element;
    if (!page.elements.length || OF_NOTE.has(name)) page.elements.push(element);
    page.hasContent ||= !OF_HEAD.has(name);
    const [csp, code] = [cspIn(element), codeIn(element)];
    if (csp !== undefined && page.firstPlace === undefined) page.csps.push(csp);
    if (name === 'base' && attributes.href !== undefined) page.base ??= { href: attributes.href, start };
    if (LEADS_TO_PAGE.test(name)) page.links.push(...NAVIGATING.flatMap((key) => attributes[key] ?? []));
    page.handlers.push(...code.map((each) => ({ code: each, start })));
    // A tag inserted before `<html>` would become the first element.
    if (name === 'script' || (code.length && name !== 'html')) noteCode();
  }

  function closeScript(script: ScriptElement, isImplied: boolean): void {
    const [start] = script.content;
    if (!isImplied)
      Object.assign(script, { end: html.indexOf('>', parser.endIndex) + 1, content: [start, parser.startIndex] });
    // Only outside HTML does `<script/>` close itself.
    else if (foreignStarts.length || isXml || isComponent)
      Object.assign(script, { end: start, content: [start, start] });
    if (!isXml) script.text = html.slice(...script.content).replace(/^\s*<!\[CDATA\[([^]*)\]\]>\s*$/, '$1');
    page.scripts.push(script);
  }

  const parser: Parser = new Parser(
    {
      onprocessinginstruction: (name) => void (page.hasDoctype ||= /^!doctype$/i.test(name)),
      onattribute: (name) => void (ranges[name] ??= [parser.startIndex, parser.endIndex]),
      onopentag(name, attributes) {
        const element = { name, start: parser.startIndex, attributes, ranges };
        ranges = {};
        if (FOREIGN.has(name)) foreignStarts.push(element.start);
        if (name === 'svg') svgDepth++;
        noteElement(element);
        if (name === 'script')
          open = {
            ...element,
            end: html.length,
            content: [parser.endIndex + 1, html.length],
            text: '',
            isInSvg: svgDepth > 0,
          };
      },
      ontext: (text) => void (open && (open.text += text)),
      onclosetag(name, isImplied) {
        if (FOREIGN.has(name)) foreignStarts.pop();
        if (name === 'svg') svgDepth--;
        if (name !== 'script' || !open) return;
        closeScript(open, isImplied);
        open = undefined;
      },
      // Old Internet Explorers run the scripts in these.
      oncomment: (text) => /^\[if\b[^]*<script/i.test(text) && noteCode(),
    },
    { xmlMode: isXml, recognizeSelfClosing: isXml || isComponent }
  );
  parser.end(html);
  return page;
}

/** Escapes a text for an attribute in double quotes. The result is ASCII, so it suits a page of any encoding. */
export const escaped = (value: string): string =>
  value.replace(/[&"<>]|[^ -~]/gu, (character) => `&#${character.codePointAt(0)};`);

/** The code of a page's handlers and `javascript:` URLs, and of the frames that it has in `srcdoc`. */
export function codeInAttributes({ handlers, elements }: Page): Page['handlers'] {
  const framed = elements.flatMap(({ attributes: { srcdoc }, start }) => {
    const frame = srcdoc ? readPage(srcdoc) : undefined;
    const scripts = frame?.scripts.filter(mayBeCode).map(({ text }) => text) ?? [];
    return [...scripts, ...(frame ? codeInAttributes(frame) : []).map(({ code }) => code)].map((code) => ({
      code,
      start,
    }));
  });
  return [...handlers, ...framed];
}
