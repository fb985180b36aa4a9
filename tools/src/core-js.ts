// How core-js's modules and esfill's features correspond.
import { createRequire } from 'node:module';
import { allIds } from './catalog';

const require = createRequire(import.meta.url);

export type Support = Record<string, string | undefined>;

/** The first version of each engine that does not need a module. */
export const SUPPORT: Record<string, Support> = require('core-js-compat/data.json');

/** The modules behind each of core-js's entry points. */
export const ENTRIES: Record<string, string[]> = require('core-js-compat/entries.json');

const TYPED_ARRAYS = 'int8 uint8 uint8-clamped int16 uint16 int32 uint32 float32 float64'
  .split(' ')
  .map((type) => `es.typed-array.${type}-array`);

/** Features whose modules are not simply `es.<built-in>.<name>`. */
const IRREGULAR: Record<string, string[]> = {
  'aggregate-error/constructor': ['es.aggregate-error'],
  'array-buffer/species': ['es.array-buffer.slice'],
  'array/entries': ['es.array.iterator'],
  'array/keys': ['es.array.iterator'],
  'array/shift': [],
  'array/values': ['es.array.iterator'],
  'array/unscopables': ['es.array.unscopables.flat', 'es.array.unscopables.flat-map'],
  'data-view/constructor': ['es.data-view'],
  'dom-collections/iterator': ['web.dom-collections.iterator', 'web.dom-collections.for-each'],
  'error/cause': ['es.error.cause', 'es.aggregate-error.cause'],
  'global-this/value': ['es.global-this'],
  'json/parse': [],
  'map/constructor': ['es.map'],
  'number/parse-float': ['es.number.parse-float', 'es.parse-float'],
  'number/parse-int': ['es.number.parse-int', 'es.parse-int'],
  'object/get-own-property-symbols': ['es.symbol'],
  'promise/all': ['es.promise'],
  'promise/constructor': ['es.promise'],
  'promise/race': ['es.promise'],
  'promise/reject': ['es.promise'],
  'promise/resolve': ['es.promise'],
  'promise/species': ['es.promise'],
  'promise/then': ['es.promise'],
  'regexp/match': ['es.string.match'],
  'regexp/match-all': ['es.string.match-all'],
  'regexp/replace': ['es.string.replace'],
  'regexp/search': ['es.string.search'],
  'regexp/species': ['es.regexp.constructor'],
  'regexp/split': ['es.string.split'],
  'set/constructor': ['es.set'],
  'string/at': ['es.string.at-alternative'],
  'string/normalize': [],
  'string/trim-left': ['es.string.trim-start'],
  'string/trim-right': ['es.string.trim-end'],
  'symbol/constructor': ['es.symbol'],
  'typed-array/constructor': TYPED_ARRAYS,
  'typed-array/entries': ['es.typed-array.iterator'],
  'typed-array/keys': ['es.typed-array.iterator'],
  'typed-array/species': ['es.typed-array.slice'],
  'typed-array/values': ['es.typed-array.iterator'],
  'weak-map/constructor': ['es.weak-map'],
  'weak-map/frozen-keys': ['es.weak-map'],
  'weak-map/symbol-keys': [],
  'weak-set/constructor': ['es.weak-set'],
};

export function modulesOf(id: string): string[] {
  const regular = `es.${id.replace('/', '.')}`;
  return IRREGULAR[id] ?? [regular, `${regular}.v2`].filter((name) => name in SUPPORT);
}

export function featuresOf(module: string): string[] {
  // Proposals that have since become standard keep their old names too.
  const names = [module, module.replace(/^esnext\./, 'es.')];
  return allIds().filter((id) => modulesOf(id).some((name) => names.includes(name)));
}

const ES5 = 'ES5.1 has it; the module is for ES3 engines, or for a corner that later editions changed';

/** The modules up to ES2019 that have no feature, and why an ES5.1 engine does without. */
export const NOT_NEEDED: Record<string, string> = {
  ...Object.fromEntries(
    `array.every array.for-each array.index-of array.is-array array.join array.last-index-of
      array.some date.now date.to-iso-string date.to-string error.to-string function.bind
      number.to-exponential number.to-fixed number.to-precision object.create object.define-properties object.define-property`
      .split(/\s+/)
      .map((name) => [`es.${name}`, ES5])
  ),
  'es.array.push': 'ES5.1 has it; the module is for lengths past 2 ** 32 and for a read-only length',
  'es.date.get-year': 'in Annex B of ES5.1 already, and optional outside browsers',
  'es.date.set-year': 'in Annex B of ES5.1 already, and optional outside browsers',
  'es.date.to-gmt-string': 'in Annex B of ES5.1 already, and optional outside browsers',
  'es.escape': 'in Annex B of ES5.1 already, and optional outside browsers',
  'es.unescape': 'in Annex B of ES5.1 already, and optional outside browsers',
  'es.object.proto':
    'an engine that can change a prototype has `__proto__`, and no library can add it to one that cannot',
};
