import { globalObject } from '../host/global';
import { defineProperty, getOwnPropertyDescriptor } from '../host/natives';
import { patchByAssignment } from './patch';
import { beforeChange } from './trial';

/** A global that is replaced stays as enumerable as it was. */
export function defineGlobal(name: PropertyKey, value: unknown): void {
  try {
    const { enumerable } = getOwnPropertyDescriptor(globalObject, name) || {};
    beforeChange(globalObject, name);
    defineProperty(globalObject, name, { value, writable: true, enumerable, configurable: true });
  } catch {
    // In old WebKit, only assignment can replace a global that comes from an element's id. The same is true of a global
    // `var`.
    patchByAssignment(globalObject, name, value);
  }
}
