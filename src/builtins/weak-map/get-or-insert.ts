import { upsert } from './shared';
import { defineFeature, methodPonyfill } from '../../install/feature';
import type { Given } from '../../types/arrays';
import type { WeakMapOf } from '../../types/collections';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2026,
  needs: ['weak-map/constructor'],
  names: ['WeakMap.prototype.getOrInsert'],
  coreJs: ['es.weak-map.get-or-insert'],
  declares: 'interface WeakMap<K, V> { getOrInsert(key: K, value: V): V; }',
};

/** https://tc39.es/ecma262/#sec-weakmap.prototype.getorinsert */
function getOrInsert(this: unknown, key: unknown, value: unknown): unknown {
  return upsert(this, key, () => value, 'WeakMap.prototype.getOrInsert');
}

export const feature = defineFeature(() => WeakMap.prototype, 'getOrInsert', getOrInsert);

/**
 * Reads a key's value, first setting it if it is absent.
 * @example weakMapGetOrInsert(new WeakMap(), Math, 7); // 7
 */
export const weakMapGetOrInsert: <K extends WeakKey, V>(map: WeakMapOf<K, V>, key: Given<K>, value: Given<V>) => V =
  methodPonyfill(feature);
