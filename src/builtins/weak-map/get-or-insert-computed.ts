import { upsert } from './shared';
import { defineFeature, methodPonyfill } from '../../install/feature';
import type { Given } from '../../types/arrays';
import type { WeakMapOf } from '../../types/collections';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2026,
  needs: ['weak-map/constructor'],
  names: ['WeakMap.prototype.getOrInsertComputed'],
  coreJs: ['es.weak-map.get-or-insert-computed'],
  declares: 'interface WeakMap<K, V> { getOrInsertComputed(key: K, compute: (key: K) => V): V; }',
};

/** https://tc39.es/ecma262/#sec-weakmap.prototype.getorinsertcomputed */
function getOrInsertComputed(this: unknown, key: unknown, callback: unknown): unknown {
  return upsert(this, key, callback, 'WeakMap.prototype.getOrInsertComputed');
}

export const feature = defineFeature(() => WeakMap.prototype, 'getOrInsertComputed', getOrInsertComputed);

/**
 * Reads a key's value, first setting it to what `compute` returns if it is absent.
 * @example weakMapGetOrInsertComputed(new WeakMap(), Math, () => 7); // 7
 */
export const weakMapGetOrInsertComputed: <K extends WeakKey, V>(
  map: WeakMapOf<K, V>,
  key: Given<K>,
  compute: (key: Given<K>) => Given<V>
) => V = methodPonyfill(feature);
