import { removeProperty } from './patch';
import { ASSUME_ES2015 } from '../host/assumptions';
import { isExtensible } from '../host/natives';
import { type Feature, findWorking } from './feature';
import { installMethod } from './install';

/**
 * Deletes a faulty string method, and returns whether a new one is needed. On V8 3, a method that is overwritten in
 * place is thirty times slower to call.
 */
export function removeFaulty(feature: Feature): boolean {
  if (findWorking(feature)) return false;
  if (!ASSUME_ES2015 && isExtensible(String.prototype)) removeProperty(feature.findOwner(), feature.key);
  return true;
}

/** Replaces an ES5 string method with one that declares a parameter for every argument that it reads. */
export function replaceStringMethod(feature: Feature): void {
  if (removeFaulty(feature)) installMethod(feature, '', feature.value.length < 2);
}
