import { iteratorPrototype } from '../../emulation/iterators/prototypes';
import { RELY_ON_ITERATOR_PROTOTYPE } from '../../host/assumptions';
import { attempt } from '../../host/attempt';
import { typeError } from '../../host/errors';
import { findConstructor, globalObject } from '../../host/global';
import { defineProperty, getPrototypeOf } from '../../host/natives';
import { changePrototype } from '../../host/prototypes';
import { ITERATOR, TO_STRING_TAG } from '../../host/symbols';
import { defineConstructor } from '../../install/define';
import { constructorFeature, constructorPonyfill, type Feature, findWorking } from '../../install/feature';
import { installConstructor } from '../../install/install';
import { defineDataProperty, HasOwnProperty } from '../../operations/objects';
import { requireObject } from '../../operations/testing';
import type { About } from '../../types/internal';
import type { IteratorOf } from '../../types/iteration';

export const about: About = {
  edition: 2025,
  needs: ['symbol/iterator', 'symbol/to-string-tag'],
  names: ['Iterator'],
  coreJs: ['es.iterator.constructor'],
  changes: ['Iterator', 'Iterator.prototype.(constructor|@toStringTag)', '*Iterator.prototype.__proto__'],
};

/** Rhino, and Firefox before 57, have a function of this name that iterates over keys. */
const legacyIterator = findConstructor('Iterator');

/** https://tc39.es/ecma262/#sec-iterator */
function Iterator(this: unknown): unknown {
  if (this instanceof Iterator && getPrototypeOf(this) !== Iterator.prototype) return;
  if (legacyIterator && arguments.length) return legacyIterator.apply(undefined, arguments);
  throw typeError('Iterator', 'it is abstract');
}

/**
 * An accessor, so that objects can still assign their own where the prototype is frozen.
 * https://tc39.es/ecma262/#sec-SetterThatIgnoresPrototypeProperties
 */
function defineOverridable(prototype: object, key: PropertyKey, value: unknown): void {
  defineProperty(prototype, key, {
    configurable: true,
    get: () => value,
    set(this: unknown, own: unknown) {
      const object = requireObject(this === prototype ? null : this, 'Iterator.prototype', 'the receiver');
      if (HasOwnProperty(object, key)) object[key] = own;
      else defineDataProperty(object, key, own);
    },
  });
}

/** V8 3.28 and Rhino give their iterators no common prototype. */
function adoptIterators(name: string): void {
  const prototype = getPrototypeOf(new globalObject[name]()[ITERATOR]());
  if (getPrototypeOf(prototype) === Object.prototype) changePrototype!(prototype, iteratorPrototype());
}

export const feature = constructorFeature(
  () => globalObject,
  'Iterator',
  () => defineConstructor(Iterator, 'Iterator', iteratorPrototype()),
  (found) => [][Symbol.iterator]() instanceof found
);

export function install(feature: Feature): void {
  if (findWorking(feature)) return;
  if (!RELY_ON_ITERATOR_PROTOTYPE) for (const name of ['Array', 'String', 'Map', 'Set']) attempt(adoptIterators, name);
  installConstructor(feature);
  defineOverridable(iteratorPrototype(), 'constructor', Iterator);
  defineOverridable(iteratorPrototype(), TO_STRING_TAG, 'Iterator');
}

/**
 * The abstract parent of all iterators.
 * @example typeof Iterator.prototype; // 'object'
 */
const IteratorPonyfill: abstract new <T>() => IteratorOf<T> = constructorPonyfill(feature);
export { IteratorPonyfill as Iterator };
