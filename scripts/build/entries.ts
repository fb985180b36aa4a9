// Writes the package's entry points.
import { cjs, esm, lines, relative, writeEntry } from './entry-files';
import { camelCase, type FeatureInfo } from './features';
import { isOfES5, libsOf } from './libs';

/** A name from a module of src/. */
interface Import {
  module: string;
  name: string;
}

/** One that an entry point passes on. */
interface Export extends Import {
  as: string;
}

/** The default exports of the built-ins that have no constructor of esfill's. Users import them, so none may go. */
const GROUP_DEFAULTS = ['async-iterator/async-dispose', 'date/to-primitive', 'error/cause', 'global-this/value'];

function writeExports(entry: string, exports: Export[]): void {
  const reexport = (locate: typeof esm): string =>
    lines(
      exports.map(
        ({ module, name, as }) =>
          `export { ${name === as ? name : `${name} as ${as}`} } from '${locate(entry, module)}';`
      )
    );
  writeEntry(entry, {
    mjs: reexport(esm) || 'export {};\n',
    js: lines([
      "Object.defineProperty(exports, '__esModule', { value: true });",
      ...exports.map(({ module, name, as }) => `exports.${as} = require('${cjs(entry, module)}').${name};`),
    ]),
    types: reexport(cjs) || 'export {};\n',
  });
}

function ponyfillsOf(feature: FeatureInfo): Export[] {
  return feature.ponyfills.map((name) => ({ module: `builtins/${feature.id}`, name, as: name }));
}

/** `arrayFlat` is `flat` too, where no other built-in's name is near. */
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

/** An older TypeScript does not know every `lib`, and has to go on without. */
function libReferences({ id, names: [name] }: FeatureInfo): string[] {
  // This one adds a parameter, and no name.
  const libs = id === 'error/cause' ? ['es2022.error'] : isOfES5(name) ? [] : libsOf(name);
  return libs.map((lib) => `// @ts-ignore\n/// <reference lib="${lib}" />`);
}

function usualInstaller({ builtIn, isUnary }: FeatureInfo): Import {
  const arity = isUnary ? 'Unary' : '';
  return builtIn === 'typed-array'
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

function writeInstaller(entry: string, imports: string[], feature?: FeatureInfo, ownInstaller = 'install'): void {
  const paths = imports.map((id) => relative(entry, `auto/${id}`));
  const mjs = paths.map((path) => `import '${path}.mjs';`);
  const js = paths.map((path) => `require('${path}.js');`);
  if (feature) {
    const [runner, ...args] = installCall(feature, ownInstaller);
    const required = ({ module, name }: Import): string => `require('${cjs(entry, module)}').${name}`;
    mjs.push(
      ...[runner, ...args].map(({ module, name }) => `import { ${name} } from '${esm(entry, module)}';`),
      `${runner.name}(${args.map(({ name }) => name).join(', ')});`
    );
    js.push(`${required(runner)}(${args.map(required).join(', ')});`);
  }
  const types = lines([
    ...(feature ? libReferences(feature) : []),
    ...paths.map((path) => `import '${path}.js';`),
    ...(feature?.declares
      ? [`import * as esfill from '${cjs(entry, 'types/globals')}';`, `declare global {\n${feature.declares}\n}`]
      : []),
    'export {};',
  ]);
  writeEntry(entry, {
    mjs: lines(mjs),
    js: lines(js),
    types,
    moduleTypes: `import '${relative(entry, entry)}.js';\n`,
  });
}

function writeDetect(features: FeatureInfo[]): void {
  const sorted = features.toSorted((a, b) => (a.id < b.id ? -1 : 1));
  const moduleOf = ({ id, standalone }: FeatureInfo): string => standalone ?? `builtins/${id}`;
  const local = ({ id }: FeatureInfo): string => camelCase(id);
  const body = `function detect() {\n  return {\n${lines(sorted.map((feature) => `    '${feature.id}': statusOf(${local(feature)}),`))}  };\n}\n`;
  writeEntry('detect', {
    mjs: lines([
      `import { statusOf } from '${esm('detect', 'install/status')}';`,
      ...sorted.map((feature) => `import { feature as ${local(feature)} } from '${esm('detect', moduleOf(feature))}';`),
      `export ${body}export default detect;`,
    ]),
    js: lines([
      "Object.defineProperty(exports, '__esModule', { value: true });",
      `var statusOf = require('${cjs('detect', 'install/status')}').statusOf;`,
      ...sorted.map((feature) => `var ${local(feature)} = require('${cjs('detect', moduleOf(feature))}').feature;`),
      `${body}exports.detect = detect;\nexports.default = detect;`,
    ]),
    types: lines([
      "export type Status = 'native' | 'missing' | 'broken' | 'patched';",
      `export type FeatureId =\n${sorted.map(({ id }) => `  | '${id}'`).join('\n')};`,
      "/**\n * Probes every feature on this engine, and changes nothing.\n * @example detect()['array/flat']; // 'native'\n */",
      'export declare function detect(): Record<FeatureId, Status>;\nexport default detect;',
    ]),
  });
}

export function writeEntries(features: FeatureInfo[]): void {
  const shared = features.filter(({ standalone }) => !standalone);
  const idsOf = (list: FeatureInfo[]): string[] => list.map(({ id }) => id);

  for (const feature of features) {
    writeInstaller(`auto/${feature.id}`, feature.needs, feature);
    if (feature.ponyfills.length)
      writeExports(`pony/${feature.id}`, [...withShortNames(feature), ...defaultOf(feature)]);
  }

  for (const builtIn of new Set(shared.map((feature) => feature.builtIn))) {
    const members = shared.filter((feature) => feature.builtIn === builtIn);
    const main = members.find(({ id }) => id.endsWith('/constructor') || GROUP_DEFAULTS.includes(id));
    const exports = [...members.flatMap(withShortNames), ...defaultOf(main)];
    writeInstaller(`auto/${builtIn}`, idsOf(members));
    if (exports.length) writeExports(`pony/${builtIn}`, exports);
  }

  const lastEdition = Math.max(...shared.map(({ edition = 0 }) => edition));
  for (let year = 2015; year <= lastEdition; year++)
    writeInstaller(`auto/es${year}`, idsOf(shared.filter(({ edition = Infinity }) => edition <= year)));
  writeInstaller('auto/web', idsOf(shared.filter(({ edition }) => !edition)));
  // These stay out on the host that they would make look like another.
  const marks = shared.filter(({ marksHost }) => marksHost);
  for (const feature of marks) writeInstaller(`dist/auto/${feature.id}`, feature.needs, feature, 'installInAuto');
  writeInstaller(
    'auto/index',
    shared.map(({ id, marksHost }) => (marksHost ? `../dist/auto/${id}` : id))
  );
  writeExports('dist/index', shared.flatMap(ponyfillsOf));
  writeDetect(features);
}
