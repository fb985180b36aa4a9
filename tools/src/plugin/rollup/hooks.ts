// The hooks for Rollup. Rolldown and Vite use them too.
import { isBuiltin } from 'node:module';
import type { OutputBundle, OutputChunk, Plugin, PluginContext, RenderedChunk } from 'rollup';
import { type CoreJsImport, featuresAskedBy, findCoreJsImports } from '../../core-js/imports';
import type { Outcome, Pipeline } from '../../pipeline/pipeline';
import { type Placement, placeScript } from '../../pipeline/place';
import { prologueFor, withPrologue } from '../../pipeline/prologue';
import { type Chunk, type EntryGroup, fileOf, groupEntries } from '../../project/chunk';
import type { Project, Script } from '../../project/project';
import { shiftMapText } from '../../source-maps/update';
import type { Target } from '../../targets/targets';
import { reachableFrom } from '../../util/graph';
import { hashOf } from '../../util/hash';
import { editMaps, lowerChunks } from './output';

export const chunksOf = (bundle: OutputBundle): OutputChunk[] =>
  Object.values(bundle).filter((file) => file.type === 'chunk');

export function toChunk({ fileName, code, modules, facadeModuleId, isEntry, imports }: OutputChunk): Chunk {
  const sources = Object.entries(modules).map(([id, module]) => ({ id, code: () => module.code ?? undefined }));
  // An entry with nothing but imports is not among its chunk's modules.
  const facade = facadeModuleId && !modules[facadeModuleId] ? [{ id: facadeModuleId, code: () => '' }] : [];
  return { name: fileName, code, modules: [...sources, ...facade], isEntry, imports };
}

export function coreJsImportsOf(context: PluginContext, { coreJs }: Project): CoreJsImport[] {
  return findCoreJsImports(coreJs, {
    modules: coreJs ? context.getModuleIds() : [],
    idOf: (id) => id,
    importersOf(id) {
      const { importers = [], dynamicImporters = [] } = context.getModuleInfo(id) ?? {};
      return [...importers, ...dynamicImporters];
    },
  });
}

/** Only ES modules can share one script, which they all import. */
function groupsOf(chunks: Record<string, RenderedChunk>, format: string): EntryGroup[] {
  const importsOf = (name: string): string[] =>
    [...chunks[name].imports, ...chunks[name].dynamicImports].filter((other) => chunks[other]);
  const entries = Object.keys(chunks).filter((name) => chunks[name].isEntry);
  if (format === 'es') return groupEntries(entries, importsOf);
  return entries.map((entry) => ({ entries: [entry], chunks: reachableFrom(entry, importsOf) }));
}

export function prepend(chunk: OutputChunk, statement: string, bundle: OutputBundle): void {
  const prologue = prologueFor(chunk.code, statement);
  chunk.code = withPrologue(chunk.code, prologue);
  editMaps(chunk, bundle, (json) => shiftMapText(json, prologue.line));
}

function emitScript(context: PluginContext, fileName: string, code: string, bundle: OutputBundle): void {
  // Rollup has had prebuilt chunks since 3.23.
  if (/^3\.(1?\d|2[0-2])\./.test(context.meta.rollupVersion))
    context.emitFile({ type: 'asset', fileName, source: code });
  else context.emitFile({ type: 'prebuilt-chunk', fileName, code, name: 'esfill' } as never);
  // Vite before 8 reads this from every chunk, but sets it only on the chunks that it has rendered.
  const emitted = bundle[fileName];
  if (emitted && !('viteMetadata' in emitted) && chunksOf(bundle).some((chunk) => 'viteMetadata' in chunk))
    Object.assign(emitted, { viteMetadata: { importedAssets: new Set(), importedCss: new Set() } });
}

/** Returns the file that the entries now import, if there is one. */
function addScript(entries: OutputChunk[], script: string, format: string, bundle: OutputBundle): Placement['file'] {
  const { file, statements } = placeScript(
    script,
    entries.map(({ fileName, imports }) => ({
      name: fileName,
      hasImports: format === 'es' && !imports.every(isBuiltin),
    }))
  );
  entries.forEach((entry, index) => {
    prepend(entry, statements[index], bundle);
    if (file) entry.imports = [file.path, ...entry.imports];
  });
  return file;
}

/** Returns whether it will give these entries their polyfills in another way. */
export type TakeOver = (entries: OutputChunk[], script: Script) => Promise<boolean>;

