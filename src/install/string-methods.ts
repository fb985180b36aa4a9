import { removeProperty } from './patch';
import { ASSUME_ES2015 } from '../host/assumptions';
import { isExtensible } from '../host/natives';
import { type Feature, findWorking } from './feature';
import { installMethod } from './install';

/**
 * Takes a faulty method of strings away, and tells whether a new one is needed. V8 3 calls one that
 * has been overwritten in place thirty times slower.
 */
export function removeFaulty(feature: Feature): boolean {
  if (findWorking(feature)) return false;
  if (!ASSUME_ES2015 && isExtensible(String.prototype)) removeProperty(feature.findOwner(), feature.key);
  return true;
}

/** For a method that strings had in ES5, and that declares every argument which it reads. */
export function replaceStringMethod(feature: Feature): void {
  if (removeFaulty(feature)) installMethod(feature, '', feature.value.length < 2);
}
