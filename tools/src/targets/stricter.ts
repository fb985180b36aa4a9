/**
 * Where esfill probes for more than core-js does, or core-js has no module: a module that engines
 * got right no earlier than the feature.
 */
export const STRICTER: Record<string, string[] | undefined> = {
  'promise/all': ['es.promise.all-settled'],
  'promise/race': ['es.promise.all-settled'],
  'string/normalize': ['es.array.includes', 'es.object.values'],
  'weak-map/symbol-keys': ['es.array.from-async'],
};
