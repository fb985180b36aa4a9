// What the plugin reads from the configuration of webpack or Rspack.
import type { Compilation, Compiler } from 'webpack';

const HOT_PLUGIN = 'HotModuleReplacementPlugin';

/** A development server applies the hot-reloading plugin itself, so that plugin is not in the user's configuration. */
export function isHot(compiler: Compiler): boolean {
  const { __internal__builtinPlugins: ofRspack = [] } = compiler as { __internal__builtinPlugins?: { name: string }[] };
  const names = [...compiler.hooks.compilation.taps, ...ofRspack].map(({ name }) => name);
  return (
    names.includes(HOT_PLUGIN) ||
    compiler.options.plugins.some((plugin) => plugin && plugin.constructor.name === HOT_PLUGIN)
  );
}

export function isForServer({ platform, options }: Compiler): boolean {
  if (platform) return !!platform.node && !platform.electron && !platform.web;
  return [options.target].flat().some((target) => /^(async-)?node/.test(String(target)));
}

/** Next also sets a library name on its pages, for internal use. */
export function isLibrary({ compiler, outputOptions }: Compilation): boolean {
  const { library, libraryTarget = 'var' } = outputOptions as { library?: { type?: string }; libraryTarget?: string };
  return !compiler.isChild() && (library ? library.type !== 'assign' : libraryTarget !== 'var');
}

/** Only a real content hash is computed after the script has been added. */
export function hasOnlyRealHashes({ options, outputOptions }: Compilation): boolean {
  const entries = typeof options.entry === 'object' ? Object.values(options.entry) : [];
  const templates = [
    outputOptions.filename,
    outputOptions.chunkFilename,
    ...entries.map(({ filename }) => filename ?? ''),
  ];
  const isReal = (template: unknown): boolean =>
    typeof template === 'string' &&
    !/\[(chunk|full|)hash/.test(template) &&
    (!!options.optimization.realContentHash || !template.includes('[contenthash'));
  return templates.every(isReal);
}

/** In watch mode, Rspack would not write an entry again if its own modules have not changed. */
export function alwaysEmitAssets({ options }: Compiler): void {
  const { incremental, experiments } = options as { incremental?: object; experiments?: { incremental?: object } };
  Object.assign(incremental || experiments?.incremental || {}, { emitAssets: false });
}
