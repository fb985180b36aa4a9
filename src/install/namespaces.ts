import { wellKnownSymbol } from '../emulation/symbol/symbols';
import { globalObject } from '../host/global';
import { isExtensible } from '../host/natives';
import { defineValue, returnThis } from './define';
import { defineFeature, type Feature, findWorking, getterFeature, type GetterFeature } from './feature';
import { installGetter, installMethod } from './install';
import { SPECIES, UNSCOPABLES } from '../spec/symbols';
import type { AnyObject } from '../types/internal';

/** Installs one function of `Reflect`, and `Reflect` itself if this is the first. */
export function installReflect(feature: Feature): void {
  if (!globalObject.Reflect) defineValue(globalObject, 'Reflect', {});
  installMethod(feature);
}

/** Installs an array method that came after ES2019, whose names `array/unscopables` does not list. */
export function installUnscopable(feature: Feature): void {
  installMethod(feature);
  const unscopables = (Array.prototype as AnyObject)[UNSCOPABLES];
  if (feature.installed && unscopables) unscopables[feature.key] = true;
}

/** A well-known symbol as a feature. */
export function symbolFeature(name: string, key: symbol): Feature {
  return defineFeature(() => Symbol, name, wellKnownSymbol(name, key));
}

export function speciesFeature(findConstructor: () => object): GetterFeature {
  return getterFeature(findConstructor, SPECIES, returnThis);
}

export function installSpecies(feature: GetterFeature): void {
  installGetter(feature, '[Symbol.species]');
}

/** Takes a faulty method of strings away. V8 3 calls one that has been overwritten in place thirty times slower. */
export function removeFaulty(feature: Feature): void {
  if (!findWorking(feature) && isExtensible(String.prototype)) delete feature.findOwner()[feature.key];
}

/** For a method that strings had in ES5, and that declares every argument which it reads. */
export function replaceStringMethod(feature: Feature): void {
  removeFaulty(feature);
  installMethod(feature, '', feature.value.length < 2);
}
