// Adds the scripts to the assets of one compilation of webpack or Rspack.
import { posix } from 'node:path';
import type { Chunk as WebpackChunk, Compilation, Module } from 'webpack';
import { digest } from '../cache';
import { idOf, recordOf, withNeeds } from '../catalog';
import { type CoreJsImport, featuresAskedBy, findCoreJsImports } from '../core/core-js-imports';
import type { Polyfiller } from '../core/polyfiller';
import type { Script } from '../core/project';
import { prologueFor, shiftMapText, withPrologue } from '../core/prologue';
import { type Chunk, fileOf, type SourceModule } from '../core/realm';
import type { Target } from '../targets/targets';
import { loaderFor, scriptAddressesIn, withLoader, WITHOUT_PAGES } from './on-demand';
import { hasOnlyRealHashes, isForServer, isHot, isLibrary } from './webpack-config';
import { type Dialect, NAME } from './webpack-dialects';

type AnyModule = Module & { modules?: Module[]; resource?: string };

const STYLES = /\.(css|less|s[ac]ss|styl|pcss)$/;

const partsOf = (module: AnyModule): AnyModule[] => (module.modules ? [...module.modules].flatMap(partsOf) : [module]);

function toSourceModule(module: AnyModule): SourceModule[] {
  if (!module.resource || !module.type.startsWith('javascript')) return [];
  return [{ id: module.resource, code: () => module.originalSource()?.source().toString() }];
}

/** webpack's runtime uses promises and symbols only while modules run, and by then their entry's script has run. */
const isUsedOnlyByModules = (request: string): boolean =>
  withNeeds([idOf(request)]).some(
    (each) => /^(promise|symbol)\//.test(each) || recordOf(each).names.some((name) => name.startsWith('Symbol'))
  );

export class Assets {
  private readonly targets: Target[];
  private imports: CoreJsImport[] = [];
  /** Keyed by chunk id, because Rspack may return a different object for the same chunk each time. */
  private readonly chunks = new Map<WebpackChunk['id'], Chunk[]>();
  /** The chunks, other than entries, that have been given what they need. */
  private readonly prepared = new Set<WebpackChunk['id']>();
  /** With the option `onDemand`, the entries whose scripts wait for the pages to be made. */
  private readonly waiting = new Map<WebpackChunk, Script>();
  private areMapsWritten = false;

  constructor(
    private readonly compilation: Compilation,
    private readonly dialect: Dialect,
    private readonly polyfiller: Polyfiller
  ) {
    const { project } = polyfiller;
    this.targets = isForServer(compilation.compiler) ? project.serverTargets : project.targets;
    // This runs before modules are concatenated, which would hide their imports.
    if (project.coreJs) compilation.hooks.finishModules.tap(NAME, (modules) => this.readImports(modules));
    if (!hasOnlyRealHashes(compilation))
      dialect.onChunkHash((chunk, hash) => hash.update(Buffer.from(this.inputsOfScript(chunk))));
  }

  async polyfill(): Promise<void> {
    const { compilation, dialect, polyfiller } = this;
    const { compiler } = compilation;
    const entries = [...compilation.chunks].filter(
      (chunk) => dialect.isEntry(chunk) && this.filesOf(chunk).length && !this.hasOnlyStyles(chunk)
    );
    const scripts = await this.scriptsFor(entries);
    const isOnDemand = !!polyfiller.project.options.onDemand && !isHot(compiler) && !compiler.isChild();
    for (const [index, entry] of entries.entries()) {
      // A worker's entry is not an initial chunk.
      if (isOnDemand && entry.canBeInitial() && scripts[index].code) this.waiting.set(entry, scripts[index]);
      else await this.addScripts(entry, scripts[index]);
    }
    if (isLibrary(compilation) && scripts.some(({ code }) => code)) polyfiller.warnOfLibrary();
  }

