import { globalObject } from '../host/global';
import { keepFast } from '../host/natives';
import { asBuiltIn, defineGetter, defineValue } from './define';
import { type Feature, findWorking, type GetterFeature } from './feature';

/** Runs one feature's installer. A frozen owner must not stop the others; `detect()` tells what is left. */
export function attempt(install: () => void): void {
  try {
    install();
  } catch {
    // Nothing to undo.
  }
}

/** What a feature's `auto` entry does, unless its module exports an `install` of its own. */
export function installMethod(feature: Feature, name = feature.key as string): void {
  if (findWorking(feature)) return;
  attempt(() => {
    const method = asBuiltIn(feature.value, name);
    defineValue(feature.owner(), feature.key, method);
    feature.installed = method;
    keepFast(feature.owner());
  });
}

/** Installs a value as it is, with the attributes that `define` gives. */
export function installValue(feature: Feature, define: typeof defineValue, value: unknown = feature.value): void {
  if (findWorking(feature)) return;
  define(feature.owner(), feature.key, value);
  feature.installed = value;
  keepFast(feature.owner());
}

export function installGetter(feature: GetterFeature, name?: string): void {
  if (findWorking(feature)) return;
  defineGetter(feature.holder(), feature.name, feature.value, name);
  feature.installed = feature.value;
}

export function installConstructor(feature: Feature): void {
  if (!findWorking(feature)) defineValue(globalObject, feature.key as string, feature.value());
}
