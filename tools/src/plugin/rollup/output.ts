// The output of Rollup, Rolldown or Vite. The pipeline works on the finished chunks, because Rolldown's minifier runs
// after every earlier hook and can add syntax.
import { isBuiltin } from 'node:module';
import type { OutputAsset, OutputBundle, OutputChunk, PluginContext, RenderedChunk } from 'rollup';
import { type CoreJsImport, findCoreJsImports } from '../../core-js/imports';
import { type BundlerOutput, type Chunk, groupEntries, type Realm } from '../../pipeline/realms';
import type { Project } from '../../project/project';
import { memoize } from '../../util/collections';
import { fileOfModule } from '../../util/files';

export interface RollupChunk extends Chunk {
  output: OutputChunk;
}

export const chunksOf = (bundle: OutputBundle): OutputChunk[] =>
  Object.values(bundle).filter((file) => file.type === 'chunk');

export function toChunk(output: OutputChunk, bundle: OutputBundle, format: string): RollupChunk {
  const { fileName, modules, facadeModuleId, isEntry, imports } = output;
  const sources = Object.entries(modules).map(([id, module]) => ({ id, code: () => module.code ?? undefined }));
  // An entry with nothing but imports is not among its chunk's modules.
  const facade = facadeModuleId && !modules[facadeModuleId] ? [{ id: facadeModuleId, code: () => '' }] : [];
  return {
    output,
    name: fileName,
    modules: [...sources, ...facade],
    isEntry,
    imports,
    isModule: format === 'es',
    hasImports: format === 'es' && !imports.every(isBuiltin),
    read: () => output.code,
    replace({ code, updateMap }) {
      output.code = code;
      // The source map is on the chunk, and may be an asset too.
      const asset = bundle[output.sourcemapFileName ?? `${fileName}.map`] as OutputAsset | undefined;
      if (asset) asset.source = updateMap(Buffer.from(asset.source).toString());
      const { map } = output;
      if (map) output.map = Object.assign(map, JSON.parse(updateMap(JSON.stringify({ ...map }))));
    },
  };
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

/** By the names of the chunks. Only ES modules can share one script, which they all import. */
export function realmsOf(chunks: Record<string, RenderedChunk>, format: string): Realm<string>[] {
  const loadsOf = (name: string): string[] =>
    [...chunks[name].imports, ...chunks[name].dynamicImports].filter((other) => chunks[other]);
  const entries = Object.keys(chunks).filter((name) => chunks[name].isEntry);
  return format === 'es' ? groupEntries(entries, loadsOf) : entries.flatMap((entry) => groupEntries([entry], loadsOf));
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

export function rollupOutput(
  context: PluginContext,
  bundle: OutputBundle,
  format: string,
  project: Project,
  isWorker = false
): BundlerOutput<RollupChunk> {
  const outputs = Object.fromEntries(chunksOf(bundle).map((chunk) => [chunk.fileName, chunk]));
  const chunkNamed = memoize((name: string): RollupChunk => ({ ...toChunk(outputs[name], bundle, format), isWorker }));
  const coreJsImports = coreJsImportsOf(context, project);
  // An entry has no code if it has only styles, or only imports of core-js.
  const isScript = ({ output: { code, facadeModuleId } }: RollupChunk): boolean =>
    !!code.trim() || coreJsImports.some(({ reachedFrom }) => reachedFrom.has(fileOfModule(facadeModuleId ?? '')));
  const added = new Set<string>();
  return {
    files: Object.keys(outputs).map(chunkNamed),
    realms: realmsOf(outputs, format)
      .map(({ entries, chunks }) => ({
        entries: entries.map(chunkNamed).filter(isScript),
        chunks: chunks.map(chunkNamed),
      }))
      .filter(({ entries }) => entries.length),
    coreJsImports,
    add(path, code, importers) {
      for (const { output } of importers) output.imports = [path, ...output.imports];
      if (!added.has(path)) emitScript(context, path, code, bundle);
      added.add(path);
    },
  };
}
