// Reads the pages and scripts of a folder, without whatever an earlier run of esfill added.
import { posix } from 'node:path';
import { BANNER } from '../banner';
import { isExecutable, type Page, readPage } from '../core/page';
import { PAGE_SCRIPT_NAME } from '../core/page-scripts';
import { UsageError } from '../errors';
import { parseScript, usageOf } from '../scan/analyze';
import { locatorFor } from '../scan/places';
import type { Scanned } from '../scan/scan';
import { explained } from '../scan/source';
import { lineFinder } from '../syntax/lines';
import { ParseError } from '../syntax/parse';
import type { Folder } from './folder';
import { type Links, linksOf, scriptNamesIn } from './links';
import { rawText } from './text';
import { removeInjectedLine } from './workers';

/** A script file, or a script inside a page. */
export interface Code extends Scanned {
  /** Its path in the folder, or its page's. */
  name: string;
  links: Links;
}

export interface SitePage {
  name: string;
  /** The page's text, without esfill's tag. */
  html: string;
  toBytes(html: string): Buffer;
  parsed: Page;
  inline: Code[];
  mentions: string[];
}

export interface Site {
  pages: SitePage[];
  scripts: Map<string, Code>;
}

const isOwnScript = (address: string): boolean => new RegExp(`(^|/)${PAGE_SCRIPT_NAME.source}$`).test(address);

/** The plugin's scripts refer to every built-in that they repair, so they must not be scanned. */
const withoutPolyfills = (code: string): string =>
  code.includes(BANNER)
    ? code
        .split('\n')
        .map((line) => line.split(BANNER)[0])
        .join('\n')
    : code;

function scan(folder: Folder, name: string, text: string, firstLine: number): Code {
  const file = folder.pathOf(name);
  const code = withoutPolyfills(text);
  const lineIn = lineFinder(code);
  const lineAt = (offset: number): number => firstLine + lineIn(offset) - 1;
  try {
    const source = parseScript(code, 'script.js', file);
    const locate = name.endsWith('js')
      ? locatorFor(file, code)
      : (offset: number) => ({ file, line: lineAt(offset), column: 1 });
    return { name, file, text, locate, usage: usageOf(source), links: linksOf(source, code) };
  } catch (error) {
    throw explained(error, file, lineAt);
  }
}

/** An attribute that does not parse may be template syntax. A browser would report it only if the event fired. */
function scanHandler(...args: Parameters<typeof scan>): Code[] {
  try {
    return [scan(...args)];
  } catch (error) {
    if ((error as Error).cause instanceof ParseError) return [];
    throw error;
  }
}

function readSitePage(folder: Folder, name: string): SitePage {
  const { text, toBytes, decode } = rawText(folder.read(name));
  const asFound = readPage(text);
  const ownTags = asFound.scripts.filter(({ attributes }) => isOwnScript(attributes.src ?? ''));
  const html = ownTags.reduceRight((rest, { start, end }) => rest.slice(0, start) + rest.slice(end), text);
  const parsed = ownTags.length ? readPage(html) : asFound;
  const lineAt = lineFinder(html);
  const scripts = parsed.scripts
    .filter((script) => isExecutable(script) && script.attributes.src === undefined)
    .map(({ content }) => scan(folder, name, decode(html.slice(...content), parsed.charset), lineAt(content[0])));
  const handlers = parsed.handlers.flatMap(({ code, start }) => scanHandler(folder, name, code, lineAt(start)));
  return { name, html, toBytes, parsed, inline: [...scripts, ...handlers], mentions: scriptNamesIn(html) };
}

const CORE_JS_MARK = '__core-js_shared__';

/**
 * Some frameworks ship all of core-js for the oldest browsers. That file names every built-in, but needs no polyfills.
 */
const isCoreJsAlone = (name: string, text: string, pages: SitePage[]): boolean =>
  text.includes(CORE_JS_MARK) &&
  (/polyfill/i.test(posix.basename(name)) || pages.some((page) => isNoModuleOf(page, name)));

const isNoModuleOf = ({ parsed }: SitePage, name: string): boolean =>
  parsed.scripts.some(({ attributes }) => 'nomodule' in attributes && attributes.src?.includes(posix.basename(name)));

/** Also removes from the folder what an earlier run has added. */
export function readSite(folder: Folder, warn: (message: string) => void): Site {
  const errors: string[] = [];
  function attempt<Result>(read: () => Result): Result[] {
    try {
      return [read()];
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      errors.push(error.message);
      return [];
    }
  }

  function readScript(name: string): Code[] {
    const { text, decode } = rawText(removeInjectedLine(folder, name));
    if (text.includes(BANNER))
      warn(`${folder.pathOf(name)} has polyfills from esfill already; take the plugin out of the build`);
    if (text.includes(CORE_JS_MARK)) warn(`core-js is in ${folder.pathOf(name)} too`);
    return isCoreJsAlone(name, text, pages) ? [] : [scan(folder, name, decode(text), 1)];
  }

  for (const name of folder.files.filter(isOwnScript)) folder.remove(name);
  const pages = folder.files
    .filter((name) => /\.html?$/i.test(name))
    .flatMap((name) => attempt(() => readSitePage(folder, name)));
  const scripts = folder.files
    .filter((name) => /\.[cm]?js$/i.test(name))
    .flatMap((name) => attempt(() => readScript(name)).flat());
  if (errors.length) throw new UsageError(errors.join('\nesfill: '));
  return { pages, scripts: new Map(scripts.map((script) => [script.name, script])) };
}
