import { RELY_ON_SET_PROTOTYPE } from './assumptions';
import { attempt } from './attempt';
import { createObject, getOwnPropertyDescriptor, getPrototypeOf } from './natives';
import type { AnyObject } from '../types/internal';

function findPrototypeSetter(): ((object: AnyObject, prototype: object | null) => void) | undefined {
  const accessor = getOwnPropertyDescriptor(Object.prototype, '__proto__');
  // V8 3 has no accessor: there the name is magic on every object.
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

/** Absent where an object's prototype is fixed for life: MuJS, IE 10. */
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

/** The receiver of `new`, unless its new target had no prototype to give: then the constructor's own stands in. */
export function instanceFor(receiver: object, prototype: object): object {
  return getPrototypeOf(receiver) === Object.prototype ? createObject(prototype) : receiver;
}
