// Writes one entry point: as an ES module, as CommonJS, and with types.
import { posix } from 'node:path';
import { write } from '../shared/files';

/** A name from a module of src/. */
export interface Import {
  module: string;
  name: string;
}

/** Returns the expression that reads an import, in one module format. */
export type ValueOf = (source: Import) => string;

/** What an entry point does, whatever kind of file it is written as. */
export interface Entry {
  path: string;
  /** The entries that it loads first. */
  loads?: string[];
  /** The function that installs its feature, followed by that function's arguments. */
  install?: Import[];
  /** For each exported name, an import to re-export or an expression. */
  exports?: Record<string, Import | ((valueOf: ValueOf) => string)>;
  /** The name of the exported expression that is also the default export. */
  defaultName?: string;
  /** Its type declarations. Entries with identical types share one file, and have none here. */
  types?: string;
}

export function relative(entry: string, target: string): string {
  const path = posix.relative(posix.dirname(entry), target);
  return path.startsWith('.') ? path : `./${path}`;
}

export const lines = (items: string[]): string => items.map((item) => `${item}\n`).join('');

export const exportsOf = ({ exports = {} }: Entry, valueOf: ValueOf): [name: string, expression: string][] =>
  Object.entries(exports).map(([name, value]) => [name, typeof value === 'function' ? value(valueOf) : valueOf(value)]);

export const commonJsExports = (entry: Entry, valueOf: ValueOf): string[] => [
  ...(entry.exports ? ["Object.defineProperty(exports, '__esModule', { value: true });"] : []),
  ...exportsOf(entry, valueOf).map(([name, expression]) => `exports.${name} = ${expression};`),
  ...(entry.defaultName ? [`exports.default = exports.${entry.defaultName};`] : []),
];

export function callOf([runner, ...args]: Import[], valueOf: ValueOf): string {
  return `${valueOf(runner)}(${args.map(valueOf).join(', ')});`;
}

function asCommonJs(entry: Entry): string {
  const { path, loads = [], install } = entry;
  const valueOf: ValueOf = ({ module, name }) => `require('${relative(path, `dist/cjs/${module}.js`)}').${name}`;
  return lines([
    "'use strict';",
    ...loads.map((other) => `require('${relative(path, other)}.js');`),
    ...(install ? [callOf(install, valueOf)] : []),
    ...commonJsExports(entry, valueOf),
  ]);
}

function asModule({ path, loads = [], install, exports = {}, defaultName }: Entry): string {
  const fileOf = (module: string): string => relative(path, `dist/esm/${module}.mjs`);
  /** By local name. */
  const imports = new Map<string, Import>();
  function valueOf(source: Import): string {
    const known = [...imports].find(([, { module, name }]) => module === source.module && name === source.name);
    const local = known?.[0] ?? (imports.has(source.name) ? source.name + imports.size : source.name);
    imports.set(local, source);
    return local;
  }
  const statements = [
    ...(install ? [callOf(install, valueOf)] : []),
    ...Object.entries(exports).map(([as, value]) =>
      typeof value === 'function'
        ? `export var ${as} = ${value(valueOf)};`
        : `export { ${renamed(value.name, as)} } from '${fileOf(value.module)}';`
    ),
  ];
  const code = lines([
    ...loads.map((other) => `import '${relative(path, other)}.mjs';`),
    ...[...imports].map(([local, { module, name }]) => `import { ${renamed(name, local)} } from '${fileOf(module)}';`),
    ...statements,
    ...(defaultName ? [`export default ${defaultName};`] : []),
  ]);
  return code || 'export {};\n';
}

export const renamed = (name: string, as: string): string => (name === as ? name : `${name} as ${as}`);

export function writeEntry(entry: Entry): void {
  const { path, types, exports } = entry;
  write(`${path}.mjs`, asModule(entry));
  write(`${path}.js`, asCommonJs(entry));
  if (types) write(`${path}.d.ts`, types);
  // The type of a default import depends on the module format. An entry with no exports has the same types in both.
  if (types && exports) write(`${path}.d.mts`, types);
}
