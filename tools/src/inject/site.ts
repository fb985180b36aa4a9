// Reads the pages and scripts of a folder, without whatever an earlier run of esfill added.
import picomatch from 'picomatch';
import { hasGap, syntaxGap } from '../gaps/gaps';
import { isPageName } from '../html/page-names';
import { MissingCompiler } from '../lower/compilers';
import { withInlineScriptsLowered } from '../lower/inline-scripts';
import type { Lowering } from '../lower/lowering';
import { lowerFiles } from '../pipeline/lower';
import { BANNER } from '../script/banner';
import type { Target } from '../targets/targets';
import { decode, rawText } from '../util/encoding';
import { UsageError } from '../util/errors';
import { isAscii } from '../util/format';
import type { Progress } from '../util/progress';
import { type Code, CORE_JS_MARK, scanCode, scanIfCode } from './code';
import {
  type Document,
  isOwnScript,
  isWholePage,
  markupOf,
  scanDocument,
  urlsOfScripts,
  withoutOwnTags,
  withText,
} from './documents';
import type { Folder } from './folder';
import { finderOf } from './names';
import type { Notes } from './notes';
import { removeInjectedLine, scriptIn } from './output';

export interface Site {
  pages: Document[];
  /** HTML that becomes part of some page. */
  fragments: Document[];
  /** Files from which a server makes pages. */
  templates: string[];
  scripts: Map<string, Code>;
  /** The files that `ignore` has left. */
  files: string[];
}

export interface Reading {
  folder: Folder;
  notes: Notes;
  targets: Target[];
  lowering?: Lowering;
  ignore?: string[];
  onProgress?: Progress;
}

const SCRIPT = /\.[cm]?js$/i;
const TEMPLATE = /\.(php\d?|phtml|shtml|jspx?|aspx?|cshtml|cfm|erb|ejs|hbs|njk|twig|liquid|jinja2?|j2|tmpl|tpl|ftl)$/i;

export const isTemplate = (file: string): boolean => TEMPLATE.test(file);

/** A pattern that matches a folder matches all that is in it. */
function filesToRead({ folder, notes, ignore = [] }: Reading): string[] {
  const files = folder.files.filter((file) => !isOwnScript(file));
  const matchers = ignore.map((glob) => {
    const pattern = glob.replace(/^\.?\/|\/$/g, '') || '.';
    const matches = picomatch([pattern, `${pattern}/**`], { dot: true });
    if (!files.some((file) => matches(file)))
      notes.notice(`--ignore ${glob} matches no file; its paths start inside the folder`);
    return matches;
  });
  return files.filter((file) => !matchers.some((matches) => matches(file)));
}

/** Some frameworks ship all of core-js for the browsers without modules. A browser that has `import()` never loads that file. */
function scriptsNeverLoaded(documents: Document[], { folder, targets }: Reading): Set<string | undefined> {
  if (!targets.length || targets.some((target) => hasGap(target, syntaxGap('dynamic-import')))) return new Set();
  return new Set(
    documents.flatMap(({ name, parsed }) =>
      parsed.scripts
        .filter(({ attributes }) => 'nomodule' in attributes && attributes.src)
        .map(({ attributes }) => folder.fileAt(attributes.src!, name, parsed.base?.href))
    )
  );
}

async function readDocument(name: string, { folder, lowering }: Reading): Promise<Document> {
  const markup = withoutOwnTags(markupOf(name, folder.read(name)));
  const { text, parsed, isDecoded } = markup;
  const lowered = lowering
    ? await withInlineScriptsLowered(text, parsed, folder.pathOf(name), lowering, isDecoded)
    : text;
  return scanDocument(folder, withText(markup, lowered));
}

async function readScript(
  name: string,
  neverLoaded: Set<string | undefined>,
  { folder, notes, lowering }: Reading
): Promise<Code[]> {
  const file = scriptIn(folder, name);
  removeInjectedLine(file);
  // A file in a legacy encoding does not say which, so its characters could not be kept.
  if (lowering && (rawText(folder.read(name)).isDecoded || isAscii(file.read()))) await lowerFiles([file], lowering);
  const text = decode(folder.read(name));
  if (text.includes(BANNER))
    notes.notice(`${folder.pathOf(name)} has polyfills from esfill already; take the plugin out of the build`);
  if (text.includes(CORE_JS_MARK)) {
    notes.notice(`core-js is in ${folder.pathOf(name)} too`);
    if (neverLoaded.has(name)) return [];
  }
  return SCRIPT.test(name) ? [scanCode(folder, name, text)] : scanIfCode(folder, name, text);
}

function sortOut(documents: Document[], scripts: Code[], { folder, notes }: Reading): [Document[], Document[]] {
  const named = finderOf(documents, folder.disk);
  const code = [...scripts, ...documents.flatMap(({ inline }) => inline)];
  const urls = [...code.flatMap(({ links }) => links.mentions), ...documents.flatMap(({ mentions }) => mentions)];
  const mentioned = new Set([...new Set(urls.map(named))].flat());
  const linked = new Set(
    documents.flatMap(({ name, parsed }) => parsed.links.map((link) => folder.fileAt(link, name, parsed.base?.href)))
  );
  const isPage = (each: Document): boolean =>
    isWholePage(each, { isLinked: linked.has(each.name), isMentioned: mentioned.has(each) });
  const fragments = documents.filter((each) => !isPage(each) && each.parsed.firstPlace !== undefined);
  for (const { name } of fragments.filter((each) => each.parsed.scripts.length && !mentioned.has(each)))
    notes.leave(
      'fragment',
      folder.pathOf(name),
      'this was left alone as a fragment. If it is a whole page, give it a doctype'
    );
  return [documents.filter((each) => isPage(each) || each.parsed.firstPlace === undefined), fragments];
}

export async function readSite(reading: Reading): Promise<Site> {
  const { folder, onProgress } = reading;
  const files = filesToRead(reading);
  const count = files.filter((name) => isPageName(name) || SCRIPT.test(name)).length;
  const errors: string[] = [];
  let done = 0;

  async function readEach<Result>(
    names: string[],
    read: (name: string) => Promise<Result | Result[]>
  ): Promise<Result[]> {
    const results = [];
    for (const name of names) {
      onProgress?.(name, Math.min(done++, count - 1), count);
      try {
        results.push(await read(name));
      } catch (error) {
        if (!(error instanceof UsageError) || error instanceof MissingCompiler) throw error;
        errors.push(`${error.message} (to leave this file out, pass --ignore '${name}')`);
      }
    }
    return results.flat() as Result[];
  }

  const documents = await readEach(files.filter(isPageName), (name) => readDocument(name, reading));
  const loaded = new Set(
    documents.flatMap(({ name, parsed }) =>
      urlsOfScripts(parsed).map((src) => folder.fileAt(src, name, parsed.base?.href))
    )
  );
  const isScript = (name: string): boolean =>
    SCRIPT.test(name) || (loaded.has(name) && !isTemplate(name) && !isPageName(name));
  const neverLoaded = scriptsNeverLoaded(documents, reading);
  const scripts = await readEach(files.filter(isScript), (name) => readScript(name, neverLoaded, reading));
  const templates = await readEach(files.filter(isTemplate), async (name) =>
    /<script/i.test(rawText(folder.read(name)).text) ? name : []
  );
  if (errors.length) throw new UsageError(errors.join('\nesfill: '));

  const [pages, fragments] = sortOut(documents, scripts, reading);
  return { pages, fragments, templates, scripts: new Map(scripts.map((script) => [script.name, script])), files };
}
