import { defineFeature, methodPonyfill } from '../../install/feature';
import { definesStrictly } from '../../install/probes';
import { defineAccessor } from '../../operations/descriptors';
import type { About, Unchecked } from '../../types/internal';

export const about: About = {
  edition: 2017,
  names: ['Object.prototype.__defineSetter__'],
  coreJs: ['es.object.define-setter'],
  trial: 'accessors',
};

/** https://tc39.es/ecma262/#sec-object.prototype.__defineSetter__ */
function __defineSetter__(this: unknown, key: unknown, setter: unknown): void {
  defineAccessor(this, key, 'set', setter, 'Object.prototype.__defineSetter__');
}

export const feature = defineFeature(() => Object.prototype, '__defineSetter__', __defineSetter__, definesStrictly);

/**
 * Gives an object an enumerable setter.
 * @example const box = {}; objectDefineSetter(box, 'a', (n) => (box.b = n)); box.a = 1; box.b; // 1
 */
export const objectDefineSetter: (object: object, key: PropertyKey, setter: (value: Unchecked) => void) => void =
  methodPonyfill(feature);
