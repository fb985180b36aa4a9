import type { EngineName } from '../runners/catalog';

/** A test counts if it is in a group, is not skipped, is admitted, and passes on the reference engine once lowered to ES5. */
export interface Scope {
  /** Patterns for the start of a path under test/. */
  groups: Record<string, string[]>;
  skip: RegExp;
  admits(features: string[]): boolean;
  /** Absent where no engine has all of the scope. */
  reference?: EngineName;
  script: string;
  lastEdition: number;
}

const SKIP = /_FIXTURE|BigInt|bigint|detach|resiz|sab\b|maxByteLength/;

const ES2019_FEATURES =
  `ArrayBuffer Array.prototype.flat Array.prototype.flatMap Array.prototype.includes Array.prototype.values
  arrow-function class computed-property-names const DataView default-parameters destructuring-assignment
  destructuring-binding exponentiation for-in-order for-of Float32Array Float64Array generators
  Int8Array Int16Array Int32Array let Map object-rest object-spread Object.fromEntries Object.is
  optional-catch-binding Promise Promise.prototype.finally Reflect Reflect.construct Reflect.set
  Reflect.setPrototypeOf regexp-dotall regexp-lookbehind regexp-named-groups regexp-unicode-property-escapes rest-parameters Set stable-array-sort
  stable-typedarray-sort string-trimming String.fromCodePoint String.prototype.endsWith String.prototype.includes
  String.prototype.trimEnd String.prototype.trimStart super Symbol Symbol.asyncIterator Symbol.hasInstance
  Symbol.isConcatSpreadable Symbol.iterator Symbol.match Symbol.prototype.description Symbol.replace
  Symbol.search Symbol.species Symbol.split Symbol.toPrimitive Symbol.toStringTag Symbol.unscopables
  template TypedArray u180e Uint8Array Uint16Array Uint32Array Uint8ClampedArray WeakMap WeakSet
  well-formed-json-stringify __proto__ __getter__ __setter__`.split(/\s+/);

const LATER_FEATURES =
  `globalThis Promise.allSettled String.prototype.matchAll Symbol.matchAll String.prototype.replaceAll
  Promise.any AggregateError Array.prototype.at String.prototype.at TypedArray.prototype.at Object.hasOwn error-cause
  array-find-from-last change-array-by-copy symbols-as-weakmap-keys array-grouping promise-with-resolvers
  String.prototype.isWellFormed String.prototype.toWellFormed set-methods promise-try RegExp.escape Array.fromAsync upsert
  regexp-match-indices`.split(/\s+/);

const LATER_SYNTAX = ['async-functions', 'async-iteration'];

/** The built-ins that complete `core-js/stable`. */
const RECENT_FEATURES =
  `iterator-helpers iterator-chunking iterator-includes Iterator.prototype.join iterator-sequencing joint-iteration
  explicit-resource-management json-parse-with-source Error.isError Math.sumPrecise Float16Array uint8array-base64
  arraybuffer-transfer`.split(/\s+/);

/** Admits a test that needs one of `features`, and otherwise only earlier features. */
const needingOneOf =
  (features: string[], ...before: string[][]) =>
  (needed: string[]): boolean =>
    needed.some((feature) => features.includes(feature)) &&
    needed.every((feature) => [features, ...before].flat().includes(feature));

