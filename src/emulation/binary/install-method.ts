import { ELEMENT_TYPES, ValidateTypedArray } from './views';
import { ASSUME_TYPED_ARRAYS, RELY_ON_TYPED_GETTERS } from '../../host/assumptions';
import { globalObject } from '../../host/global';
import type { Feature } from '../../install/feature';
import { installMethod } from '../../install/install';
import { patchValue } from '../../install/patch';

/** If the typed array constructors have no common parent, the method is installed on each of them. */
export function installTypedMethod(feature: Feature, isUnary?: boolean): void {
  // Every method starts with this step. If it throws on the engine's own arrays, no method is better than esfill's.
  if (!ASSUME_TYPED_ARRAYS) ValidateTypedArray(new Uint8Array(1), '');
  installMethod(feature, '', isUnary);
  if (RELY_ON_TYPED_GETTERS || !feature.installed || feature.findOwner() !== Int8Array.prototype) return;
  for (const type of ELEMENT_TYPES) patchValue(globalObject[type + 'Array'].prototype, feature.key, feature.installed);
}

export function installUnaryTypedMethod(feature: Feature): void {
  installTypedMethod(feature, true);
}
