import { join, sep } from 'node:path';
import MagicString, { type SourceMap } from 'magic-string';
import { createUnplugin, type UnpluginInstance, type UnpluginOptions } from 'unplugin';
import { allIds, entryFile, esfill, expandNames, inOrder } from '../catalog';
import { isSourceFile } from '../scan/files';
import type { Node } from '../scan/parse';
import { findUsage } from '../scan/usage';
import { resolveTargets } from '../targets/query';
import { featuresLacking } from '../targets/targets';
import { CORE_JS, CoreJsImports } from './core-js-imports';

export interface PluginOptions {
  /** A browserslist query, `duktape`, `mujs` or `phantomjs`. By default, the project's browserslist configuration. */
  targets?: string | string[];
  /** Features, or whole built-ins, never to add. */
  exclude?: string[];
  /** Resolves the imports of core-js to esfill's features. */
  replaceCoreJs?: boolean;
}

const AUTO = 'esfill/auto/';

/** Vite makes namespace objects with a helper that no plugin gets to see. */
const NAMESPACE_SYNTAX = ['ImportNamespaceSpecifier', 'ExportAllDeclaration', 'ImportExpression'];
const VITE_NAMESPACE_NEEDS = ['object/set-prototype-of', 'symbol/constructor'];

function isPolyfill(path: string): boolean {
  const inEsfill = (folder: string): boolean => path.replaceAll('/', sep).startsWith(join(esfill().root, folder) + sep);
  return (
    ['auto', 'pony', 'dist'].some(inEsfill) ||
    /node_modules[\\/](core-js(-pure)?|esfill|\.cache[\\/]esfill)[\\/]/.test(path)
  );
}

/** After the hashbang and the directives, which only count at the very top. */
function insertionPoint({ body }: Node): number {
  return (body.find(({ directive }: Node) => typeof directive !== 'string') ?? body.at(-1)).start;
}

const plugin: UnpluginInstance<PluginOptions | undefined, false> = createUnplugin(
  (options = {}, { framework }): UnpluginOptions => {
    const targets = resolveTargets(options.targets);
    const lacking = featuresLacking(targets);
    const excluded = expandNames(options.exclude);
    const isWanted = (id: string): boolean => lacking.has(id) && !excluded.includes(id);
    const coreJs = options.replaceCoreJs ? new CoreJsImports(targets, isWanted) : undefined;

    /** Always to the ES module, so that CommonJS dependencies share one copy with the rest. */
    function resolveId(specifier: string, importer?: string): string | undefined {
      const id = specifier.slice(AUTO.length);
      if (specifier.startsWith(AUTO) && allIds().includes(id)) return entryFile(id);
      return CORE_JS.test(specifier) ? coreJs?.resolve(specifier, importer) : undefined;
    }

    function transform(code: string, id: string): { code: string; map: SourceMap } | undefined {
      const usage = findUsage(code, id.split('?')[0]);
      coreJs?.noteImports(usage.nodes);
      const runtimeNeeds =
        framework === 'vite' && usage.nodes.some(({ type }) => NAMESPACE_SYNTAX.includes(type))
          ? VITE_NAMESPACE_NEEDS
          : [];
      const ids = inOrder([...usage.features.keys(), ...runtimeNeeds]).filter(isWanted);
      if (!ids.length) return undefined;
      const imports = ids.map((feature) =>
        usage.isCommonJs ? `require('${AUTO}${feature}');` : `import '${AUTO}${feature}';`
      );
      const output = new MagicString(code).appendLeft(insertionPoint(usage.program), `;${imports.join('')}`);
      return {
        code: output.toString(),
        map: output.generateMap({ source: id, hires: 'boundary', includeContent: true }),
      };
    }

    return {
      name: 'esfill',
      // Last, to see the helpers that compilers add.
      enforce: 'post',
      transformInclude(id) {
        const path = id.split('?')[0];
        const isScript = isSourceFile(path) || isSourceFile(id) || (framework === 'vite' && /\.(vue|svelte)$/.test(id));
        return isScript && !id.startsWith('\0') && !isPolyfill(path);
      },
      transform,
      // Under esbuild, unplugin would move the resolved files to a namespace that nothing loads.
      resolveId: framework === 'esbuild' || framework === 'vite' ? undefined : resolveId,
      esbuild: {
        setup: (build) =>
          build.onResolve({ filter: /^(esfill\/auto\/|core-js)/ }, ({ path, importer }) => {
            const resolved = resolveId(path, importer);
            return resolved ? { path: resolved } : undefined;
          }),
      },
      // Ahead of the bundler's own resolution.
      vite: { resolveId: { order: 'pre', handler: resolveId } },
      rollup: { resolveId: { order: 'pre', handler: resolveId } },
      buildEnd() {
        if (coreJs?.left.size) console.warn(`esfill: left to core-js: ${[...coreJs.left].sort().join(', ')}`);
      },
    };
  }
);

export default plugin;
