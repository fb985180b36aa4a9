// What the plugin reads from the configuration of webpack or Rspack.
import type { Compilation, Compiler } from 'webpack';

const HOT_PLUGIN = 'HotModuleReplacementPlugin';

/** A development server applies the plugin for this itself, and so it is in no list of the user's. */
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

/** Next gives its pages a library's name too, for its own use. */
export function isLibrary({ compiler, outputOptions }: Compilation): boolean {
  const { library, libraryTarget = 'var' } = outputOptions as { library?: { type?: string }; libraryTarget?: string };
  return !compiler.isChild() && (library ? library.type !== 'assign' : libraryTarget !== 'var');
}

/** Only a real content hash is worked out after the script has been added. */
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

/** In watch mode Rspack would not write an entry again whose own modules are as they were. */
export function alwaysEmitAssets({ options }: Compiler): void {
  const { incremental, experiments } = options as { incremental?: object; experiments?: { incremental?: object } };
  Object.assign(incremental || experiments?.incremental || {}, { emitAssets: false });
}
