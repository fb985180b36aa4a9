// Generates `esfill/pony/instance/<method>`, through which Babel's `usage-pure` reads a method.
import { entryOfName } from '../support/published';
import type { Entry, ValueOf } from './entry-files';
import type { FeatureInfo } from './features';
import { isOfES5 } from './libs';

type Owner = [kind: string, id: string];

/** The first one provides the property key. */
const ITERABLES: Owner[] = [
  ['String', 'string/iterator'],
  ...['Array', 'Arguments', 'NodeList', 'HTMLCollection'].map((kind): Owner => [kind, 'array/values']),
];

/**
 * Returns the method's name if `usage-pure` dispatches it. The methods of ES5 and Annex B are left out, except a stable
 * `sort`: their names are so common that their small repairs would weigh on every library. Typed array methods are left
 * out because they need esfill's constructor.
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

function dispatcher(name: string, owners: Owner[]): Entry {
  function methodOf(valueOf: ValueOf): string {
    const pairs = owners.map(([kind, id]) => `['${kind}', ${valueOf({ module: `builtins/${id}`, name: 'feature' })}]`);
    return `/* @__PURE__ */ ${valueOf({ module: 'install/dispatch', name: 'dispatcher' })}([${pairs.join(', ')}])`;
  }
  return { path: `pony/instance/${name}`, exports: { methodOf } };
}

export const INSTANCE_TYPES = 'export declare function methodOf(value: unknown): unknown;\n';

export function instanceEntries(features: FeatureInfo[]): Entry[] {
  const dispatched = features.filter(({ method }) => method);
  const entries = [dispatcher('symbol-iterator', ITERABLES)];
  for (const method of new Set(dispatched.map((feature) => feature.method))) {
    const owners = dispatched
      .filter((feature) => feature.method === method)
      .map(({ id, names }): Owner => [names[0].split('.')[0], id]);
    const common = owners.filter(([kind]) => kind !== 'Iterator');
    if (common.length) entries.push(dispatcher(method!, common));
    if (common.length < owners.length) entries.push(dispatcher(`iterator/${method}`, owners));
  }
  const inherited = features.filter(({ isInherited }) => isInherited);
  return [...entries, ...inherited.map(({ id }) => dispatcher(`static/${id}`, [['Function', id]]))];
}
