/** Features by a module of core-js that engines got right no earlier than them. */
const BY_MODULE = {
  'es.symbol': `array/shift json/parse string/anchor string/big string/blink string/bold string/fixed string/fontcolor string/fontsize string/italics
    string/link string/small string/strike string/sub string/sup`,
  'es.array.species':
    'array-buffer/slice array-buffer/species typed-array/filter typed-array/map typed-array/slice typed-array/species',
  'es.object.values': 'string/normalize',
  'es.regexp.dot-all': 'math/cbrt string/substr typed-array/subarray typed-array/to-locale-string',
  'es.promise.all-settled': 'promise/all promise/race',
  'es.map.get-or-insert': 'weak-map/symbol-keys',
  'es.regexp.escape': 'typed-array/with',
};

/** The modules that stand in where esfill probes for more than core-js does, or core-js has none. */
export function stricterModulesOf(id: string): string[] {
  return Object.entries(BY_MODULE).flatMap(([module, ids]) => (ids.split(/\s+/).includes(id) ? module : []));
}
