import { ONLY_INSTALLS } from '../host/assumptions';
import { UNSCOPABLES } from '../host/symbols';
import type { Feature } from './feature';
import { installMethod } from './install';
import type { AnyObject } from '../types/internal';

/** Inside `with (list)`, a new method must not hide a variable of its name. A cut script has `array/unscopables` for that. */
export function installUnscopableMethod(feature: Feature, isUnary?: boolean): void {
  installMethod(feature, '', isUnary);
  const unscopables = !ONLY_INSTALLS && feature.installed && (Array.prototype as AnyObject)[UNSCOPABLES];
  if (unscopables) unscopables[feature.key] = true;
}

export function installUnaryUnscopableMethod(feature: Feature): void {
  installUnscopableMethod(feature, true);
}
