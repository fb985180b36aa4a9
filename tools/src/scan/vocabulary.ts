// Which features each name in a program calls for.
import { allIds, idsOf } from '../catalog';

const words = (text: string): string[] => text.trim().split(/\s+/);
const camelCase = (name: string): string => name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());

const OWNERS: Record<string, string> = {
  array: 'Array',
  'array-buffer': 'ArrayBuffer',
  json: 'JSON',
  map: 'Map',
  math: 'Math',
  number: 'Number',
  object: 'Object',
  promise: 'Promise',
  reflect: 'Reflect',
  regexp: 'RegExp',
  string: 'String',
  symbol: 'Symbol',
};

const SPELLINGS: Record<string, string> = {
  'date/to-json': 'toJSON',
  'number/epsilon': 'EPSILON',
  'number/max-safe-integer': 'MAX_SAFE_INTEGER',
  'number/min-safe-integer': 'MIN_SAFE_INTEGER',
  'number/is-nan': 'isNaN',
  'object/define-getter': '__defineGetter__',
  'object/define-setter': '__defineSetter__',
  'object/lookup-getter': '__lookupGetter__',
  'object/lookup-setter': '__lookupSetter__',
};

const STATIC =
  /^(json|math|number|reflect)\/|^object\/(?!define-|lookup-)|^symbol\/(?!description)|\/(from|of|from-async|raw|from-code-point|group-by|is-view|escape)$|^promise\/(?!finally)/;

/**
 * Features that no name calls for by itself. Those that only teach an ES5 method a later protocol
 * come with whatever sets that protocol off, in `byPath` below.
 */
const UNNAMED =
  /(?<!^symbol)\/(species|iterator|unscopables|to-string-tag|to-primitive|has-instance|to-string)$|\/(constructor|then|cause|value|frozen-keys|symbol-keys)$|^typed-array|^array\/(concat|filter|map|slice|splice)$|^(string|regexp)\/(match|replace|search|split|exec|test)$|^regexp\/match-all/;

export const ITERATION = ['symbol/iterator', 'dom-collections/iterator'];
export const PROMISE = ['promise/constructor'];
export const ARRAY_SPECIES = words('array/concat array/filter array/map array/slice array/splice');
export const TYPED_ARRAYS = words('Int8 Uint8 Uint8Clamped Int16 Uint16 Int32 Uint32 Float32 Float64').map(
  (type) => `${type}Array`
);

export interface Vocabulary {
  /** By a global or its static: `Map`, `Object.entries`. */
  byPath: Map<string, string[]>;
  /** By the name of a property of anything: `flat`. */
  byMember: Map<string, string[]>;
}

function compile(): Vocabulary {
  const typed = [...idsOf('typed-array'), ...idsOf('array-buffer')];
  const byPath = new Map<string, string[]>([
    ['parseInt', ['number/parse-int']],
    ['parseFloat', ['number/parse-float']],
    ['JSON.stringify', ['date/to-json']],
    ['globalThis', ['global-this/value']],
    ['AggregateError', ['aggregate-error/constructor']],
    ['ArrayBuffer', ['array-buffer/constructor', 'array-buffer/slice']],
    ['DataView', ['data-view/constructor']],
    ['Map', ['map/constructor']],
    ['Set', ['set/constructor']],
    ['WeakMap', ['weak-map/constructor', 'weak-map/frozen-keys']],
    ['WeakSet', ['weak-set/constructor', 'weak-map/frozen-keys']],
    ['Promise', PROMISE],
    ['Symbol', ['symbol/constructor', 'object/get-own-property-symbols']],
    ['Symbol.iterator', ITERATION],
    ['Symbol.species', [...ARRAY_SPECIES, 'promise/then', 'regexp/species']],
    ['Symbol.isConcatSpreadable', ['array/concat']],
    ['Symbol.toStringTag', words('object/to-string math/to-string-tag json/to-string-tag')],
    ['Symbol.toPrimitive', ['date/to-primitive']],
    ['Symbol.hasInstance', ['function/has-instance']],
    ['Symbol.unscopables', ['array/unscopables']],
    ['Symbol.matchAll', ['string/match-all']],
    ['Object.prototype.toString', ['object/to-string']],
    ...words('match replace search split').map((name): [string, string[]] => [`Symbol.${name}`, [`string/${name}`]]),
    ...[...TYPED_ARRAYS, 'TextEncoder'].map((name): [string, string[]] => [name, typed]),
  ]);
  const byMember = new Map<string, string[]>([
    ['forEach', ['dom-collections/iterator']],
    // These hand out typed arrays.
    ...words('getImageData createImageData getChannelData').map((name): [string, string[]] => [name, typed]),
  ]);

  for (const id of allIds().filter((id) => !UNNAMED.test(id))) {
    const [builtIn, name] = id.split('/');
    const key = SPELLINGS[id] ?? camelCase(name);
    const [table, entry] = STATIC.test(id) ? [byPath, `${OWNERS[builtIn]}.${key}`] : [byMember, key];
    table.set(entry, [...(table.get(entry) ?? []), id]);
  }
  byMember.delete('slice');
  return { byPath, byMember };
}

let compiled: Vocabulary | undefined;

export function vocabulary(): Vocabulary {
  return (compiled ??= compile());
}
