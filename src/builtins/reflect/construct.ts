import { typeError } from '../../host/errors';
import { createObject, isNativeFunction, SCRIPT_MARK } from '../../host/natives';
import { adoptPrototype } from '../../host/prototypes';
import { defineFeature, ponyfill } from '../../install/feature';
import { installReflect } from '../../install/namespaces';
import { constructWith, CreateListFromArrayLike } from '../../operations/functions';
import { IsConstructor, IsObject } from '../../operations/testing';
import type { About, Callable, Unchecked } from '../../types/internal';

export const about: About = {
  edition: 2015,
  names: ['Reflect.construct'],
  syntax: ['extends'],
  coreJs: ['es.reflect.construct'],
  changes: ['Reflect', 'Reflect.construct'],
};

const METHOD = 'Reflect.construct';

function requireConstructor(value: unknown, role: string): Callable {
  if (!IsConstructor(value)) throw typeError(METHOD, role + ' is not a constructor');
  return value as Callable;
}

/** Built-ins, bound functions and classes create their own instance, so they must be called with `new`. */
function needsNew(target: Callable): boolean {
  return (
    SCRIPT_MARK in target ||
    isNativeFunction(target) ||
    Function.prototype.toString.call(target).slice(0, 5) === 'class'
  );
}

/** https://tc39.es/ecma262/#sec-reflect.construct */
function construct(target: unknown, argumentsList: unknown): unknown {
  const constructor = requireConstructor(target, 'the target');
  const newTarget = arguments.length > 2 ? requireConstructor(arguments[2], 'the new target') : constructor;
  const args = CreateListFromArrayLike(argumentsList, METHOD);
  if (newTarget === constructor) return constructWith(constructor, args);

  const { prototype } = newTarget;
  const instance = createObject(IsObject(prototype) ? prototype : Object.prototype);
  if (needsNew(constructor)) return adoptPrototype(constructWith(constructor, args), instance);
  const result = Function.prototype.apply.call(constructor, instance, args);
  return IsObject(result) ? result : instance;
}

// Duktape refuses a new target, and Edge 14 ignores it.
export const feature = defineFeature(
  () => Reflect,
  'construct',
  construct,
  (native) => native(function Blank() {}, [], Array) instanceof Array
);

export const install = installReflect;

/**
 * Does what `new` does, with the prototype of `newTarget` if there is one.
 * @example reflectConstruct(Date, [7]).getTime(); // 7
 */
export const reflectConstruct: {
  <Args extends readonly unknown[], Result>(
    target: new (...args: Args) => Result,
    args: Readonly<Args>,
    newTarget?: NewableFunction
  ): Result;
  (target: CallableFunction | NewableFunction, args: ArrayLike<unknown>, newTarget?: NewableFunction): Unchecked;
} = ponyfill(feature);
