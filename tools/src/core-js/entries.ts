// Maps the many specifiers by which programs import core-js 2 and 3 to the entry points of core-js 3.
import { entryModules } from './modules';

export const CORE_JS_PACKAGES = /^(core-js(-pure)?|@babel\/runtime-corejs[23]|babel-runtime)(\/|$)/;

/** The entry points that had other names in core-js 2. */
const RENAMED: [RegExp, string][] = [
  [/^library\/?/, ''],
  [/^(shim|client\/.*)$/, 'stable'],
  [/^(fn|es[567])(?=\/|$)/, 'stable'],
  [/^modules\/es[67]\./, 'modules/es.'],
  [/es\.regexp\.(match|replace|search|split)$/, 'es.string.$1'],
  [/es\.typed\.(array-buffer|data-view)$/, 'es.$1'],
  [/es\.typed\./, 'es.typed-array.'],
  [/es\.string\.trim-left$/, 'es.string.trim-start'],
  [/es\.string\.trim-right$/, 'es.string.trim-end'],
  [/web(.)dom\.iterable$/, 'web$1dom-collections'],
  [/^modules\/web\.dom-collections$/, 'web/dom-collections'],
];

/** The part of a specifier after its package, with no extension. */
export function subpathOf(specifier: string): string {
  return specifier.replace(CORE_JS_PACKAGES, '').replace(/(^index|\/index)?(\.js)?$/, '');
}

/** A key of `entryModules()`, if the specifier has one. */
export function entryOf(specifier: string): string | undefined {
  const path = specifier.includes('babel')
    ? subpathOf(specifier).replace(/^core-js(-stable)?(?=\/|$)/, 'stable')
    : subpathOf(specifier);
  const modern = RENAMED.reduce((text, [from, to]) => text.replace(from, to), path);
  return [path, modern, modern.replace(/^stable/, 'full')]
    .map((candidate) => (candidate ? `core-js/${candidate}` : 'core-js'))
    .find((entry) => Object.hasOwn(entryModules(), entry));
}

export const isOfCoreJs = (file: string): boolean => /node_modules[\\/]core-js(-pure)?[\\/]/.test(file);
