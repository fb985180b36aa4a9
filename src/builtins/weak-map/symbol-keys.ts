import { weakKeys } from '../../emulation/collections/weak';
import { RELY_ON_COLLECTIONS } from '../../host/assumptions';
import { throws } from '../../host/attempt';
import { defineFeature, type Feature, findWorking } from '../../install/feature';
import { IsObject, IsSymbol } from '../../operations/testing';
import type { About, Unchecked } from '../../types/internal';

export const about: About = {
  edition: 2023,
  needs: ['weak-map/constructor', 'weak-set/constructor', 'symbol/constructor'],
  names: [],
  syntax: ['new-symbol'],
  coreJs: [],
  datedBy: {
    module: 'es.string.is-well-formed',
    reason: 'core-js has no module for it, and this one is of about the same time.',
  },
};

/** https://tc39.es/ecma262/#sec-canbeheldweakly */
function CanBeHeldWeakly(key: Unchecked): boolean {
  return IsSymbol(key) ? Symbol.keyFor(key) === undefined : IsObject(key);
}

/** Only esfill's own collections can be taught this. A native one that rejects symbols is left as it is. */
export const feature = defineFeature(
  () => ({ works: RELY_ON_COLLECTIONS || !throws(() => new WeakMap().set(Symbol() as never, 0)) || undefined }),
  'works',
  true
);

export function install(feature: Feature): void {
  if (RELY_ON_COLLECTIONS || findWorking(feature)) return;
  weakKeys.canBeHeld = CanBeHeldWeakly;
  feature.installed = true;
}
