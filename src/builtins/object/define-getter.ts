import { defineFeature, methodPonyfill } from '../../install/feature';
import { definesStrictly } from '../../install/probes';
import { defineAccessor } from '../../operations/descriptors';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2017,
  names: ['Object.prototype.__defineGetter__'],
  coreJs: ['es.object.define-getter'],
  trial: 'accessors',
};

/** https://tc39.es/ecma262/#sec-object.prototype.__defineGetter__ */
function __defineGetter__(this: unknown, key: unknown, getter: unknown): void {
  defineAccessor(this, key, 'get', getter, 'Object.prototype.__defineGetter__');
}

export const feature = defineFeature(() => Object.prototype, '__defineGetter__', __defineGetter__, definesStrictly);

/**
 * Gives an object an enumerable getter.
 * @example const box = {}; objectDefineGetter(box, 'a', () => 1); box.a; // 1
 */
export const objectDefineGetter: (object: object, key: PropertyKey, getter: () => unknown) => void =
  methodPonyfill(feature);
