import { RELY_ON_SET_PROTOTYPE } from './assumptions';
import { attempt } from './attempt';
import { createObject, getOwnPropertyDescriptor, getPrototypeOf } from './natives';
import type { AnyObject } from '../types/internal';

function findPrototypeSetter(): ((object: AnyObject, prototype: object | null) => void) | undefined {
  const accessor = getOwnPropertyDescriptor(Object.prototype, '__proto__');
  // V8 3 has no `__proto__` accessor. It handles that name specially on every object.
  const assign =
    Object.setPrototypeOf ||
    ((object: AnyObject, prototype: object | null): void => {
      if (accessor && accessor.set) accessor.set.call(object, prototype);
      else object.__proto__ = prototype;
    });
  const sample = {};
  assign(sample, Array.prototype);
  return sample instanceof Array ? assign : undefined;
}

/** Undefined where prototypes cannot be changed, as in MuJS and IE 10. */
export const changePrototype: ReturnType<typeof findPrototypeSetter> = RELY_ON_SET_PROTOTYPE
  ? Object.setPrototypeOf
  : attempt(findPrototypeSetter);

/** Gives `instance` the prototype that `new` chose for `receiver`, so that wrapped constructors can be subclassed. */
export function adoptPrototype<T extends object>(instance: T, receiver: object): T {
  const prototype = getPrototypeOf(receiver);
  if (changePrototype && prototype !== getPrototypeOf(instance) && prototype !== Object.prototype)
    changePrototype(instance, prototype);
  return instance;
}

/**
 * Returns the receiver of `new`. If the new target had no prototype, returns an object with the constructor's own
 * prototype.
 */
export function instanceFor(receiver: object, prototype: object): object {
  return getPrototypeOf(receiver) === Object.prototype ? createObject(prototype) : receiver;
}
