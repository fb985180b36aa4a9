// Finds the source files behind a use in a bundler's chunk. A chunk may have no source map, but its modules are known.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { isOfEsfill } from '../catalog/catalog';
import { isOfCoreJs } from '../core-js/entries';
import type { Gap } from '../gaps/gaps';
import { isPageName } from '../html/page-names';
import type { Project } from '../project/project';
import { isSourceFile, MAX_FILE_BYTES } from '../scan/file-types';
import { NO_USAGE } from '../scan/usage';
import { memoize } from '../util/collections';
import { fileOfModule, shortPath } from '../util/files';
import { placesOf, type ScannedFile, scannedFile } from './scanned-file';

export interface SourceModule {
  /** Its file, perhaps with a query. */
  id: string;
  /** Its code as it went into the chunk, if the bundler provides that. */
  code?: () => string | undefined;
}

const FILES_NAMED = 3;

/** A polyfill refers to missing built-ins on purpose. */
const isPolyfill = (file: string): boolean => isOfCoreJs(file) || isOfEsfill(file);

const isDependency = ({ id }: SourceModule): boolean => id.includes('node_modules');

/** A word that every use of the gap has. Most files lack it, and need no scan. */
const wordOf = ({ name, kind }: Gap): string => (kind === 'absent' ? name.replace(/\(.*/, '').split('.').at(-1)! : '');

export class ModuleSources {
  constructor(private readonly project: Project) {}

  /** The module's own file, without the uses that tree shaking has removed. It is not scanned unless it has `word`. */
  async sourceOf(module: SourceModule, word = ''): Promise<ScannedFile | undefined> {
    const [path, code] = [fileOfModule(module.id), this.codeOf(module)];
    if (code !== undefined && !code.includes(word)) return undefined;
    const bundled = code === undefined ? undefined : await this.scan('module.js')(code);
    const text = await this.textOf(path);
    const own = text && text.includes(word) ? await this.scan(path)(text) : NO_USAGE;
    const usage = bundled && {
      ...own,
      needs: own.needs.filter(({ id }) => bundled.needs.some((need) => need.id === id)),
      // A loader may have added the gap, which then has no place in the file.
      gaps: bundled.gaps.map((gap) => own.gaps.find(({ name }) => name === gap.name) ?? { ...gap, offsets: [] }),
    };
    return scannedFile(shortPath(this.project.root, path), text, usage ?? own);
  }

  /** The first few places, with the project's own files first. There are none if only polyfills and accepted packages have the gap. */
  async placesOf(gap: Gap, chunkName: string, modules: SourceModule[]): Promise<string[]> {
    const places = new Set<string>();
    let isExcused = false;
    for (const module of modules.toSorted((a, b) => +isDependency(a) - +isDependency(b))) {
      const [path, source] = [fileOfModule(module.id), await this.sourceOf(module, wordOf(gap))];
      const use = source?.usage.gaps.find(({ name }) => name === gap.name);
      if (!source || !use) continue;
      const [place] = placesOf(source, [use]);
      if (isPolyfill(path) || this.project.acceptance.accepts(gap, path)) isExcused = true;
      else if (places.add(place ? `${place.file}:${place.line}` : source.file).size === FILES_NAMED) break;
    }
    return places.size || isExcused ? [...places] : [chunkName];
  }

  private readonly codeOf = memoize((module: SourceModule) => module.code?.());

  private readonly textOf = memoize(async (path: string) => {
    const isReadable = isSourceFile(path) && existsSync(path) && statSync(path).size <= MAX_FILE_BYTES;
    return isReadable ? (await import('../util/encoding')).decode(readFileSync(path), isPageName(path)) : '';
  });

  /** A file that only a loader can parse has no uses. They are reported in the chunk instead. */
  private readonly scan = memoize((path: string) =>
    memoize((text: string) => this.project.scan(text, path).catch(() => NO_USAGE))
  );
}
