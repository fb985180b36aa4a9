import { globalObject } from '../host/global';
import { classOf } from '../host/natives';
import { UNSCOPABLES } from '../host/symbols';
import type { Feature } from './feature';
import { defineGlobal } from './globals';
import { installMethod } from './install';
import type { AnyObject } from '../types/internal';

export function ensureReflect(): void {
  // An element whose id is `Reflect` is a global too.
  if (['Object', 'Reflect'].indexOf(classOf(globalObject.Reflect)) < 0) defineGlobal('Reflect', {});
}

/** Installs one function of `Reflect`, and `Reflect` itself if this is the first. */
export function installReflect(feature: Feature): void {
  ensureReflect();
  installMethod(feature);
}

/** Installs an array method that came after ES2019, whose names `array/unscopables` does not list. */
export function installUnscopable(feature: Feature): void {
  installMethod(feature);
  const unscopables = (Array.prototype as AnyObject)[UNSCOPABLES];
  if (feature.installed && unscopables) unscopables[feature.key] = true;
}
