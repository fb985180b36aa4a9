// The output of one compilation of webpack or Rspack.
import type { Chunk as WebpackChunk, Compilation, Module } from 'webpack';
import { type CoreJsImport, findCoreJsImports } from '../../core-js/imports';
import type { CoreJsReplacement } from '../../core-js/replacement';
import type { Edit } from '../../pipeline/output';
import type { BundlerOutput, Chunk, Realm } from '../../pipeline/realms';
import type { SourceModule } from '../../sources/modules';
import { fileOfModule } from '../../util/files';
import { type Dialect, NAME } from './dialects';

type AnyModule = Module & { modules?: Module[]; resource?: string };

const STYLES = /\.(css|less|s[ac]ss|styl|pcss)$/;
const NOT_A_SCRIPT = /\.(css|map|wasm)(\?|$)|\.hot-update\./;

const partsOf = (module: AnyModule): AnyModule[] => (module.modules ? [...module.modules].flatMap(partsOf) : [module]);

function toSourceModule(module: AnyModule): SourceModule[] {
  if (!module.resource || !module.type.startsWith('javascript')) return [];
  return [{ id: module.resource, code: () => module.originalSource()?.source().toString() }];
}

/** One script of a chunk. */
export interface WebpackFile extends Chunk {
  owner: WebpackChunk;
}

export class WebpackOutput implements BundlerOutput<WebpackFile> {
  /** From then on, an edit has to update the source maps' files itself. */
  areMapsWritten = false;
  coreJsImports: CoreJsImport[] = [];
  /** Keyed by chunk id, because Rspack may return a different object for the same chunk each time. */
  private readonly filesById = new Map<WebpackChunk['id'], WebpackFile[]>();

  constructor(
    private readonly compilation: Compilation,
    private readonly dialect: Dialect,
    coreJs: CoreJsReplacement | undefined
  ) {
    // This runs before modules are concatenated, which would hide their imports.
    if (coreJs) compilation.hooks.finishModules.tap(NAME, (modules) => this.readImports(coreJs, modules));
  }

  get files(): WebpackFile[] {
    return [...this.compilation.chunks].flatMap((chunk) => this.filesOf(chunk));
  }

  /** One for each entry that has a script to run. */
  get realms(): Realm<WebpackFile>[] {
    return [...this.compilation.chunks]
      .filter((chunk) => this.dialect.isEntry(chunk) && this.scriptNamesOf(chunk).length && !this.hasOnlyStyles(chunk))
      .map((entry) => ({
        entries: this.filesOf(entry).slice(0, 1),
        chunks: [...this.dialect.chunksLoadedBy(entry)].flatMap((chunk) => this.filesOf(chunk)),
      }));
  }

  add(path: string, code: string): void {
    this.dialect.addAsset(path, code);
  }

  /** A chunk may have styles and other files too. */
  private scriptNamesOf(chunk: WebpackChunk): string[] {
    const { compilation } = this;
    return [...chunk.files].filter(
      (name) =>
        !NOT_A_SCRIPT.test(name) && compilation.assets[name] && !compilation.getAsset?.(name)?.info.hotModuleReplacement
    );
  }

  codeOf(name: string): string {
    return this.compilation.assets[name].source().toString();
  }

  filesOf(owner: WebpackChunk): WebpackFile[] {
    if (!this.filesById.has(owner.id)) {
      const [modules, isEntry] = [this.sourcesOf(owner), this.dialect.isEntry(owner)];
      const isWorker = isEntry && (!owner.canBeInitial() || this.compilation.compiler.isChild());
      const shared = { owner, modules, isEntry, isWorker, hasImports: isEntry && this.hasImports(owner) };
      const files = this.scriptNamesOf(owner).map((name): WebpackFile => ({
        ...shared,
        name,
        read: () => this.codeOf(name),
        replace: (edit) => this.replace(name, edit),
      }));
      this.filesById.set(owner.id, files);
    }
    return this.filesById.get(owner.id)!;
  }

  sourcesLoadedBy(entry: WebpackChunk): SourceModule[] {
    return [...this.dialect.chunksLoadedBy(entry)].flatMap((chunk) => this.sourcesOf(chunk));
  }

  /** The runtime and vendor chunks, which a page may load before the entry. */
  companionsOf(entry: WebpackChunk): WebpackChunk[] {
    return [...this.dialect.chunksLoadedBy(entry)].filter(
      (chunk) => chunk.canBeInitial() && !this.dialect.isEntry(chunk) && this.scriptNamesOf(chunk).length
    );
  }

  /** Whether the entry is an ES module with `import` statements. */
  private hasImports(entry: WebpackChunk): boolean {
    if (!this.compilation.outputOptions.module) return false;
    return entry.getAllInitialChunks().size > 1 || this.hasModule(entry, 'external ');
  }

  /** Whether the entry is a container of module federation, which other applications load. */
  isContainer(entry: WebpackChunk): boolean {
    return this.hasModule(entry, 'container entry');
  }

  private replace(name: string, { code, updateMap, insertion }: Edit): void {
    const { compilation, dialect, areMapsWritten } = this;
    const { RawSource, ReplaceSource, SourceMapSource } = dialect.sources;
    dialect.editAsset(name, (source) => {
      if (insertion && !areMapsWritten) {
        const edited = new ReplaceSource(source);
        edited.insert(insertion.offset, insertion.text);
        return edited;
      }
      const map = !areMapsWritten && source.map();
      return map ? new SourceMapSource(code, name, JSON.parse(updateMap(JSON.stringify(map)))) : new RawSource(code);
    });
    const mapName = name.replace(/(?=\?|$)/, '.map');
    if (areMapsWritten && compilation.assets[mapName])
      dialect.editAsset(mapName, (source) => new RawSource(updateMap(source.source().toString())));
  }

  private hasModule(chunk: WebpackChunk, prefix: string): boolean {
    return this.modulesOf(chunk).some((module) => module.identifier().startsWith(prefix));
  }

  private modulesOf(chunk: WebpackChunk): AnyModule[] {
    return [...this.dialect.modulesOf(chunk)].flatMap(partsOf);
  }

  private sourcesOf(chunk: WebpackChunk): SourceModule[] {
    return this.modulesOf(chunk).flatMap(toSourceModule);
  }

  /** Whether the entry's styles were extracted to their own file, leaving a script that does nothing. */
  private hasOnlyStyles(entry: WebpackChunk): boolean {
    const files = [...this.dialect.chunksLoadedBy(entry)].flatMap((chunk) => [...chunk.files]);
    return (
      files.some((name) => /\.css(\?|$)/.test(name)) &&
      this.sourcesLoadedBy(entry).every((module) => STYLES.test(fileOfModule(module.id)))
    );
  }

  private readImports(coreJs: CoreJsReplacement, modules: Iterable<AnyModule>): void {
    // Keyed by identifier, because Rspack may return a different object for the same module each time.
    const byIdentifier = new Map(Array.from(modules, (module) => [module.identifier(), module]));
    const importersOf = (module: AnyModule | undefined): Module[] => (module ? this.dialect.importersOf(module) : []);
    this.coreJsImports = findCoreJsImports(coreJs, {
      modules: byIdentifier.keys(),
      idOf: (identifier) => byIdentifier.get(identifier)?.resource ?? identifier,
      importersOf: (identifier) => importersOf(byIdentifier.get(identifier)).map((each) => each.identifier()),
    });
  }
}
