import { hasNativeSymbols, isSymbolKey } from '../../host/symbols';
import { defineFeature, ponyfill } from '../../install/feature';
import { enumerableNames, toKeyedObject, withoutHiddenKeys } from '../../operations/objects';
import { IsObject } from '../../operations/testing';
import type { About } from '../../types/internal';

export const about: About = { edition: 2015, names: ['Object.keys'], coreJs: ['es.object.keys'], trial: 'objects' };

/** https://tc39.es/ecma262/#sec-object.keys */
function keys(object: unknown): string[] {
  const names = enumerableNames(IsObject(object) ? object : toKeyedObject(object, 'Object.keys'));
  // Assigning to Symbol.iterator, or to any emulated symbol while `Symbol` is not installed, creates an enumerable
  // property.
  if (!hasNativeSymbols) for (const name of names) if (isSymbolKey(name)) return withoutHiddenKeys(names);
  return names;
}

export const feature = defineFeature(
  () => Object,
  'keys',
  keys,
  (native) => native('a')[0] === '0'
);

/**
 * Lists the own enumerable names of an object or a primitive.
 * @example objectKeys('ab'); // ['0', '1']
 */
export const objectKeys: (object: NonNullable<unknown>) => string[] = ponyfill(feature);