  /** Gives each page a loader for its entries. An entry that is on no page gets the ordinary script. */
  async addLoaders(): Promise<void> {
    const { compilation, dialect, polyfiller, waiting } = this;
    const { publicPath } = compilation.outputOptions;
    const nameOf = (entry: WebpackChunk): string => this.filesOf(entry)[0].name.split('?')[0];
    const withoutPage = new Map(waiting);
    for (const file of Object.keys(compilation.assets).filter((name) => /\.html?$/.test(name))) {
      const html = compilation.assets[file].source().toString();
      const addresses = await scriptAddressesIn(html);
      const entries = [...waiting.keys()].filter((entry) =>
        addresses.some((address) => `/${address}`.endsWith(`/${nameOf(entry)}`))
      );
      if (!entries.length) continue;
      const scripts = entries.map((entry) => waiting.get(entry)!);
      const features = scripts.flatMap(({ wanted }) => wanted);
      const isModern = scripts.every((each) => each.isModern);
      const script =
        scripts.length > 1 ? await polyfiller.project.script(features, this.targets, isModern) : scripts[0];
      const loader = await loaderFor(polyfiller.project, script, posix.dirname(nameOf(entries[0])));
      for (const [path, code] of loader.files) dialect.addAsset(path, code);
      const isFile = (path: string): boolean => path in compilation.assets;
      const edited = await withLoader(
        { file, html },
        loader,
        isFile,
        typeof publicPath === 'string' ? publicPath : undefined
      );
      dialect.editAsset(file, () => new dialect.sources.RawSource(edited));
      for (const entry of entries) withoutPage.delete(entry);
    }
    this.areMapsWritten = true;
    for (const [entry, script] of withoutPage) await this.addScripts(entry, script);
    if (withoutPage.size && this.targets === polyfiller.project.targets) polyfiller.warn(WITHOUT_PAGES);
  }

  private async addScripts(entry: WebpackChunk, { code }: Script): Promise<void> {
    const { compilation, dialect, polyfiller, targets } = this;
    if (!code) return;
    this.addScript(entry, code);
    if (compilation.outputOptions.module) return;
    // The runtime and vendor chunks may load before the entry. They run no module, but they have some code of their
    // own.
    for (const chunk of dialect.chunksLoadedBy(entry)) {
      if (!chunk.canBeInitial() || dialect.isEntry(chunk) || !this.filesOf(chunk).length || this.prepared.has(chunk.id))
        continue;
      this.prepared.add(chunk.id);
      const features = chunk.hasRuntime() ? await polyfiller.featuresOf(this.filesOf(chunk), targets) : [];
      if (/\bglobalThis\b/.test(compilation.outputOptions.globalObject ?? '')) features.push('global-this/value');
      const early = features.filter((id) => !isUsedOnlyByModules(id));
      const script = polyfiller.count(await polyfiller.project.exactScript(early, targets));
      if (script.code) this.prepend(chunk, script.code);
    }
  }

  private async scriptsFor(entries: WebpackChunk[]): Promise<Script[]> {
    const { polyfiller, targets, imports } = this;
    if (isHot(this.compilation.compiler)) {
      const script = polyfiller.count(await polyfiller.project.completeScript(targets, featuresAskedBy(imports)));
      return entries.map(() => script);
    }
    const realms = entries.map((entry) =>
      [...this.dialect.chunksLoadedBy(entry)].flatMap((chunk) => this.filesOf(chunk))
    );
    return polyfiller.scriptsFor(realms, targets, imports);
  }

  private readImports(modules: Iterable<AnyModule>): void {
    // Keyed by identifier, because Rspack may return a different object for the same module each time.
    const byIdentifier = new Map(Array.from(modules, (module) => [module.identifier(), module]));
    this.imports = findCoreJsImports(this.polyfiller.project.coreJs, {
      modules: byIdentifier.keys(),
      idOf: (identifier) => byIdentifier.get(identifier)?.resource ?? identifier,
      importersOf: (identifier) =>
        byIdentifier.has(identifier)
          ? this.dialect.importersOf(byIdentifier.get(identifier)!).map((each) => each.identifier())
          : [],
    });
  }

