import { defineFeature, ponyfill } from '../../install/feature';
import { acceptsPrimitives } from '../../install/probes';
import { isTrueObject } from '../../operations/testing';
import type { About } from '../../types/internal';

export const about: About = { edition: 2015, names: ['Object.seal'], coreJs: ['es.object.seal'], trial: 'locks' };

const nativeSeal = Object.seal;

/** https://tc39.es/ecma262/#sec-object.seal */
function seal(value: unknown): unknown {
  return isTrueObject(value) ? nativeSeal(value) : value;
}

export const feature = defineFeature(() => Object, 'seal', seal, acceptsPrimitives);

/**
 * Seals an object, and returns a primitive as it is.
 * @example objectSeal(7); // 7
 */
export const objectSeal: <T>(value: T) => T = ponyfill(feature);
