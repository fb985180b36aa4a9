// What the code may take for granted about the engine. As published it takes nothing, and runs on any ES5.1 engine.
// esfill-tools makes true those that hold for all of a build's targets, and the branches that they rule out go.

/** Real symbols, and iterators on arrays, strings and `arguments`. */
export const ASSUME_SYMBOLS: boolean = false;

/** ES2015's objects and functions: the engine heeds the well-known symbols and `y`, and has Reflect and Proxy. */
export const ASSUME_ES2015: boolean = false;

/** Map, Set, WeakMap and WeakSet. */
export const ASSUME_COLLECTIONS: boolean = false;

export const ASSUME_PROMISE: boolean = false;

/** ArrayBuffer, DataView and all nine typed arrays, with their common parent. */
export const ASSUME_TYPED_ARRAYS: boolean = false;

/** ES2018's patterns: `s` and named groups. */
export const ASSUME_NAMED_GROUPS: boolean = false;

/** Of the editions up to ES2021: stable sorting, `globalThis` and AggregateError. */
export const ASSUME_ES2021: boolean = false;

/** URL and URLSearchParams as browsers have had them since 2018, and a DOMException that can be constructed. */
export const ASSUME_WEB: boolean = false;

/** V8's way with stacks. On another engine all still works, but the stack of a wrapped error starts in esfill. */
export const ASSUME_V8: boolean = false;

/** A fact holds for the targets that lack none of these features. `ASSUME_V8` goes by their names. */
export const FEATURES_BEHIND = {
  ASSUME_SYMBOLS: 'symbol/constructor symbol/iterator array/iterator string/iterator object/get-own-property-symbols',
  ASSUME_ES2015:
    'symbol/constructor symbol/species symbol/to-primitive symbol/to-string-tag symbol/replace array/map object/to-string object/set-prototype-of reflect/own-keys regexp/sticky',
  ASSUME_COLLECTIONS: 'symbol/species map/constructor set/constructor weak-map/constructor weak-set/constructor',
  ASSUME_PROMISE: 'promise/constructor promise/species',
  ASSUME_TYPED_ARRAYS: 'symbol/species typed-array/species typed-array/iterator array-buffer/is-view',
  ASSUME_NAMED_GROUPS: 'regexp/exec regexp/sticky regexp/dot-all regexp/constructor',
  ASSUME_WEB: 'url/constructor url-search-params/constructor dom-exception/constructor',
  ASSUME_ES2021: 'global-this/value aggregate-error/constructor array/sort typed-array/sort typed-array/fill',
};

/** A cut build asks this first, and does nothing on an engine that is below its targets. */
export function meetsAssumptions(): boolean {
  try {
    return !!(
      (ASSUME_ES2015
        ? Array[Symbol.species] && Proxy
        : (!ASSUME_SYMBOLS || typeof Symbol() === 'symbol') &&
          (!ASSUME_COLLECTIONS || WeakSet) &&
          (!ASSUME_PROMISE || Promise) &&
          (!ASSUME_TYPED_ARRAYS || Int8Array.from)) &&
      (!ASSUME_NAMED_GROUPS || new RegExp('(?<a>)', 's')) &&
      (!ASSUME_ES2021 || globalThis.AggregateError)
    );
  } catch {
    return false;
  }
}
