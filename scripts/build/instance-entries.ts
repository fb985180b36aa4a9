// `esfill/pony/instance/<method>`: what Babel's `usage-pure` reads a method through.
import { entryOfName } from '../support/published';
import { cjs, esm, lines, writeEntry } from './entry-files';
import type { FeatureInfo } from './features';
import { isOfES5 } from './libs';

type Owner = [kind: string, id: string];

/** The first gives the key. */
const ITERABLES: Owner[] = [
  ['String', 'string/iterator'],
  ...['Array', 'Arguments', 'NodeList', 'HTMLCollection'].map((kind): Owner => [kind, 'array/values']),
];

/**
 * The name of a feature that is read so. Those of ES5 and of Annex B are so common as names that their small repairs
 * would weigh on every library, but for a stable `sort`. A typed array's need its constructor.
 */
export function dispatchedName({ id, names: [name = ''], isGetter, standalone }: FeatureInfo): string | undefined {
  const [owner, method] = name.split('.prototype.');
  const isLeftOut =
    isGetter ||
    standalone ||
    /^(TypedArray|URLSearchParams|URL|Date|Function)$/.test(owner) ||
    entryOfName(name)?.__compat?.status?.deprecated;
  return method && !isLeftOut && (!isOfES5(name) || id === 'array/sort') ? method : undefined;
}

/** Whether a feature is a static of a class that programs extend. */
export const isInheritedStatic = ({ names: [name = ''] }: FeatureInfo): boolean =>
  /^(Array|Error|Map|Promise|URL)\.\w+$/.test(name);

function writeDispatcher(path: string, owners: Owner[]): void {
  const entry = `pony/instance/${path}`;
  const ids = [...new Set(owners.map(([, id]) => id))];
  const call = `dispatcher([${owners.map(([kind, id]) => `['${kind}', feature${ids.indexOf(id)}]`).join(', ')}])`;
  writeEntry(entry, {
    mjs: lines([
      `import { dispatcher } from '${esm(entry, 'install/dispatch')}';`,
      ...ids.map((id, index) => `import { feature as feature${index} } from '${esm(entry, `builtins/${id}`)}';`),
      `export var methodOf = /* @__PURE__ */ ${call};`,
    ]),
    js: lines([
      `var dispatcher = require('${cjs(entry, 'install/dispatch')}').dispatcher;`,
      ...ids.map((id, index) => `var feature${index} = require('${cjs(entry, `builtins/${id}`)}').feature;`),
      `exports.methodOf = ${call};`,
    ]),
    types: 'export declare function methodOf(value: unknown): unknown;\n',
  });
}

export function writeInstanceEntries(features: FeatureInfo[]): void {
  const dispatched = features.filter(({ method }) => method);
  for (const method of new Set(dispatched.map((feature) => feature.method))) {
    const owners = dispatched
      .filter((feature) => feature.method === method)
      .map(({ id, names }): Owner => [names[0].split('.')[0], id]);
    const common = owners.filter(([kind]) => kind !== 'Iterator');
    if (common.length) writeDispatcher(method!, common);
    if (common.length < owners.length) writeDispatcher(`iterator/${method}`, owners);
  }
  writeDispatcher('symbol-iterator', ITERABLES);
  for (const { id } of features.filter(({ isInherited }) => isInherited))
    writeDispatcher(`static/${id}`, [['Function', id]]);
}
