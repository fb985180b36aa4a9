import { getPrototypeOf } from '../host/natives';
import { changePrototype } from '../host/prototypes';
import { asBuiltIn, defineValue } from './define';
import { beforeChange } from './trial';
import type { AnyObject, Callable } from '../types/internal';

// Changes to objects that are not esfill's own. A failed trial reverses each of them.

export function patchValue(owner: object, key: PropertyKey, value: unknown): void {
  beforeChange(owner, key);
  defineValue(owner, key, value);
}

export function patchMethod(owner: object, name: string, algorithm: Callable, isUnary?: boolean): void {
  patchValue(owner, name, asBuiltIn(algorithm, name, isUnary));
}

/** Old WebKit lets some properties be assigned, but neither redefined nor deleted. */
export function patchByAssignment(owner: AnyObject, key: PropertyKey, value: unknown): void {
  const original = owner[key];
  beforeChange(owner, key, () => (owner[key] = original));
  owner[key] = value;
}

export function removeProperty(owner: AnyObject, key: PropertyKey): void {
  beforeChange(owner, key);
  delete owner[key];
}

/** Does nothing where prototypes are fixed for life. */
export function patchPrototype(object: object, prototype: object): void {
  if (!changePrototype) return;
  const original = getPrototypeOf(object);
  beforeChange(object, '', () => changePrototype!(object, original));
  changePrototype(object, prototype);
}
