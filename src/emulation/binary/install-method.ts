import { ELEMENT_TYPES } from './views';
import { ASSUME_RECENT_LISTS } from '../../host/assumptions';
import { globalObject } from '../../host/global';
import type { Feature } from '../../install/feature';
import { installMethod } from '../../install/install';
import { patchValue } from '../../install/patch';

/** Where the kinds of typed array have no common parent, and have not been given one, each gets the method. */
export function installTypedMethod(feature: Feature, isUnary?: boolean): void {
  installMethod(feature, '', isUnary);
  if (ASSUME_RECENT_LISTS || !feature.installed || feature.findOwner() !== Int8Array.prototype) return;
  for (const type of ELEMENT_TYPES) patchValue(globalObject[type + 'Array'].prototype, feature.key, feature.installed);
}

export function installUnaryTypedMethod(feature: Feature): void {
  installTypedMethod(feature, true);
}
