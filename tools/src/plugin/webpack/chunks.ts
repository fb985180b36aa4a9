// Reads the chunks of one compilation of webpack or Rspack.
import type { Chunk as WebpackChunk, Compilation, Module } from 'webpack';
import { type CoreJsImport, findCoreJsImports } from '../../core-js/imports';
import type { CoreJsReplacement } from '../../core-js/replacement';
import { type Chunk, fileOf, type Realm, type SourceModule } from '../../project/chunk';
import { type Dialect, NAME } from './dialects';

type AnyModule = Module & { modules?: Module[]; resource?: string };

const STYLES = /\.(css|less|s[ac]ss|styl|pcss)$/;
const NOT_A_SCRIPT = /\.(css|map|wasm)(\?|$)|\.hot-update\./;

const partsOf = (module: AnyModule): AnyModule[] => (module.modules ? [...module.modules].flatMap(partsOf) : [module]);

function toSourceModule(module: AnyModule): SourceModule[] {
  if (!module.resource || !module.type.startsWith('javascript')) return [];
  return [{ id: module.resource, code: () => module.originalSource()?.source().toString() }];
}

export class Chunks {
  coreJsImports: CoreJsImport[] = [];
  /** Keyed by chunk id, because Rspack may return a different object for the same chunk each time. */
  private readonly files = new Map<WebpackChunk['id'], Chunk[]>();

  constructor(
    private readonly compilation: Compilation,
    private readonly dialect: Dialect,
    coreJs: CoreJsReplacement | undefined
  ) {
    // This runs before modules are concatenated, which would hide their imports.
    if (coreJs) compilation.hooks.finishModules.tap(NAME, (modules) => this.readImports(coreJs, modules));
  }

  /** The entries that have a script to run. */
  get entries(): WebpackChunk[] {
    return [...this.compilation.chunks].filter(
      (chunk) => this.dialect.isEntry(chunk) && this.scriptNamesOf(chunk).length && !this.hasOnlyStyles(chunk)
    );
  }

  /** A chunk may have styles and other files too. */
  scriptNamesOf(chunk: WebpackChunk): string[] {
    const { compilation } = this;
    return [...chunk.files].filter(
      (name) =>
        !NOT_A_SCRIPT.test(name) && compilation.assets[name] && !compilation.getAsset?.(name)?.info.hotModuleReplacement
    );
  }

  /** The path of a chunk's first script. */
  pathOf(chunk: WebpackChunk): string {
    return this.scriptNamesOf(chunk)[0].split('?')[0];
  }

  codeOf(name: string): string {
    return this.compilation.assets[name].source().toString();
  }

  /** A chunk's scripts, as they were when they were first asked for. */
  filesOf(chunk: WebpackChunk): Chunk[] {
    if (!this.files.has(chunk.id)) {
      const [modules, isEntry] = [this.sourcesOf(chunk), this.dialect.isEntry(chunk)];
      const isWorker = isEntry && (!chunk.canBeInitial() || this.compilation.compiler.isChild());
      this.files.set(
        chunk.id,
        this.scriptNamesOf(chunk).map((name) => ({ name, code: this.codeOf(name), modules, isEntry, isWorker }))
      );
    }
    return this.files.get(chunk.id)!;
  }

  realmOf(entry: WebpackChunk): Realm {
    return [...this.dialect.chunksLoadedBy(entry)].flatMap((chunk) => this.filesOf(chunk));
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
  hasImports(entry: WebpackChunk): boolean {
    if (!this.compilation.outputOptions.module) return false;
    return entry.getAllInitialChunks().size > 1 || this.hasModule(entry, 'external ');
  }

  /** Whether the entry is a container of module federation, which other applications load. */
  isContainer(entry: WebpackChunk): boolean {
    return this.hasModule(entry, 'container entry');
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
      this.sourcesLoadedBy(entry).every((module) => STYLES.test(fileOf(module)))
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
