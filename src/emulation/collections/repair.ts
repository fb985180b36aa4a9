import { addIterators } from './batch-iterators';
import { fillMap, fillSet } from './construct';
import { keepArraysLocked, mergeZeros, missPrimitives, storeFrozenKeysApart } from './keyed-methods';
import {
  chains,
  equatesZeros,
  findsFrozenKeys,
  iterates,
  leavesArraysFrozen,
  missesPrimitives,
  readsIterables,
} from './probes';
import { attempt } from '../../host/attempt';
import { findConstructor } from '../../host/global';
import { isNativeFunction } from '../../host/natives';
import { adoptPrototype } from '../../host/prototypes';
import { SPECIES, TO_STRING_TAG } from '../../host/symbols';
import { wrapUnseen } from '../../install/disguise';
import { defineReadOnly, defineSpecies } from '../../install/define';
import { type Feature, findWorking } from '../../install/feature';
import { defineGlobal } from '../../install/globals';
import { hideInternalKeys } from '../../install/hide-keys';
import { beforeChange } from '../../install/trial';
import { replaceConstructor, requireFreshReceiver, wrapConstructor } from '../../install/wrap';
import { HasOwnProperty } from '../../operations/objects';
import type { Constructor } from '../../types/internal';

/** This is the last resort, because libraries such as lodash check that these constructors are native. */
export function wrapToReadIterables(Native: Constructor, name: string): void {
  function Collection(this: object): object {
    requireFreshReceiver(this, name);
    const collection = adoptPrototype(new Native(), this);
    (Native.prototype.set ? fillMap : fillSet)(collection, arguments[0], name);
    return collection;
  }
  replaceConstructor(name, (isNativeFunction(Native) ? wrapUnseen : wrapConstructor)(Collection, Native, name));
}

/**
 * Repairs an incomplete native collection in place, so that existing instances stay valid. Installs esfill's own if
 * there is no native one.
 */
function installCollection(feature: Feature, repairMethods: (Native: Constructor, name: string) => void): void {
  const name = feature.key as string;
  const Native = findConstructor(name);
  if (Native && !findWorking(feature)) {
    attempt(() => {
      repairMethods(Native, name);
      if (!attempt(readsIterables, Native)) wrapToReadIterables(Native, name);
    });
  }
  const found = findWorking(feature);
  if (!found) {
    defineGlobal(name, feature.value());
    hideInternalKeys();
  } else if (!HasOwnProperty(found.prototype, TO_STRING_TAG)) {
    beforeChange(found.prototype, TO_STRING_TAG);
    defineReadOnly(found.prototype, TO_STRING_TAG, name);
  }
}

export function installOrderedCollection(feature: Feature): void {
  installCollection(feature, (Native, name) => {
    if (!chains(Native) || !equatesZeros(Native)) mergeZeros(Native.prototype);
    if (!attempt(iterates, Native)) addIterators(Native, name);
  });
  const Collection = findWorking(feature);
  if (HasOwnProperty(Collection, SPECIES)) return;
  beforeChange(Collection, SPECIES);
  defineSpecies(Collection);
}

export function installWeakCollection(feature: Feature): void {
  installCollection(feature, (Native) => {
    // IE 11 loses frozen keys only now and then, so it is recognized by the return value of `set`.
    if (!chains(Native) || !findsFrozenKeys(Native)) storeFrozenKeysApart(Native.prototype);
    if (!attempt(missesPrimitives, Native)) missPrimitives(Native.prototype);
    if (!leavesArraysFrozen(Native)) keepArraysLocked(Native.prototype);
  });
}
