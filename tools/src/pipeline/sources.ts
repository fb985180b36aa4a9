// Finds the source files behind a gap in a chunk.
import { existsSync } from 'node:fs';
import { isOfEsfill } from '../catalog/catalog';
import { isOfCoreJs } from '../core-js/entries';
import type { Gap, GapUse } from '../gaps/gaps';
import { type Chunk, fileOf, type SourceModule } from '../project/chunk';
import type { Project } from '../project/project';
import { isSourceFile } from '../scan/file-types';
import { readSource } from '../scan/read';
import { lineFinder } from '../syntax/lines';
import { shortPath } from '../util/files';

const FILES_NAMED = 3;

/** A polyfill refers to missing built-ins on purpose. */
const isPolyfill = (file: string): boolean => isOfCoreJs(file) || isOfEsfill(file);

/** A text that is scanned lazily, when it is first asked about a gap that it may contain. */
class Text {
  private gaps: Promise<GapUse[]> | undefined;
  private readonly lineAt: (offset: number) => number;

  constructor(
    private readonly code: string,
    private readonly path: string,
    private readonly project: Project
  ) {
    this.lineAt = lineFinder(code);
  }

  async lineOf({ name, kind }: Gap): Promise<number | undefined> {
    if (kind === 'absent' && !this.code.includes(name.replace(/\(.*/, '').split('.').at(-1)!)) return undefined;
    // A file that only a loader can parse reports no gaps, and the warning names the chunk instead.
    this.gaps ??= this.project.scans.of(this.code, this.path).then(
      ({ gaps }) => gaps,
      () => []
    );
    const use = (await this.gaps).find((gap) => gap.name === name);
    return use && this.lineAt(use.offsets[0]);
  }
}

interface Texts {
  /** Its code as it went into the chunk, if the bundler provides that. */
  compiled: Text | undefined;
  original: () => Text | undefined;
}

export class SourceFinder {
  private readonly texts = new Map<SourceModule, Texts>();

  constructor(private readonly project: Project) {}

  /**
   * Returns the first few locations, with the project's own files before its dependencies. The list is empty if only
   * polyfills and accepted packages have the gap.
   */
  async placesOf(gap: Gap, chunk: Chunk): Promise<string[]> {
    const isDependency = ({ id }: SourceModule): number => +id.includes('node_modules');
    const places = new Set<string>();
    let isExcused = false;
    for (const module of chunk.modules.toSorted((a, b) => isDependency(a) - isDependency(b))) {
      const place = await this.placeIn(module, gap);
      const file = fileOf(module);
      if (place && (isPolyfill(file) || this.project.acceptance.accepts(gap, file))) isExcused = true;
      else if (place && places.add(place).size === FILES_NAMED) break;
    }
    return places.size || isExcused ? [...places] : [chunk.name];
  }

  private async placeIn(module: SourceModule, gap: Gap): Promise<string | undefined> {
    if (!this.texts.has(module)) this.texts.set(module, this.read(module));
    const { compiled, original } = this.texts.get(module)!;
    if (compiled && !(await compiled.lineOf(gap))) return undefined;
    const line = await original()?.lineOf(gap);
    if (!line && !compiled) return undefined;
    return shortPath(this.project.root, fileOf(module)) + (line ? `:${line}` : '');
  }

  private read(module: SourceModule): Texts {
    const [code, file] = [module.code?.(), fileOf(module)];
    let original: Text | undefined;
    return {
      compiled: code === undefined ? undefined : new Text(code, 'module.js', this.project),
      original: () =>
        (original ??=
          isSourceFile(file) && existsSync(file) ? new Text(readSource(file), file, this.project) : undefined),
    };
  }
}