export const SCOPES: Record<string, Scope> = {
  es2019: {
    groups: {
      object: [
        'built-ins/Object/(assign|is|setPrototypeOf|getOwnPropertySymbols|entries|values|fromEntries|getOwnPropertyDescriptors|keys|getOwnPropertyNames|getPrototypeOf|freeze|seal|preventExtensions|isFrozen|isSealed|isExtensible)/',
        'built-ins/Object/prototype/(toString|__[a-zA-Z]+__)/',
        'built-ins/JSON/(stringify/|Symbol)',
      ],
      array: [
        'built-ins/Array/(from|of|Symbol.species)/',
        'built-ins/Array/prototype/(copyWithin|fill|find|findIndex|entries|keys|values|includes|flat|flatMap|sort|concat|slice|splice|Symbol.iterator|Symbol.unscopables)/',
        'built-ins/Array/prototype/(map|filter)/create-',
        'built-ins/ArrayIteratorPrototype/',
      ],
      string: [
        'built-ins/String/(raw|fromCodePoint)/',
        'built-ins/String/prototype/(codePointAt|includes|startsWith|endsWith|repeat|padStart|padEnd|trimStart|trimEnd|normalize|Symbol.iterator)/',
        'built-ins/StringIteratorPrototype/',
        'annexB/built-ins/String/prototype/',
      ],
      number: [
        'built-ins/Number/(isFinite|isInteger|isNaN|isSafeInteger|parseFloat|parseInt|EPSILON|M.._SAFE_INTEGER|string-)',
        'built-ins/Math/(acosh|asinh|atanh|cbrt|clz32|cosh|expm1|fround|hypot|imul|log10|log1p|log2|sign|sinh|tanh|trunc|Symbol)',
      ],
      collections: ['built-ins/(Map|Set|WeakMap|WeakSet|MapIteratorPrototype|SetIteratorPrototype)/'],
      promise: ['built-ins/Promise/'],
      symbol: [
        'built-ins/Symbol/',
        'built-ins/Date/prototype/Symbol.toPrimitive/',
        'built-ins/Function/prototype/Symbol.hasInstance/',
      ],
      reflect: ['built-ins/Reflect/'],
      regexp: [
        'built-ins/RegExp/(named-groups|dotall|Symbol.species)/',
        'built-ins/RegExp/(from-regexp-like|call_with_)',
        'built-ins/RegExp/prototype/(flags|sticky|dotAll|exec|test|toString|Symbol.(match|replace|search|split))/',
        'built-ins/String/prototype/(match|replace|search|split)/',
      ],
      lookbehind: ['built-ins/RegExp/lookBehind/'],
      unicode: ['built-ins/RegExp/(unicode_|prototype/unicode/)', 'language/literals/regexp/u-'],
      // Each of these matches all of Unicode several times, so this is a sample of the kinds of property.
      properties: [
        'built-ins/RegExp/property-escapes/character-class',
        'built-ins/RegExp/property-escapes/generated/(Any|ASCII|Dash|White_Space|Regional_Indicator).js',
        'built-ins/RegExp/property-escapes/generated/General_Category_-_(Control|Private_Use|Titlecase_Letter|Surrogate).js',
        'built-ins/RegExp/property-escapes/generated/Script(_Extensions)?_-_(Cyrillic|Gothic|Greek).js',
      ],
      'typed-array': ['built-ins/(TypedArray|ArrayBuffer)/', 'built-ins/TypedArrayConstructors/(ctors|from|of)/'],
    },
    skip: SKIP,
    admits: (features) => features.every((feature) => ES2019_FEATURES.includes(feature)),
    reference: 'node',
    script: 'dist/esfill.es2019.min.js',
    lastEdition: 2019,
  },
  later: {
    groups: {
      array: ['built-ins/Array/'],
      'typed-array': ['built-ins/TypedArray/'],
      indices: ['built-ins/RegExp/match-indices/'],
      string: ['built-ins/(String|RegExp|RegExpStringIteratorPrototype)/'],
      object: ['built-ins/(Object|global|Symbol)/'],
      error: ['built-ins/(Error|NativeErrors|AggregateError)/'],
      promise: ['built-ins/Promise/'],
      collections: ['built-ins/(Map|Set|WeakMap|WeakSet)/'],
    },
    skip: new RegExp(SKIP.source + '|property-escapes|unicodeSets'),
    admits: needingOneOf(LATER_FEATURES, ES2019_FEATURES, LATER_SYNTAX),
    reference: 'node-26',
    script: 'dist/esfill.min.js',
    lastEdition: Infinity,
  },
  recent: {
    groups: {
      iterator: ['built-ins/(Iterator|AsyncIteratorPrototype)/'],
      disposal: ['built-ins/(DisposableStack|AsyncDisposableStack|SuppressedError|Symbol)/'],
      json: ['built-ins/JSON/'],
      error: ['built-ins/Error/'],
      number: ['built-ins/(Math|DataView)/'],
      bytes: ['built-ins/(Uint8Array|ArrayBuffer)/'],
    },
    skip: SKIP,
    admits: needingOneOf(RECENT_FEATURES, ES2019_FEATURES, LATER_FEATURES, LATER_SYNTAX),
    script: 'dist/esfill.min.js',
    lastEdition: Infinity,
  },
};
