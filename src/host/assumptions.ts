// What the code may take for granted about the engine. As published it takes nothing, and runs on any ES5.1 engine.
// esfill-tools makes true those that hold for all of a build's targets, and the branches that they rule out go.
//
// A build may meet an engine that is older than its targets, so there are two kinds of flag:
// - Code under `ASSUME_` still works on such an engine, though it is less exact in corners.
// - Code under `RELY_ON_` does not. A feature that reaches such code is installed only if the flag's check, in
//   assumption-checks.ts, passes.
// Under either kind, loading a module must not throw.

/** Real symbols. */
export const ASSUME_SYMBOLS: boolean = false;

/** The engine has ES2015's objects and functions, and honours the well-known symbols. */
export const ASSUME_ES2015: boolean = false;

/** A function's name can be changed. The builds of WebKit from just before Safari 10 have the rest of ES2015 without this. */
export const ASSUME_RENAMING: boolean = false;

/** A Promise with a species. */
export const ASSUME_PROMISE: boolean = false;

/** ArrayBuffer, DataView and all nine typed arrays. */
export const ASSUME_TYPED_ARRAYS: boolean = false;

/** ES2018's patterns: `s` and named groups. */
export const ASSUME_NAMED_GROUPS: boolean = false;

/** The arrays and typed arrays of 2021, which sort stably. */
export const ASSUME_RECENT_LISTS: boolean = false;

/** URL and URLSearchParams as browsers have had them since 2018, and a DOMException that can be constructed. */
export const ASSUME_WEB: boolean = false;

/** The host has a URL that works. */
export const ASSUME_HOST_URL: boolean = false;

/** The engine builds stack traces as V8 does. On another engine, the stack of a wrapped error starts inside esfill. */
export const ASSUME_V8: boolean = false;

/** Iterators on arrays, strings and `arguments`. */
export const RELY_ON_ITERATORS: boolean = false;

/** The common parent of those iterators. */
export const RELY_ON_ITERATOR_PROTOTYPE: boolean = false;

/** `Object.setPrototypeOf`. */
export const RELY_ON_SET_PROTOTYPE: boolean = false;

/** The flag `y`. */
export const RELY_ON_STICKY: boolean = false;

/** Map, Set, WeakMap and WeakSet. */
export const RELY_ON_COLLECTIONS: boolean = false;

export const RELY_ON_PROMISE: boolean = false;

/** The common parent of the typed arrays. */
export const RELY_ON_TYPED_PARENT: boolean = false;

/** That parent's getters, which can be called on any value through `Reflect.get`. */
export const RELY_ON_TYPED_GETTERS: boolean = false;

/** AggregateError and `replaceAll`. */
export const RELY_ON_ES2021: boolean = false;

/** The code is a cut script, which exports no ponyfill and runs before the program. */
export const ONLY_INSTALLS: boolean = false;

/** The script is for production, where errors have the right types and no explanations. */
export const OMIT_MESSAGES: boolean = false;

/** The tools write the script in the syntax of ES2015, so a method in an object literal stays a method. */
export const HAS_METHOD_SYNTAX: boolean = false;

// Each of these leaves out a part of a feature, in a script whose program does not ask for it. The records name them.

/** The flags `s` and `y` in the constructor of patterns. */
export const OMIT_PATTERN_FLAGS: boolean = false;

export const OMIT_NAMED_GROUPS: boolean = false;

/** Named groups in a regular expression that has a lookbehind. */
export const OMIT_EMULATED_NAMES: boolean = false;

/** The flags `d` and `u` in such a regular expression. */
export const OMIT_EMULATED_FLAGS: boolean = false;

/** The wrapper of `Symbol` that tells an empty description from none. */
export const OMIT_EMPTY_DESCRIPTIONS: boolean = false;

/** The setters of a repaired URL. The host's own are used instead. */
export const OMIT_URL_SETTERS: boolean = false;

const SYMBOLS = 'symbol/constructor symbol/iterator array/iterator string/iterator object/get-own-property-symbols';
const ES2015 =
  'symbol/constructor symbol/species symbol/to-primitive symbol/to-string-tag symbol/replace array/map object/to-string object/set-prototype-of reflect/own-keys regexp/sticky';
const PROMISE = 'promise/constructor promise/species';
const TYPED_ARRAYS = 'symbol/species typed-array/species typed-array/iterator array-buffer/is-view';
const ES2019 = 'array/flat object/from-entries';
const ES2021 = 'global-this/value aggregate-error/constructor array/sort typed-array/sort typed-array/fill';

/**
 * A fact holds for targets that lack none of these features. `ASSUME_V8` is decided by the targets' names instead.
 * Where many features rely on a fact, it asks for newer ones than it needs, so that a device some years older than the
 * targets still gets them.
 */
export const FEATURES_BEHIND = {
  ASSUME_SYMBOLS: SYMBOLS,
  ASSUME_ES2015: ES2015,
  ASSUME_RENAMING: `${ES2015} object/entries`,
  ASSUME_PROMISE: PROMISE,
  ASSUME_TYPED_ARRAYS: TYPED_ARRAYS,
  ASSUME_NAMED_GROUPS: 'regexp/exec regexp/sticky regexp/dot-all regexp/constructor',
  ASSUME_RECENT_LISTS: ES2021,
  ASSUME_WEB: 'url/constructor url-search-params/constructor dom-exception/constructor',
  ASSUME_HOST_URL: 'url/constructor symbol/species',
  RELY_ON_ITERATORS: SYMBOLS,
  RELY_ON_ITERATOR_PROTOTYPE: `${ES2015} symbol/async-iterator`,
  RELY_ON_SET_PROTOTYPE: ES2015,
  RELY_ON_STICKY: ES2015,
  RELY_ON_COLLECTIONS: 'symbol/species map/constructor set/constructor weak-map/constructor weak-set/constructor',
  RELY_ON_PROMISE: PROMISE,
  RELY_ON_TYPED_PARENT: TYPED_ARRAYS,
  RELY_ON_TYPED_GETTERS: `${TYPED_ARRAYS} ${ES2019}`,
  RELY_ON_ES2021: ES2021,
};
