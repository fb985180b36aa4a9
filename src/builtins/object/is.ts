import { defineFeature, ponyfill } from '../../install/feature';
import { SameValue } from '../../operations/testing';
import type { About } from '../../types/internal';

export const about: About = { edition: 2015, names: ['Object.is'], coreJs: ['es.object.is'] };

/** https://tc39.es/ecma262/#sec-object.is */
function is(x: unknown, y: unknown): boolean {
  return SameValue(x, y);
}

export const feature = defineFeature(() => Object, 'is', is);

/**
 * Like `===`, but `NaN` is itself and `0` is not `-0`.
 * @example objectIs(0, -0); // false
 */
export const objectIs: (x: unknown, y: unknown) => boolean = ponyfill(feature);
