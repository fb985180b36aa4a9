// Reads the pages and scripts of a folder.
import picomatch from 'picomatch';
import { hasGap, syntaxGap } from '../gaps/gaps';
import { isPageName } from '../html/page-names';
import { BANNER } from '../script/banner';
import type { Target } from '../targets/targets';
import { decode, rawText } from '../util/encoding';
import { UsageError } from '../util/errors';
import type { Progress } from '../util/progress';
import { type Code, hasCoreJs, scanCode, scanIfCode } from './code';
import {
  type Document,
  isOwnScript,
  isWholePage,
  markupOf,
  scanDocument,
  urlsOfScripts,
  withoutOwnMarkup,
} from './documents';
import { isInPackage, isScriptName, isTemplate } from './file-kinds';
import type { Folder } from './folder';
import { finderOf } from './names';
import type { Notes } from './notes';
import { removeInjectedLines, scriptIn } from './output';
import { scriptsOfPackages } from './packages';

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
  ignore?: string[];
  onProgress?: Progress;
}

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

export class SiteReader {
  private readonly files: string[];
  private readonly known = new Map<string, { bytes: Buffer; result: unknown[] }>();
  private readonly errors: string[] = [];
  private readonly count: number;
  private isFirst = true;

  constructor(private readonly reading: Reading) {
    this.files = filesToRead(reading);
    this.count = this.files.filter((name) => !isInPackage(name) && (isPageName(name) || isScriptName(name))).length;
  }

  /**
   * The first call also removes what an earlier run has added to each file. Later calls read only the files that have
   * changed. A script that has a stand-in is not read.
   */
  read(standIns = new Map<string, Code>()): Site {
    const { reading, files } = this;
    const { folder } = reading;
    const own = files.filter((name) => !isInPackage(name));
    const documents = this.readEach(own.filter(isPageName), this.readDocument);
    const loaded = new Set(
      documents.flatMap(({ name, parsed }) =>
        urlsOfScripts(parsed).map((src) => folder.fileAt(src, name, parsed.base?.href))
      )
    );
    const isScript = (name: string): boolean =>
      isScriptName(name) || (loaded.has(name) && !isTemplate(name) && !isPageName(name));
    const neverLoaded = scriptsNeverLoaded(documents, reading);
    const readScripts = (names: string[]): Code[] =>
      names.flatMap((name) => standIns.get(name) ?? this.readEach([name], () => this.readScript(name, neverLoaded)));
    const ownScripts = readScripts(own.filter(isScript));
    const templates = this.readEach(own.filter(isTemplate), (name) =>
      /<script/i.test(rawText(folder.read(name)).text) ? [name] : []
    );
    const referrers = [
      ...documents,
      ...ownScripts,
      ...templates.map((name) => ({ name, text: rawText(folder.read(name)).text })),
    ];
    const scripts = [
      ...ownScripts,
      ...scriptsOfPackages(files.filter(isInPackage).filter(isScript), referrers, folder, readScripts),
    ];
    if (this.errors.length) throw new UsageError(this.errors.join('\nesfill: '));
    this.isFirst = false;

    const [pages, fragments] = sortOut(documents, scripts, reading);
    return { pages, fragments, templates, scripts: new Map(scripts.map((script) => [script.name, script])), files };
  }

  private readEach<Result>(names: string[], read: (name: string) => Result[]): Result[] {
    const { known, count, reading } = this;
    return names.flatMap((name) => {
      if (this.isFirst) reading.onProgress?.(name, Math.min(known.size, count - 1), count);
      try {
        if (known.get(name)?.bytes !== reading.folder.read(name)) {
          const result = read(name);
          known.set(name, { result, bytes: reading.folder.read(name) });
        }
        return known.get(name)!.result as Result[];
      } catch (error) {
        if (!(error instanceof UsageError)) throw error;
        this.errors.push(`${error.message} (to leave this file out, pass --ignore '${name}')`);
        return [];
      }
    });
  }

  private readonly readDocument = (name: string): Document[] => {
    const { folder } = this.reading;
    const written = markupOf(name, folder.read(name));
    const markup = this.isFirst ? withoutOwnMarkup(written) : written;
    folder.write(name, markup.toBytes(markup.text));
    return [scanDocument(folder, markup)];
  };

  private readScript(name: string, neverLoaded: Set<string | undefined>): Code[] {
    const { folder, notes } = this.reading;
    if (this.isFirst) removeInjectedLines(scriptIn(folder, name));
    const text = decode(folder.read(name));
    if (text.includes(BANNER))
      notes.notice(`${folder.pathOf(name)} has polyfills from esfill already; take the plugin out of the build`);
    if (hasCoreJs(text)) {
      notes.notice(`core-js is in ${folder.pathOf(name)} too`);
      if (neverLoaded.has(name)) return [];
    }
    return isScriptName(name) ? [scanCode(folder, name, text)] : scanIfCode(folder, name, text);
  }
}
