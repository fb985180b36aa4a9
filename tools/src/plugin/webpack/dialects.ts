// What differs between webpack 4 on one side, and webpack 5 and Rspack on the other.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Chunk, ChunkGroup, Compilation, Compiler, Module, sources } from 'webpack';
import { reachableFrom } from '../../util/graph';
import { requireVersion, tooOld } from '../versions';

export const NAME = 'esfill';

export interface Hash {
  update(data: Buffer): unknown;
}

/** One compilation, as the plugin needs it. */
export interface Dialect {
  sources: typeof sources;
  modulesOf(chunk: Chunk): Iterable<Module>;
  isEntry(chunk: Chunk): boolean;
  /** The chunks that an entry may load, including its own and excluding those of its workers. */
  chunksLoadedBy(entry: Chunk): Iterable<Chunk>;
  /** The modules that import `module` into their own realm. */
  importersOf(module: Module): Module[];
  onChunkHash(extend: (chunk: Chunk, hash: Hash) => void): void;
  /** Runs after the minifiers, and before the source maps are written. */
  onAssets(process: () => Promise<void>): void;
  /** Runs once plugins have made the HTML pages, and before the files are listed, hashed or compressed. */
  onPages(process: () => Promise<void>): void;
  /** A plugin that copies or lists the output before `onPages` runs, if there is one. */
  readerBeforePages(): string | undefined;
  addAsset(name: string, code: string): void;
  editAsset(name: string, edit: (source: sources.Source) => sources.Source): void;
  toError(message: string): Compilation['errors'][number];
}

function webpack5(compilation: Compilation): Dialect {
  const { Compilation, javascript, sources, WebpackError } = compilation.compiler.webpack;
  return {
    sources,
    modulesOf: (chunk) => compilation.chunkGraph.getChunkModulesIterable(chunk),
    isEntry: (chunk) => compilation.chunkGraph.getNumberOfEntryModules(chunk) > 0,
    chunksLoadedBy: (entry) => entry.getAllReferencedChunks(),
    importersOf: (module) =>
      [...compilation.moduleGraph.getIncomingConnections(module)].flatMap(({ originModule, dependency }) =>
        originModule && dependency?.type !== 'new Worker()' ? [originModule] : []
      ),
    onChunkHash: (extend) =>
      javascript.JavascriptModulesPlugin.getCompilationHooks(compilation).chunkHash.tap(NAME, extend),
    onAssets: (process) =>
      compilation.hooks.processAssets.tapPromise(
        { name: NAME, stage: Compilation.PROCESS_ASSETS_STAGE_DEV_TOOLING - 10 },
        process
      ),
    onPages: (process) =>
      compilation.hooks.processAssets.tapPromise(
        { name: NAME, stage: Compilation.PROCESS_ASSETS_STAGE_SUMMARIZE },
        process
      ),
    readerBeforePages: () => undefined,
    addAsset(name, code) {
      if (!compilation.getAsset(name))
        compilation.emitAsset(name, new sources.RawSource(code), { immutable: true, minimized: true });
    },
    editAsset: (name, edit) => compilation.updateAsset(name, edit),
    toError: (message) => new WebpackError(message),
  };
}

/** webpack 4 does not export its source classes, and works only with the version of them that it depends on. */
function sourcesOfWebpack4({ constructor, context }: Compiler): typeof sources {
  const require = createRequire(join(context, 'package.json'));
  const compiler = Object.values(require.cache).find((module) => module?.exports === constructor);
  return createRequire(compiler?.filename ?? require.resolve('webpack'))('webpack-sources');
}

interface Template4 {
  hooks: { hashForChunk: { tap(name: string, extend: (hash: Hash, chunk: Chunk) => void): void } };
}

const READS_OUTPUT = /compress|brotli|GenerateSW|InjectManifest|offline|precache/i;

const pageHooksOfWebpack4 = new WeakMap<Compilation, () => Promise<void>>();

function webpack4(compilation: Compilation): Dialect {
  const groupsLoadedBy = (group: ChunkGroup): ChunkGroup[] => reachableFrom(group, (each) => each.childrenIterable);
  const sources = sourcesOfWebpack4(compilation.compiler);
  return {
    sources,
    modulesOf: (chunk) => chunk.modulesIterable,
    isEntry: (chunk) => chunk.hasEntryModule(),
    chunksLoadedBy: (entry) =>
      new Set([...entry.groupsIterable].flatMap(groupsLoadedBy).flatMap(({ chunks }) => chunks)),
    importersOf: (module) =>
      (module as Module & { reasons: { module?: Module }[] }).reasons.flatMap((reason) => reason.module ?? []),
    onChunkHash(extend) {
      // Both `[chunkhash]` and `[contenthash]` use these templates.
      for (const template of [compilation.mainTemplate, compilation.chunkTemplate] as unknown as Template4[])
        template.hooks.hashForChunk.tap(NAME, (hash, chunk) => extend(chunk, hash));
    },
    onAssets: (process) => compilation.hooks.optimizeChunkAssets.tapPromise({ name: NAME, stage: 1000 }, process),
    // In webpack 4, plugins make the pages just before the files are written.
    onPages: (process) => void pageHooksOfWebpack4.set(compilation, process),
    readerBeforePages() {
      const names = compilation.compiler.hooks.emit.taps.map(({ name }) => name);
      return names.slice(0, names.lastIndexOf(NAME)).find((name) => READS_OUTPUT.test(name));
    },
    addAsset: (name, code) => void (compilation.assets[name] = new sources.RawSource(code)),
    editAsset: (name, edit) => void (compilation.assets[name] = edit(compilation.assets[name])),
    toError: (message) => Object.assign(new Error(message), { hideStack: true }),
  };
}

/** Runs right after the last plugin that writes HTML, so that the plugins after it see the loaders. */
function tapAfterPages({ hooks: { emit } }: Compiler): void {
  const names = emit.taps.map(({ name }) => name);
  const last = names.findLastIndex((name) => /html/i.test(name));
  const place = last < 0 ? { stage: 1 } : { before: names.slice(last + 1) as never };
  emit.tapPromise({ name: NAME, ...place }, async (compilation) => pageHooksOfWebpack4.get(compilation)?.());
}

export function dialectOf(compiler: Compiler): (compilation: Compilation) => Dialect {
  if (!compiler.hooks) throw tooOld('webpack');
  // webpack 5.0 has neither `compiler.webpack` nor the hooks of version 4.
  if (!compiler.webpack && 'cache' in compiler)
    throw tooOld('webpack', '5.0, which the plugin cannot use; use 5.1 or later');
  if (compiler.webpack && 'rspackVersion' in compiler.webpack)
    requireVersion('Rspack', String(compiler.webpack.rspackVersion));
  if ('webpack' in compiler) return webpack5;
  (compiler as Compiler).hooks.afterEnvironment.tap(NAME, () => tapAfterPages(compiler));
  return webpack4;
}
