import { defineFeature, ponyfill } from '../../install/feature';
import { acceptsPrimitives } from '../../install/probes';
import { isTrueObject } from '../../operations/testing';
import type { About } from '../../types/internal';

export const about: About = { edition: 2015, names: ['Object.freeze'], coreJs: ['es.object.freeze'], trial: 'locks' };

const nativeFreeze = Object.freeze;

/** https://tc39.es/ecma262/#sec-object.freeze */
function freeze(value: unknown): unknown {
  return isTrueObject(value) ? nativeFreeze(value) : value;
}

export const feature = defineFeature(() => Object, 'freeze', freeze, acceptsPrimitives);

/**
 * Freezes an object, and returns a primitive as it is.
 * @example objectFreeze(7); // 7
 */
export const objectFreeze: ObjectConstructor['freeze'] = ponyfill(feature);
