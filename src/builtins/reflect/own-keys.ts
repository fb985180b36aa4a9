import { ownEmulatedSymbols } from '../../emulation/symbol/symbols';
import { getOwnPropertyNames } from '../../host/natives';
import { defineFeature, ponyfill } from '../../install/feature';
import { installReflect } from '../../install/namespaces';
import { withoutHiddenKeys } from '../../spec/objects';
import { requireObject } from '../../spec/testing';
import type { About } from '../../types/internal';

export const about: About = { edition: 2015 };

/** https://tc39.es/ecma262/#sec-reflect.ownkeys */
function ownKeys(target: unknown): PropertyKey[] {
  const object = requireObject(target, 'Reflect.ownKeys', 'the target');
  return withoutHiddenKeys(getOwnPropertyNames(object)).concat(
    (Object.getOwnPropertySymbols || ownEmulatedSymbols)(object)
  );
}

export const feature = defineFeature(() => Reflect, 'ownKeys', ownKeys);

export const install = installReflect;

/**
 * Lists the own names and symbols of an object.
 * @example reflectOwnKeys({ a: 1 }); // ['a']
 */
export const reflectOwnKeys: (target: object) => (string | symbol)[] = ponyfill(feature);
