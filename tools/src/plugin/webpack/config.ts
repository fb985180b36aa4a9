// What the plugin reads from the configuration of webpack or Rspack.
import type { Compilation, Compiler } from 'webpack';

/** These include the plugins that are not in the user's configuration, such as those that a development server applies. */
export function pluginNamesOf(compiler: Compiler): string[] {
  const { __internal__builtinPlugins: ofRspack = [] } = compiler as { __internal__builtinPlugins?: { name: string }[] };
  const configured = compiler.options.plugins.flatMap((plugin) => (plugin ? plugin.constructor : []));
  return [...compiler.hooks.compilation.taps, ...ofRspack, ...configured].map(({ name }) => String(name));
}

export const isHot = (compiler: Compiler): boolean => pluginNamesOf(compiler).includes('HotModuleReplacementPlugin');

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
