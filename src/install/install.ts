import { beforeChange, isOnTrial } from './trial';
import { ASSUME_ES2015 } from '../host/assumptions';
import { attempt } from '../host/attempt';
import { keepFast } from '../host/natives';
import { asBuiltIn, defineConstant, defineGetter, defineReadOnly, defineValue } from './define';
import { type Feature, findWorking, type GetterFeature } from './feature';
import { defineGlobal } from './globals';

/**
 * Installs a value. Unless a trial is running, the original is restored if the replacement fails the probe too, and an
 * addition is removed if it throws on the probe's input, since programs test for a method and then call it.
 */
function put(feature: Feature, value: unknown, define: typeof defineValue): void {
  const { key } = feature;
  const owner = feature.findOwner();
  const original = owner[key];
  beforeChange(owner, key);
  define(owner, key, value);
  // This is set first, so that a probe with side effects can recognize esfill's own function and skip them.
  feature.installed = value;
  const isSound =
    isOnTrial() ||
    (ASSUME_ES2015
      ? !original || findWorking(feature)
      : attempt(() => !feature.probe || feature.probe(value) || !original));
  if (!isSound) {
    feature.installed = undefined;
    if (ASSUME_ES2015 || original) define(owner, key, original);
    else delete owner[key];
  }
  if (!ASSUME_ES2015) keepFast(owner);
}

/** What a feature's `auto` entry does, unless its module exports an `install` of its own. */
export function installMethod(feature: Feature, name?: string, isUnary?: boolean): void {
  if (!findWorking(feature))
    put(feature, asBuiltIn(feature.value, name || (feature.key as string), isUnary), defineValue);
}

/** The build uses this instead of `installMethod` for an algorithm that reads one argument at most. */
export function installUnaryMethod(feature: Feature): void {
  installMethod(feature, '', true);
}

/** Installs a value as it is, with the attributes that `define` gives. */
export function installWith(feature: Feature, value: unknown, define: typeof defineValue): void {
  if (!findWorking(feature)) put(feature, value, define);
}

export function installValue(feature: Feature, value?: unknown): void {
  installWith(feature, value || feature.value, defineValue);
}

export function installReadOnly(feature: Feature): void {
  installWith(feature, feature.value, defineReadOnly);
}

export function installConstant(feature: Feature): void {
  installWith(feature, feature.value, defineConstant);
}

export function installGetter(feature: GetterFeature, name?: string): void {
  if (findWorking(feature)) return;
  beforeChange(feature.holder(), feature.name);
  defineGetter(feature.holder(), feature.name, feature.value, name);
  feature.installed = feature.value;
}

export function installConstructor(feature: Feature): void {
  if (!findWorking(feature)) defineGlobal(feature.key, feature.value());
}
