import { fillMap } from '../../emulation/collections/construct';
import { defineOrderedCollection } from '../../emulation/collections/ordered';
import { isSoundCollection } from '../../emulation/collections/probes';
import { installOrderedCollection } from '../../emulation/collections/repair';
import { createTable, findEntry, setEntry } from '../../emulation/collections/table';
import { RELY_ON_COLLECTIONS } from '../../host/assumptions';
import { globalObject } from '../../host/global';
import { constructorFeature, constructorPonyfill } from '../../install/feature';
import { attachSlots, RequireInternalSlot, requireNew } from '../../operations/slots';
import type { MapClass } from '../../types/classes';
import type { MapOf } from '../../types/collections';
import type { About, AnyObject } from '../../types/internal';

export const about: About = {
  edition: 2015,
  needs: ['object/to-string'],
  names: ['Map'],
  coreJs: ['es.map'],
  changes: ['Map', 'Map.@species', 'Map.prototype.*', 'Object.getOwnPropertyNames', 'Reflect.ownKeys'],
  trial: 'collections',
};

/** https://tc39.es/ecma262/#sec-map.prototype.get */
function get(this: unknown, key: unknown): unknown {
  const entry = findEntry(RequireInternalSlot(this, 'Map', 'get'), key);
  return entry && entry.value;
}

/** https://tc39.es/ecma262/#sec-map.prototype.set */
function set(this: unknown, key: unknown, value: unknown): unknown {
  setEntry(RequireInternalSlot(this, 'Map', 'set'), key, value);
  return this;
}

function createConstructor(): unknown {
  /** https://tc39.es/ecma262/#sec-map-iterable */
  function Map(this: AnyObject): void {
    requireNew(this, Map, 'Map');
    attachSlots(createTable('Map', this));
    fillMap(this, arguments[0], 'Map');
  }

  return defineOrderedCollection(Map, 'Map', { get, set });
}

export const feature = constructorFeature(() => ({ Map }), 'Map', createConstructor, isSoundCollection);

export const install = installOrderedCollection;

/**
 * Maps keys of any type to values, in order of insertion.
 * @example new Map([['a', 1]]).get('a'); // 1
 */
const MapPonyfill: MapClass = RELY_ON_COLLECTIONS ? globalObject.Map : constructorPonyfill(feature);
type MapPonyfill<K, V> = MapOf<K, V>;

export { MapPonyfill as Map };
