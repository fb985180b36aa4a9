import { removeProperty } from './patch';
import { ASSUME_ES2015, ONLY_INSTALLS } from '../host/assumptions';
import { isExtensible } from '../host/natives';
import { HostSymbol } from '../host/symbols';
import { defineConstant } from './define';
import { type Feature, findWorking } from './feature';
import { installMethod } from './install';
import { afterTrial } from './trial';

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

/** A method that delegates to its argument comes with the symbol of the same name, if the engine has symbols. */
export function installDelegatingMethod(feature: Feature): void {
  replaceStringMethod(feature);
  const name = feature.key as string;
  // A cut script has the symbol if the program names it.
  if (!ONLY_INSTALLS && feature.installed && HostSymbol && !HostSymbol[name])
    afterTrial(() => defineConstant(HostSymbol, name, HostSymbol.for('Symbol.' + name)));
}
