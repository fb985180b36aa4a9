import { upsert } from './shared';
import { defineFeature, methodPonyfill } from '../../install/feature';
import type { Given } from '../../types/arrays';
import type { MapOf } from '../../types/collections';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2026,
  needs: ['map/constructor'],
  names: ['Map.prototype.getOrInsert'],
  coreJs: ['es.map.get-or-insert'],
  declares: 'interface Map<K, V> { getOrInsert(key: K, value: V): V; }',
};

/** https://tc39.es/ecma262/#sec-map.prototype.getorinsert */
function getOrInsert(this: unknown, key: unknown, value: unknown): unknown {
  return upsert(this, key, () => value, 'Map.prototype.getOrInsert');
}

export const feature = defineFeature(() => Map.prototype, 'getOrInsert', getOrInsert);

/**
 * Reads a key's value, first setting it if it is absent.
 * @example mapGetOrInsert(new Map(), 'a', 7); // 7
 */
export const mapGetOrInsert: <K, V>(map: MapOf<K, V>, key: Given<K>, value: Given<V>) => V = methodPonyfill(feature);