/** Gives each entry its script, unless `takeOver` returns true for it. Returns the entries that got one. */
export async function polyfillBundle(
  context: PluginContext,
  bundle: OutputBundle,
  format: string,
  pipeline: Pipeline,
  targets: Target[],
  { takeOver, isWorker }: { takeOver?: TakeOver; isWorker?: boolean } = {}
): Promise<OutputChunk[]> {
  const lowering = pipeline.project.loweringFor(targets);
  if (lowering) await lowerChunks(chunksOf(bundle), bundle, lowering, format);
  const outputs = Object.fromEntries(chunksOf(bundle).map((chunk) => [chunk.fileName, chunk]));
  const chunks = new Map(Object.values(outputs).map((chunk) => [chunk.fileName, { ...toChunk(chunk), isWorker }]));
  const imports = coreJsImportsOf(context, pipeline.project);
  // An entry has no code if it has only styles, or only imports of core-js.
  const isScript = ({ code, facadeModuleId }: OutputChunk): boolean =>
    !!code.trim() || imports.some(({ reachedFrom }) => reachedFrom.has(fileOf({ id: facadeModuleId ?? '' })));
  const groups = groupsOf(outputs, format)
    .map((group) => ({
      entries: group.entries.map((name) => outputs[name]).filter(isScript),
      realm: group.chunks.map((name) => chunks.get(name)!),
    }))
    .filter(({ entries }) => entries.length);
  const realms = groups.map(({ realm }) => realm);
  const scripts = await pipeline.scriptsFor(realms, targets, imports);

  const polyfilled: OutputChunk[] = [];
  const files = new Map<string, string>();
  for (const [index, { entries }] of groups.entries()) {
    if (!scripts[index].code || (await takeOver?.(entries, scripts[index]))) continue;
    const file = addScript(entries, scripts[index].code, format, bundle);
    if (file) files.set(file.path, file.code);
    polyfilled.push(...entries);
  }
  for (const [fileName, code] of files) emitScript(context, fileName, code, bundle);
  return polyfilled;
}

export function report(context: PluginContext, { warnings, errors }: Omit<Outcome, 'summary'>): void {
  for (const warning of warnings) context.warn(warning);
  if (errors.length) context.error(errors.join('\n'));
}

/** Rolldown reports a `require` itself. In Rollup, the CommonJS plugin does. */
function isRequire({ kind, custom }: { kind?: string; custom?: Record<string, { isRequire?: boolean }> }): boolean {
  return kind === 'require-call' || !!custom?.['node-resolve']?.isRequire;
}

export function resolveHook(project: () => Project): Plugin['resolveId'] {
  return {
    order: 'pre',
    filter: { id: /^(core-js|@babel\/runtime-corejs|babel-runtime)/ },
    handler: (specifier, importer, options) =>
      project().coreJs?.resolve(specifier, importer, isRequire(options) ? 'commonjs' : 'module'),
  };
}

/** For each entry, a hash of everything that its script depends on, except the entry's own code. */
function hashesOfEntries(
  context: PluginContext,
  project: Project,
  chunks: Record<string, RenderedChunk>,
  format: string
): Map<string, string> {
  const asked = featuresAskedBy(coreJsImportsOf(context, project));
  const codeOf = (name: string): unknown[] => Object.values(chunks[name].modules).map(({ code }) => code);
  const hashes = new Map<string, string>();
  for (const group of groupsOf(chunks, format)) {
    const others = group.entries.length > 1 ? group.chunks : group.chunks.slice(1);
    const shared = hashOf(project.fingerprint, asked, ...others.map((name) => hashOf(...codeOf(name))).sort());
    for (const entry of group.entries) hashes.set(entry, shared);
  }
  return hashes;
}

/** Rolldown's own minifier runs after `renderChunk`, and may bring in syntax that the chunk does not have yet. */
const isMinifiedLater = ({ minify }: { minify?: unknown }): boolean => !!minify && minify !== 'dce-only';

/**
 * The script is added after the hashes are computed, so an entry's hash has to cover everything that the script depends
 * on. The names of the chunks that it loads are not enough, because they may have no hash, or appear only in an import
 * map. In the same way, the hash of a chunk that will be lowered covers how that is done.
 */
export function hashHooks(
  project: () => Project,
  targetsOf: (context: PluginContext) => Target[] = () => project().targets
): Pick<Plugin, 'renderStart' | 'renderChunk' | 'augmentChunkHash'> {
  const [hashes, lowerings] = [new Map<string, string>(), new Map<string, string>()];
  // Each output has a key of its own, since several may be rendered at once.
  const isHashed = new Set<string>();
  return {
    renderStart: () => isHashed.clear(),
    renderChunk: {
      order: 'post',
      async handler(code, { fileName, isEntry }, options, { chunks }) {
        const output = isEntry && `${options.format} ${Object.keys(chunks)}`;
        if (output && !isHashed.has(output)) {
          isHashed.add(output);
          for (const [entry, each] of hashesOfEntries(this, project(), chunks, options.format)) hashes.set(entry, each);
        }
        const lowering = project().loweringFor(targetsOf(this));
        if (!lowering) return;
        const mayChange = isMinifiedLater(options as object) || (await lowering.changes(code));
        lowerings.set(fileName, mayChange ? lowering.fingerprint : '');
      },
    },
    augmentChunkHash: ({ fileName, isEntry }) =>
      [isEntry ? hashes.get(fileName) : '', lowerings.get(fileName)].join('') || undefined,
  };
}
