import { fillSet } from '../../emulation/collections/construct';
import { defineOrderedCollection, iterateOverValues } from '../../emulation/collections/ordered';
import { isSoundCollection } from '../../emulation/collections/probes';
import { installOrderedCollection } from '../../emulation/collections/repair';
import { createTable, setEntry } from '../../emulation/collections/table';
import { RELY_ON_COLLECTIONS } from '../../host/assumptions';
import { globalObject } from '../../host/global';
import { constructorFeature, constructorPonyfill } from '../../install/feature';
import { attachSlots, RequireInternalSlot, requireNew } from '../../operations/slots';
import type { SetClass } from '../../types/classes';
import type { SetOf } from '../../types/collections';
import type { About, AnyObject } from '../../types/internal';

export const about: About = {
  edition: 2015,
  needs: ['object/to-string'],
  names: ['Set'],
  coreJs: ['es.set'],
  changes: ['Set', 'Set.@species', 'Set.prototype.*', 'Object.getOwnPropertyNames', 'Reflect.ownKeys'],
  trial: 'collections',
};

/** https://tc39.es/ecma262/#sec-set.prototype.add */
function add(this: unknown, value: unknown): unknown {
  setEntry(RequireInternalSlot(this, 'Set', 'add'), value, value === 0 ? 0 : value);
  return this;
}

function createConstructor(): unknown {
  /** https://tc39.es/ecma262/#sec-set-iterable */
  function Set(this: AnyObject): void {
    requireNew(this, Set, 'Set');
    attachSlots(createTable('Set', this));
    fillSet(this, arguments[0], 'Set');
  }

  defineOrderedCollection(Set, 'Set', { add });
  iterateOverValues(Set.prototype);
  return Set;
}

export const feature = constructorFeature(() => ({ Set }), 'Set', createConstructor, isSoundCollection);

export const install = installOrderedCollection;

/**
 * Holds distinct values of any type, in order of insertion.
 * @example new Set([1, 1, 2]).size; // 2
 */
const SetPonyfill: SetClass = RELY_ON_COLLECTIONS ? globalObject.Set : constructorPonyfill(feature);
type SetPonyfill<T> = SetOf<T>;

export { SetPonyfill as Set };
