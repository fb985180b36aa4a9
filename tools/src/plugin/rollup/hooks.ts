// The hooks for Rollup. Rolldown and Vite use them too.
import type { Plugin, PluginContext, RenderedChunk } from 'rollup';
import { featuresAskedBy } from '../../core-js/imports';
import type { Problems } from '../../pipeline/messages';
import type { Project } from '../../project/project';
import type { Target } from '../../targets/targets';
import { hashOf } from '../../util/hash';
import { coreJsImportsOf, realmsOf } from './output';

export function report(context: PluginContext, { warnings, errors }: Problems): void {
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
  for (const realm of realmsOf(chunks, format)) {
    const others = realm.entries.length > 1 ? realm.chunks : realm.chunks.slice(1);
    const shared = hashOf(project.fingerprint, asked, ...others.map((name) => hashOf(...codeOf(name))).sort());
    for (const entry of realm.entries) hashes.set(entry, shared);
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
