// Describes the package's entry points.
import { posix } from 'node:path';
import { type Entry, type Import, lines, relative, renamed, type ValueOf } from './entry-files';
import { camelCase } from '../../tools/src/util/format';
import type { FeatureInfo } from './features';
import { isOfES5, libsOf } from './libs';

/** An import that an entry point re-exports. */
interface Export extends Import {
  as: string;
}

function exporter(path: string, exports: Export[]): Entry {
  const names = exports.map(({ name, as }) => renamed(name, as));
  return {
    path,
    exports: Object.fromEntries(exports.map((item) => [item.as, item])),
    types: `export { ${names.join(', ')} } from '${relative(path, 'dist/types/ponyfills.js')}';\n`,
  };
}

function ponyfillsOf(feature: FeatureInfo): Export[] {
  return feature.ponyfills.map((name) => ({ module: `builtins/${feature.id}`, name, as: name }));
}

/** Adds the short name, such as `flat` for `arrayFlat`, for entries that cover only one built-in. */
function withShortNames(feature: FeatureInfo): Export[] {
  const shortName = camelCase(feature.id.split('/')[1]);
  return ponyfillsOf(feature).flatMap((item) =>
    item.name === camelCase(feature.id) ? [item, { ...item, as: shortName }] : [item]
  );
}

function defaultOf(feature: FeatureInfo | undefined): Export[] {
  if (!feature) return [];
  const names = [feature.id, ...feature.id.split('/')].map(camelCase).map((name) => name.toLowerCase());
  return ponyfillsOf(feature)
    .filter(({ name }) => names.includes(name.toLowerCase()))
    .slice(0, 1)
    .map((item) => ({ ...item, as: 'default' }));
}

/** An older TypeScript does not know every `lib`, so an unknown one must not be an error. */
function libReferences({ id, names: [name] }: FeatureInfo): string[] {
  // This feature adds a parameter, and has no name of its own.
  const libs = id === 'error/cause' ? ['es2022.error'] : isOfES5(name) ? [] : libsOf(name);
  return libs.map((lib) => `// @ts-ignore\n/// <reference lib="${lib}" />`);
}

export function usualInstaller({ builtIn, isUnary, names: [name = ''] }: FeatureInfo): Import {
  const arity = isUnary ? 'Unary' : '';
  if (name.replace('Array.prototype.', '') in Array.prototype[Symbol.unscopables])
    return { module: 'install/array-methods', name: `install${arity}UnscopableMethod` };
  return builtIn === 'typed-array' || builtIn === 'uint8-array'
    ? { module: 'emulation/binary/install-method', name: `install${arity}TypedMethod` }
    : { module: 'install/install', name: `install${arity}Method` };
}

/** The function that an `auto` entry calls, and its arguments. */
function installCall(feature: FeatureInfo, ownInstaller: string): Import[] {
  const { id, trial } = feature;
  const source = `builtins/${id}`;
  return [
    trial ? { module: 'install/trial', name: 'installOnTrial' } : { module: 'host/attempt', name: 'attempt' },
    feature.hasInstaller ? { module: source, name: ownInstaller } : usualInstaller(feature),
    { module: source, name: 'feature' },
    ...(trial ? [{ module: 'install/trials', name: trial }] : []),
  ];
}

function installer(path: string, ids: string[], feature?: FeatureInfo, ownInstaller = 'install'): Entry {
  const loads = ids.map((id) => posix.join('auto', id));
  const types = lines([
    ...(feature ? libReferences(feature) : []),
    ...loads.map((other) => `import '${relative(path, other)}.js';`),
    ...(feature?.declares
      ? [
          `import * as esfill from '${relative(path, 'dist/types/globals.js')}';`,
          `declare global {\n${feature.declares}\n}`,
        ]
      : []),
    'export {};',
  ]);
  return { path, loads, install: feature && installCall(feature, ownInstaller), types };
}

function detector(features: FeatureInfo[]): Entry {
  const sorted = features.toSorted((a, b) => (a.id < b.id ? -1 : 1));
  function detect(valueOf: ValueOf): string {
    const statusOf = valueOf({ module: 'install/status', name: 'statusOf' });
    const featureOf = ({ id, standalone }: FeatureInfo): Import =>
      standalone
        ? { module: standalone, name: `${camelCase(id)}Feature` }
        : { module: `builtins/${id}`, name: 'feature' };
    const rows = sorted.map((feature) => `    '${feature.id}': ${statusOf}(${valueOf(featureOf(feature))}),`);
    return `function detect() {\n  return {\n${lines(rows)}  };\n}`;
  }
  return {
    path: 'detect',
    exports: { detect },
    defaultName: 'detect',
    types: lines([
      "export type Status = 'native' | 'missing' | 'broken' | 'patched';",
      `export type FeatureId =\n${sorted.map(({ id }) => `  | '${id}'`).join('\n')};`,
      "/**\n * Probes every feature on this engine, and changes nothing.\n * @example detect()['array/flat']; // 'native'\n */",
      'export declare function detect(): Record<FeatureId, Status>;\nexport default detect;',
    ]),
  };
}

export function publicEntries(features: FeatureInfo[]): Entry[] {
  // An entry for many features needs none that another one covers.
  const shared = features.filter(({ standalone, coveredBy }) => !standalone && !coveredBy);
  /** The entry that installs a feature and its needs, without its `entryLoads`. The path is relative to auto/. */
  const bareEntryOf = (id: string): string =>
    features.find((feature) => feature.id === id)!.entryLoads ? `../dist/auto/bare/${id}` : id;
  const idsOf = (list: FeatureInfo[]): string[] => list.map(({ id }) => bareEntryOf(id));
  const entries: Entry[] = [];

  for (const feature of features) {
    const { id, needs, entryLoads } = feature;
    entries.push(installer(posix.join('auto', bareEntryOf(id)), needs.map(bareEntryOf), feature));
    if (entryLoads) entries.push(installer(`auto/${id}`, [bareEntryOf(id), ...entryLoads]));
    if (feature.ponyfills.length)
      entries.push(exporter(`pony/${feature.id}`, [...withShortNames(feature), ...defaultOf(feature)]));
  }

  for (const builtIn of new Set(shared.map((feature) => feature.builtIn))) {
    const members = shared.filter((feature) => feature.builtIn === builtIn);
    const main = members.find(({ id }) => id.endsWith('/constructor'));
    const exports = [...members.flatMap(withShortNames), ...defaultOf(main)];
    entries.push(installer(`auto/${builtIn}`, idsOf(members)));
    if (exports.length) entries.push(exporter(`pony/${builtIn}`, exports));
  }

  const lastEdition = Math.max(...shared.map(({ edition = 0 }) => edition));
  for (let year = 2015; year <= lastEdition; year++)
    entries.push(installer(`auto/es${year}`, idsOf(shared.filter(({ edition = Infinity }) => edition <= year))));
  // These are not installed on a host that they would make look like another one.
  const marks = shared.filter(({ marksHost }) => marksHost);
  return [
    ...entries,
    installer('auto/web', idsOf(shared.filter(({ edition }) => !edition))),
    ...marks.map((feature) => installer(`dist/auto/${feature.id}`, feature.needs, feature, 'installInAuto')),
    installer(
      'auto/index',
      shared.map(({ id, marksHost }) => (marksHost ? `../dist/auto/${id}` : bareEntryOf(id)))
    ),
    exporter('dist/index', shared.flatMap(ponyfillsOf)),
    detector(features),
  ];
}
