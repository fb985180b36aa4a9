import { fillSet } from '../../emulation/collections/construct';
import { isSoundWeakCollection } from '../../emulation/collections/probes';
import { installWeakCollection } from '../../emulation/collections/repair';
import { attachWeakTable, defineWeakCollection, setWeakValue } from '../../emulation/collections/weak';
import { constructorFeature, constructorPonyfill } from '../../install/feature';
import { RequireInternalSlot, requireNew } from '../../operations/slots';
import type { WeakSetClass } from '../../types/classes';
import type { WeakSetOf } from '../../types/collections';
import type { About, AnyObject } from '../../types/internal';

export const about: About = {
  edition: 2015,
  needs: ['object/to-string'],
  names: ['WeakSet'],
  coreJs: ['es.weak-set'],
  changes: ['WeakSet', 'WeakSet.prototype.*', 'Object.getOwnPropertyNames', 'Reflect.ownKeys'],
  trial: 'collections',
};

/** https://tc39.es/ecma262/#sec-weakset.prototype.add */
function add(this: unknown, value: unknown): unknown {
  setWeakValue(RequireInternalSlot(this, 'WeakSet', 'add'), value, true, 'WeakSet.prototype.add');
  return this;
}

function createConstructor(): unknown {
  /** https://tc39.es/ecma262/#sec-weakset-iterable */
  function WeakSet(this: AnyObject): void {
    requireNew(this, WeakSet, 'WeakSet');
    attachWeakTable('WeakSet', this);
    fillSet(this, arguments[0], 'WeakSet');
  }

  return defineWeakCollection(WeakSet, 'WeakSet', { add });
}

export const feature = constructorFeature(() => ({ WeakSet }), 'WeakSet', createConstructor, isSoundWeakCollection);

export const install = installWeakCollection;

/**
 * Holds objects without keeping them alive.
 * @example new WeakSet([Math]).has(Math); // true
 */
const WeakSetPonyfill: WeakSetClass = constructorPonyfill(feature);
type WeakSetPonyfill<T extends WeakKey> = WeakSetOf<T>;

export { WeakSetPonyfill as WeakSet };
