import { typeError } from '../host/errors';
import { globalObject } from '../host/global';
import { defineProperty, SCRIPT_MARK } from '../host/natives';
import { asBuiltIn, defineValue } from './define';
import { type Feature, findWorking } from './feature';
import { defineGlobal } from './globals';
import { ToString } from '../operations/conversion';
import { replaceLoneSurrogates } from '../operations/strings';
import type { Callable } from '../types/internal';

export function webFeature(feature: Feature): Feature {
  feature.isWeb = true;
  return feature;
}

/** Lets `detect()` of any copy tell esfill's work from a host's script. */
export function marked<T extends object>(value: T): T {
  defineValue(value, SCRIPT_MARK, true);
  return value;
}

export function installWebFunction(feature: Feature): void {
  if (findWorking(feature)) return;
  const method = marked(asBuiltIn(feature.value, feature.key as string));
  if (feature.findOwner() === globalObject) defineGlobal(feature.key, method);
  else defineValue(feature.findOwner(), feature.key, method);
}

/** A web interface's attributes are enumerable, and libraries copy them with `for…in`. */
export function defineAttribute(prototype: object, name: string, get: Callable, set?: Callable): void {
  defineProperty(prototype, name, { get: marked(get), set, enumerable: true, configurable: true });
}

export function requireArguments(args: IArguments, count: number, method: string): void {
  if (args.length < count) throw typeError(method, 'an argument is missing');
}

/** https://webidl.spec.whatwg.org/#idl-USVString */
export function toUSVString(value: unknown): string {
  return replaceLoneSurrogates(ToString(value), () => '\ufffd');
}
