// Expresses the export of a core-js entry point in terms of the globals, which the polyfill script has already patched.
import { esfill } from '../catalog/catalog';
import { camelCase } from '../util/format';

export interface Value {
  expression: string;
  /** What a program may import by name. */
  members?: string[];
}

const GLOBAL_OBJECT = "typeof globalThis === 'object' ? globalThis : typeof self === 'object' ? self : global";

const OF_THEIR_OWN: Record<string, string | undefined> = {
  'get-iterator': 'function (it) { return it[Symbol.iterator](); }',
  'get-iterator-method': 'function (it) { return it == null ? undefined : it[Symbol.iterator]; }',
  'is-iterable': 'function (it) { return it != null && it[Symbol.iterator] !== undefined; }',
  'dom-collections/for-each': 'Array.prototype.forEach',
  'dom-collections/iterator': 'Array.prototype[Symbol.iterator]',
  'regexp/flags': 'function (it) { return it.flags; }',
};

const bare = (name: string): string => name.replace(/[-_]/g, '').toLowerCase();

/** The names directly under a path. They come from esfill's features and, to cover ES5, from the running Node. */
function membersOf(path: string[]): string[] {
  const prefix = path.map((part) => `${part}.`).join('');
  const recorded = esfill()
    .features.flatMap(({ names }) => names)
    .filter((name) => name.startsWith(prefix))
    .map((name) => name.slice(prefix.length).split(/[.(]/)[0]);
  const native = path.reduce<unknown>((owner, key) => Object(owner)[key], globalThis);
  return [...new Set([...recorded, ...Object.getOwnPropertyNames(Object(native))])];
}

/** `weak-map` is `WeakMap`, and `get-or-insert` under that is `getOrInsert`. */
function spell(path: string[], name: string): string | undefined {
  return membersOf(path).find((member) => bare(member) === bare(name));
}

function memberValue(owner: string, name: string, isVirtual: boolean): string | undefined {
  const key = isVirtual ? undefined : spell([owner], name);
  if (key) {
    // Programs call these with no receiver.
    return owner === 'Promise'
      ? `function () { return Promise.${key}.apply(typeof this === 'function' ? this : Promise, arguments); }`
      : `${owner}.${key}`;
  }
  const methodKey = spell([owner, 'prototype'], name);
  const symbol = spell(['Symbol'], name);
  if (!methodKey && (!symbol || symbol === 'toStringTag')) return undefined;
  const method = `${owner}.prototype${methodKey ? `.${methodKey}` : `[Symbol.${symbol}]`}`;
  return isVirtual ? method : `Function.prototype.call.bind(${method})`;
}

/** Returns undefined for an entry point that has only side effects, or whose value has no standard counterpart. */
export function valueOf(entry: string): Value | undefined {
  const [, kind = 'stable', ...path] = entry.split('/');
  if (!/^(es|stable|actual|full|features|web)$/.test(kind)) return undefined;
  if (!path.length) return { expression: GLOBAL_OBJECT, members: membersOf([]).filter((name) => /^[A-Z]/.test(name)) };
  const special = OF_THEIR_OWN[path.join('/')];
  if (special) return { expression: special };
  if (path[0] === 'instance') return { expression: `function (it) { return it.${camelCase(path[1])}; }` };
  const [first, ...rest] = /^typed-array\/\w+-(clamped-)?array$/.test(path.join('/')) ? path.slice(1) : path;
  const owner = spell([], first);
  if (!owner) return undefined;
  if (!rest.length || rest[0] === 'constructor') {
    const isFunction = /^[a-z]/.test(owner) && owner !== 'self' && owner !== 'globalThis';
    // A host's functions throw if their receiver is another object, such as a module's exports.
    return isFunction
      ? { expression: `function () { return ${owner}.apply(undefined, arguments); }` }
      : { expression: owner, members: /^[A-Z]/.test(owner) ? membersOf([owner]) : [] };
  }
  const expression =
    rest.at(-1) === 'virtual' ? `${owner}.prototype` : memberValue(owner, rest.at(-1)!, rest.length > 1);
  return expression ? { expression } : undefined;
}
