// The modules that replace core-js's. They are real files, because each bundler handles virtual modules differently.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { DiskCache } from '../cache/cache';
import { hashOf } from '../util/hash';
import type { Value } from './values';

export type Format = 'commonjs' | 'module';

const UNEXPORTABLE = /^(length|name|prototype|arguments|caller)$|[^\w]/;

/** A missing value is left undefined, because a side-effect import must not throw. */
const lazily = (expression: string): string =>
  `/*#__PURE__*/ (function () { try { return ${expression}; } catch (_) {} })()`;

function commonJsText(value: Value | undefined, isBabel6: boolean): string {
  if (!value) return '';
  return `module.exports = ${isBabel6 ? `{ __esModule: true, default: ${lazily(value.expression)} }` : lazily(value.expression)};\n`;
}

function moduleText(value: Value | undefined): string {
  if (!value) return 'export {};\n';
  const { expression, members = [] } = value;
  const named = members
    .filter((name) => !UNEXPORTABLE.test(name))
    .map((name) => `var _${name} = ${lazily(`(${expression}).${name}`)}; export { _${name} as ${name} };\n`);
  return `export default ${lazily(expression)};\n${named.join('')}`;
}

const STUB_NAME = /[\\/]esfill[^\\/]*[\\/][\da-f]{16}\.([\w-]+)\.m?js$/;

/**
 * Returns the import that a stub replaces. It is encoded in the file name, which is the only thing that a bundler's
 * cache is sure to keep.
 */
export function specifierOfStub(file: string): string | undefined {
  const [, encoded] = STUB_NAME.exec(file) ?? [];
  return encoded && Buffer.from(encoded, 'base64url').toString();
}

/** `kept` lists the core-js files that the stub still has to load. */
export function writeStub(
  cache: DiskCache,
  specifier: string,
  value: Value | undefined,
  format: Format,
  kept: string[]
): string {
  const load = (path: string): string => (format === 'module' ? `import ${path};\n` : `require(${path});\n`);
  const exports = format === 'module' ? moduleText(value) : commonJsText(value, specifier.startsWith('babel-runtime'));
  const text = kept.map((path) => load(JSON.stringify(path))).join('') + exports;
  const encoded = Buffer.from(specifier).toString('base64url');
  return cache.fileWith(`${hashOf(text, specifier)}.${encoded}.${format === 'module' ? 'mjs' : 'js'}`, text);
}

/**
 * Babel's plain runtime has the same helpers, written against the globals. It is installed under an alias, so that it
 * never changes the project's own version.
 */
export function babelHelper(subpath: string, format: Format): string | undefined {
  const runtime = dirname(createRequire(import.meta.url).resolve('esfill-babel-runtime/package.json'));
  const path =
    subpath === 'regenerator'
      ? 'regenerator/index'
      : format === 'module'
        ? subpath.replace(/^helpers\/(esm\/)?/, 'helpers/esm/')
        : subpath;
  const file = join(runtime, `${path}.js`);
  return /^(helpers\/|regenerator$)/.test(subpath) && existsSync(file) ? file : undefined;
}
