import { upsert } from './shared';
import { defineFeature, methodPonyfill } from '../../install/feature';
import type { Given } from '../../types/arrays';
import type { MapOf } from '../../types/collections';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2026,
  needs: ['map/constructor'],
  names: ['Map.prototype.getOrInsertComputed'],
  coreJs: ['es.map.get-or-insert-computed'],
  declares: 'interface Map<K, V> { getOrInsertComputed(key: K, compute: (key: K) => V): V; }',
};

/** https://tc39.es/ecma262/#sec-map.prototype.getorinsertcomputed */
function getOrInsertComputed(this: unknown, key: unknown, callback: unknown): unknown {
  return upsert(this, key, callback, 'Map.prototype.getOrInsertComputed');
}

export const feature = defineFeature(() => Map.prototype, 'getOrInsertComputed', getOrInsertComputed);

/**
 * Reads a key's value, first setting it to what `compute` returns if it is absent.
 * @example mapGetOrInsertComputed(new Map(), 'a', () => 7); // 7
 */
export const mapGetOrInsertComputed: <K, V>(
  map: MapOf<K, V>,
  key: Given<K>,
  compute: (key: Given<K>) => Given<V>
) => V = methodPonyfill(feature);
