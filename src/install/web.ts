import { installWith } from './install';
import { beforeChange } from './trial';
import { ONLY_INSTALLS } from '../host/assumptions';
import { typeError } from '../host/errors';
import { defineProperty, enumerableKeys, SCRIPT_MARK } from '../host/natives';
import { asBuiltIn, defineValue } from './define';
import { type Feature } from './feature';
import { defineGlobal } from './globals';
import { ToString } from '../operations/conversion';
import { defineDataProperty } from '../operations/objects';
import { replaceLoneSurrogates } from '../operations/strings';
import type { Callable } from '../types/internal';

export function webFeature(feature: Feature): Feature {
  if (!ONLY_INSTALLS) feature.isWeb = true;
  return feature;
}

/** Lets `detect()`, in any copy of esfill, tell esfill's functions from host functions written in JavaScript. */
export function marked<T extends object>(value: T): T {
  defineValue(value, SCRIPT_MARK, true);
  return value;
}

function asWebFunction({ value, key }: Feature): Callable {
  return marked(asBuiltIn(value, key as string));
}

/** Installs a global function. */
export function installWebFunction(feature: Feature): void {
  installWith(feature, asWebFunction(feature), (_owner, key, method) => defineGlobal(key, method));
}

/** Installs a method or a static of a web interface. */
export function installOperation(feature: Feature): void {
  installWith(feature, asWebFunction(feature), patchOperation);
}

/** A web interface's methods are enumerable, unlike the language's. */
export function patchOperation(owner: object, name: PropertyKey, method: unknown): void {
  beforeChange(owner, name);
  defineDataProperty(owner, name, method);
}

export function defineOperations(prototype: object, methods: Record<string, Callable>): void {
  for (const name of enumerableKeys(methods)) patchOperation(prototype, name, marked(asBuiltIn(methods[name], name)));
}

/** A web interface's attributes are enumerable, and libraries copy them with `for…in`. */
export function defineAttribute(prototype: object, name: string, get: Callable, set?: Callable): void {
  beforeChange(prototype, name);
  defineProperty(prototype, name, { get: marked(get), set, enumerable: true, configurable: true });
}

export function requireArguments(args: IArguments, count: number, method: string): void {
  if (args.length < count) throw typeError(method, 'an argument is missing');
}

/** https://webidl.spec.whatwg.org/#idl-USVString */
export function toUSVString(value: unknown): string {
  return replaceLoneSurrogates(ToString(value), () => '\ufffd');
}
