import { ownEmulatedSymbols } from '../../emulation/symbol/symbols';
import { boundBuiltIn } from '../../install/disguise';
import { asBuiltIn } from '../../install/define';
import { defineFeature, type Feature, ponyfill } from '../../install/feature';
import { installValue } from '../../install/install';
import { ensureReflect } from '../../install/namespaces';
import { ownVisibleNames } from '../../operations/objects';
import { requireObject } from '../../operations/testing';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  names: ['Reflect.ownKeys'],
  coreJs: ['es.reflect.own-keys'],
  changes: ['Reflect', 'Reflect.ownKeys'],
};

/** https://tc39.es/ecma262/#sec-reflect.ownkeys */
function ownKeys(target: unknown): PropertyKey[] {
  const object = requireObject(target, 'Reflect.ownKeys', 'the target');
  const names: PropertyKey[] = ownVisibleNames(object);
  const symbols = (Object.getOwnPropertySymbols || ownEmulatedSymbols)(object);
  return symbols.length ? names.concat(symbols) : names;
}

export const feature = defineFeature(() => Reflect, 'ownKeys', ownKeys);

/** Vue checks this function's source to decide whether the engine has symbols. */
export function install(feature: Feature): void {
  ensureReflect();
  installValue(feature, boundBuiltIn(asBuiltIn(ownKeys, 'ownKeys', true), 'ownKeys'));
}

/**
 * Lists the own names and symbols of an object.
 * @example reflectOwnKeys({ a: 1 }); // ['a']
 */
export const reflectOwnKeys: (target: object) => (string | symbol)[] = ponyfill(feature);
