// The modules that stand in for core-js's. They are real files, since the bundlers differ on virtual ones.
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { existsSync } from 'node:fs';
import { type Cache, digest } from '../plugin/cache';
import type { Value } from './values';

export type Format = 'commonjs' | 'module';

const UNEXPORTABLE = /^(length|name|prototype|arguments|caller)$|[^\w]/;

/** The value is left undefined where it is missing: an import for the effect alone must not throw. */
const lazily = (expression: string): string =>
  `/*#__PURE__*/ (function () { try { return ${expression}; } catch (_) {} })()`;

function moduleText({ expression, members = [] }: Value): string {
  const named = members
    .filter((name) => !UNEXPORTABLE.test(name))
    .map((name) => `var _${name} = ${lazily(`(${expression}).${name}`)}; export { _${name} as ${name} };\n`);
  return `export default ${lazily(expression)};\n${named.join('')}`;
}

export function writeStub(
  cache: Cache,
  value: Value | undefined,
  format: Format,
  kept: string[],
  isBabel6: boolean
): string {
  const imports = kept.map((path) =>
    format === 'module' ? `import ${JSON.stringify(path)};\n` : `require(${JSON.stringify(path)});\n`
  );
  const exported =
    value && (isBabel6 ? `{ __esModule: true, default: ${lazily(value.expression)} }` : lazily(value.expression));
  const body =
    format === 'module'
      ? value
        ? moduleText(value)
        : 'export {};\n'
      : exported
        ? `module.exports = ${exported};\n`
        : '';
  const text = imports.join('') + body;
  return cache.put(`${digest(text)}.${format === 'module' ? 'mjs' : 'js'}`, text);
}

/** Babel's runtime without core-js has the same helpers, on the globals. */
export function babelHelper(subpath: string, format: Format): string | undefined {
  const runtime = dirname(createRequire(import.meta.url).resolve('@babel/runtime/package.json'));
  const path =
    subpath === 'regenerator'
      ? 'regenerator/index'
      : format === 'module'
        ? subpath.replace(/^helpers\/(esm\/)?/, 'helpers/esm/')
        : subpath;
  const file = join(runtime, `${path}.js`);
  return /^(helpers\/|regenerator$)/.test(subpath) && existsSync(file) ? file : undefined;
}