  private modulesOf(chunk: WebpackChunk): AnyModule[] {
    return [...this.dialect.modulesOf(chunk)].flatMap(partsOf);
  }

  /** A chunk's scripts. It may have styles and other files too. */
  private filesOf(chunk: WebpackChunk): Chunk[] {
    const { compilation } = this;
    if (!this.chunks.has(chunk.id)) {
      const modules = this.modulesOf(chunk).flatMap(toSourceModule);
      const names = [...chunk.files].filter(
        (name) =>
          !/\.(css|map|wasm)(\?|$)|\.hot-update\./.test(name) &&
          compilation.assets[name] &&
          !compilation.getAsset?.(name)?.info.hotModuleReplacement
      );
      this.chunks.set(
        chunk.id,
        names.map((name) => ({
          name,
          code: compilation.assets[name].source().toString(),
          modules,
          isEntry: this.dialect.isEntry(chunk),
        }))
      );
    }
    return this.chunks.get(chunk.id)!;
  }

  /** Whether the entry's styles were extracted to their own file, leaving a script that does nothing. */
  private hasOnlyStyles(entry: WebpackChunk): boolean {
    const chunks = [...this.dialect.chunksLoadedBy(entry)];
    const modules = chunks.flatMap((chunk) => this.modulesOf(chunk).flatMap(toSourceModule));
    const hasStyleSheet = chunks.some(({ files }) => [...files].some((name) => /\.css(\?|$)/.test(name)));
    return hasStyleSheet && modules.every((module) => STYLES.test(fileOf(module)));
  }

  /** Everything that a chunk's script depends on. The chunk's hash is computed before the script is built. */
  private inputsOfScript(chunk: WebpackChunk): string {
    const { fingerprint } = this.polyfiller.project;
    if (!this.dialect.isEntry(chunk)) return chunk.canBeInitial() ? fingerprint : '';
    const modules = [...this.dialect.chunksLoadedBy(chunk)].flatMap((other) =>
      this.modulesOf(other).flatMap(toSourceModule)
    );
    return digest(fingerprint, featuresAskedBy(this.imports), modules.map(({ code }) => digest(code!())).sort());
  }

  private addScript(entry: WebpackChunk, script: string): void {
    const { compilation, dialect } = this;
    const isExternal = (module: Module): boolean => module.identifier().startsWith('external ');
    const hasImports = (): boolean => entry.getAllInitialChunks().size > 1 || this.modulesOf(entry).some(isExternal);
    if (!compilation.outputOptions.module || !hasImports()) return this.prepend(entry, script);
    // A module's imports run before its body, so the script has to be its first import.
    const [path] = this.filesOf(entry)[0].name.split('?');
    const name = `esfill-${digest(script).slice(0, 8)}${posix.extname(path)}`;
    dialect.addAsset(posix.join(posix.dirname(path), name), `${script}\n`);
    this.prepend(entry, `import "./${name}";`);
  }

  private prepend(chunk: WebpackChunk, statement: string): void {
    const { compilation, dialect } = this;
    const { RawSource, ReplaceSource } = dialect.sources;
    const [{ name }] = this.filesOf(chunk);
    const code = compilation.assets[name].source().toString();
    const prologue = prologueFor(code, statement);
    dialect.editAsset(name, (source) => {
      if (this.areMapsWritten) return new RawSource(withPrologue(code, prologue));
      const edited = new ReplaceSource(source);
      edited.insert(prologue.offset, prologue.text);
      return edited;
    });
    const map = name.replace(/(?=\?|$)/, '.map');
    if (this.areMapsWritten && compilation.assets[map])
      dialect.editAsset(map, (source) => new RawSource(shiftMapText(source.source().toString(), prologue)));
  }
}
