import { getPrototypeOf } from '../host/natives';
import { changePrototype } from '../host/prototypes';
import { asBuiltIn, defineValue } from './define';
import { beforeChange } from './trial';
import type { AnyObject, Callable } from '../types/internal';

// All changes to objects that esfill does not own go through here, so that a failed trial can reverse them.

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

/** Does nothing on an engine where prototypes cannot be changed. */
export function patchPrototype(object: object, prototype: object): void {
  if (!changePrototype) return;
  const original = getPrototypeOf(object);
  beforeChange(object, '', () => changePrototype!(object, original));
  changePrototype(object, prototype);
}
