import { throws } from '../../host/attempt';
import { defineFeature, ponyfill } from '../../install/feature';
import { installReflect } from '../../install/namespaces';
import { CreateListFromArrayLike } from '../../operations/functions';
import { requireCallable } from '../../operations/testing';
import type { About, Unchecked } from '../../types/internal';

export const about: About = {
  edition: 2015,
  names: ['Reflect.apply'],
  coreJs: ['es.reflect.apply'],
  changes: ['Reflect', 'Reflect.apply'],
  trial: 'reflection',
};

/** https://tc39.es/ecma262/#sec-reflect.apply */
function apply(target: unknown, thisArg: unknown, args: unknown): unknown {
  return Function.prototype.apply.call(
    requireCallable(target, 'Reflect.apply', 'the target'),
    thisArg,
    CreateListFromArrayLike(args, 'Reflect.apply')
  );
}

// Edge 14 and Duktape do not require the list of arguments.
export const feature = defineFeature(
  () => Reflect,
  'apply',
  apply,
  (native) => throws(() => native(Boolean))
);

export const install = installReflect;

/**
 * Calls a function with a receiver and a list of arguments.
 * @example reflectApply(Math.max, null, [1, 2]); // 2
 */
export const reflectApply: {
  <This, Args extends readonly unknown[], Result>(
    target: (this: This, ...args: Args) => Result,
    thisArg: This,
    args: Readonly<Args>
  ): Result;
  (target: CallableFunction, thisArg: unknown, args: ArrayLike<unknown>): Unchecked;
} = ponyfill(feature);
