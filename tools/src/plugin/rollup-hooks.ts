// The hooks for Rollup, which Rolldown and so Vite share.
import { posix } from 'node:path';
import type { OutputAsset, OutputBundle, OutputChunk, Plugin, PluginContext, RenderedChunk, SourceMap } from 'rollup';
import type { Target } from '../targets/targets';
import type { Build, Outcome } from './build';
import { digest } from './cache';
import type { Project } from './project';
import { prologueFor, shiftMap, withPrologue } from './prologue';
import { type Chunk, reachableFrom } from './realm';

const INLINE_MAP = /(?<=\/\/# sourceMappingURL=data:application\/json;(?:charset=utf-8;)?base64,)[\w+/=]+(?=\s*$)/;

export const chunksOf = (bundle: OutputBundle): OutputChunk[] =>
  Object.values(bundle).filter((file) => file.type === 'chunk');

export function toChunk({ fileName, code, modules }: OutputChunk): Chunk {
  return {
    name: fileName,
    code,
    modules: Object.entries(modules).map(([id, module]) => ({ id, code: () => module.code ?? undefined })),
  };
}

function loadedBy<T extends RenderedChunk>(entry: string, chunks: Record<string, T>): T[] {
  const importsOf = (name: string): string[] =>
    [...chunks[name].imports, ...chunks[name].dynamicImports].filter((other) => chunks[other]);
  return reachableFrom(entry, importsOf).map((name) => chunks[name]);
}

/** By now the map is in the chunk, and in an asset or a comment as well. */
export function prepend(chunk: OutputChunk, statement: string, bundle: OutputBundle): void {
  const prologue = prologueFor(chunk.code, statement);
  const shift = (json: string): string => JSON.stringify(shiftMap(JSON.parse(json), prologue));
  chunk.code = withPrologue(chunk.code, prologue).replace(INLINE_MAP, (encoded) =>
    Buffer.from(shift(Buffer.from(encoded, 'base64').toString())).toString('base64')
  );
  const asset = bundle[chunk.sourcemapFileName ?? `${chunk.fileName}.map`] as OutputAsset | undefined;
  if (asset) asset.source = shift(Buffer.from(asset.source).toString());
  const { map } = chunk;
  if (map) chunk.map = Object.assign(map, { mappings: shiftMap(map as SourceMap, prologue).mappings });
}

/** A module's imports run before it does, so there the script has to be the first of them. */
function addScript(
  context: PluginContext,
  entry: OutputChunk,
  script: string,
  bundle: OutputBundle,
  format: string
): void {
  if (format !== 'es' || !entry.imports.some((name) => bundle[name])) return prepend(entry, script, bundle);
  const name = `esfill-${digest(script).slice(0, 8)}${posix.extname(entry.fileName)}`;
  const fileName = posix.join(posix.dirname(entry.fileName), name);
  if (
    !bundle[fileName] &&
    !Object.values(bundle).some((file) => file.type === 'chunk' && file.imports.includes(fileName))
  ) {
    context.emitFile({ type: 'prebuilt-chunk', fileName, code: `${script}\n`, name: 'esfill' } as never);
    // Vite before 8 reads this of every chunk, but gives it only to those that it has rendered.
    const emitted = bundle[fileName];
    if (emitted && 'viteMetadata' in entry && !('viteMetadata' in emitted))
      Object.assign(emitted, { viteMetadata: { importedAssets: new Set(), importedCss: new Set() } });
  }
  prepend(entry, `import "./${name}";`, bundle);
  entry.imports = [fileName, ...entry.imports];
}

export async function polyfillBundle(
  context: PluginContext,
  bundle: OutputBundle,
  format: string,
  build: Build,
  targets: Target[]
): Promise<void> {
  const chunks = Object.fromEntries(chunksOf(bundle).map((chunk) => [chunk.fileName, chunk]));
  const entries = Object.values(chunks).filter(({ isEntry, code }) => isEntry && code.trim());
  const scripts = await build.scriptsFor(
    entries.map(({ fileName }) => loadedBy(fileName, chunks).map(toChunk)),
    targets
  );
  entries.forEach((entry, index) => scripts[index] && addScript(context, entry, scripts[index], bundle, format));
}

export function report(context: PluginContext, { warnings, errors }: Outcome): void {
  for (const warning of warnings) context.warn(warning);
  if (errors.length) context.error(errors.join('\n'));
}

/** Rolldown tells a `require` itself. In Rollup, the plugin for CommonJS does. */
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

/**
 * The script comes after the hashes are made, so an entry's hash has to cover all that the script depends on. The names of
 * the chunks that it loads will not do: they may have no hash, or stand in an import map.
 */
export function hashHooks(project: () => Project): Pick<Plugin, 'renderChunk' | 'augmentChunkHash'> {
  const loadedCode = new Map<string, string>();
  return {
    renderChunk(_code, { fileName, isEntry }, _options, { chunks }) {
      if (!isEntry) return;
      const others = loadedBy(fileName, chunks).filter((chunk) => chunk.fileName !== fileName);
      loadedCode.set(
        fileName,
        digest(...others.flatMap(({ modules }) => Object.values(modules).map(({ code }) => code)))
      );
    },
    augmentChunkHash: ({ fileName, isEntry }) =>
      isEntry
        ? digest(
            project().fingerprint,
            loadedCode.get(fileName),
            project()
              .coreJs?.featuresOf(() => true)
              .sort()
          )
        : undefined,
  };
}
