import { fillMap } from '../../emulation/collections/construct';
import { isSoundWeakCollection } from '../../emulation/collections/probes';
import { installWeakCollection } from '../../emulation/collections/repair';
import {
  attachWeakTable,
  defineWeakCollection,
  findWeakRecord,
  setWeakValue,
  type WeakTable,
} from '../../emulation/collections/weak';
import { RELY_ON_COLLECTIONS } from '../../host/assumptions';
import { globalObject } from '../../host/global';
import { constructorFeature, constructorPonyfill } from '../../install/feature';
import { RequireInternalSlot, requireNew } from '../../operations/slots';
import type { WeakMapClass } from '../../types/classes';
import type { WeakMapOf } from '../../types/collections';
import type { About, AnyObject } from '../../types/internal';

export const about: About = {
  edition: 2015,
  needs: ['object/to-string'],
  names: ['WeakMap'],
  coreJs: ['es.weak-map'],
  changes: ['WeakMap', 'WeakMap.prototype.*', 'Object.getOwnPropertyNames', 'Reflect.ownKeys'],
  trial: 'collections',
};

/** https://tc39.es/ecma262/#sec-weakmap.prototype.get */
function get(this: unknown, key: unknown): unknown {
  const table = RequireInternalSlot<WeakTable>(this, 'WeakMap', 'get');
  return findWeakRecord(table, key)?.[table.id];
}

/** https://tc39.es/ecma262/#sec-weakmap.prototype.set */
function set(this: unknown, key: unknown, value: unknown): unknown {
  setWeakValue(RequireInternalSlot(this, 'WeakMap', 'set'), key, value, 'WeakMap.prototype.set');
  return this;
}

function createConstructor(): unknown {
  /** https://tc39.es/ecma262/#sec-weakmap-iterable */
  function WeakMap(this: AnyObject): void {
    requireNew(this, WeakMap, 'WeakMap');
    attachWeakTable('WeakMap', this);
    fillMap(this, arguments[0], 'WeakMap');
  }

  return defineWeakCollection(WeakMap, 'WeakMap', { get, set });
}

export const feature = constructorFeature(() => ({ WeakMap }), 'WeakMap', createConstructor, isSoundWeakCollection);

export const install = installWeakCollection;

/**
 * Maps objects to values that go when their keys do.
 * @example new WeakMap([[Math, 1]]).get(Math); // 1
 */
const WeakMapPonyfill: WeakMapClass = RELY_ON_COLLECTIONS ? globalObject.WeakMap : constructorPonyfill(feature);
type WeakMapPonyfill<K extends WeakKey, V> = WeakMapOf<K, V>;

export { WeakMapPonyfill as WeakMap };
