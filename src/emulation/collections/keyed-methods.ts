import { isArray, isExtensible } from '../../host/natives';
import { patchMethod } from '../../install/patch';
import { IsObject } from '../../operations/testing';
import type { AnyObject, Callable, Constructor } from '../../types/internal';

// Repairs of the methods that take a key, on a native collection's prototype.

type Repair = (collection: object, native: Callable, key: unknown, value: unknown, name: string) => unknown;

const ADDERS = ['set', 'add'];
const KEYED_METHODS = ADDERS.concat('get', 'has', 'delete');

function wrapMethods(prototype: AnyObject, names: string[], repair: Repair): void {
  names.forEach((name) => {
    const native = prototype[name];
    function set(this: object, key: unknown, value: unknown): unknown {
      repair(this, native, key, value, name);
      return this;
    }
    function unary(this: object, key: unknown): unknown {
      const result = repair(this, native, key, undefined, name);
      return name === 'add' ? this : result;
    }
    if (native) patchMethod(prototype, name, name === 'set' ? set : unary, name !== 'set');
  });
}

/**
 * IE 11 and V8 3.28 treat -0 and 0 as different keys. IE 11's `add` and `set` also return undefined, which each of
 * these repairs fixes.
 */
export function mergeZeros(prototype: AnyObject): void {
  wrapMethods(prototype, KEYED_METHODS, (collection, native, key, value) =>
    native.call(collection, key === 0 ? 0 : key, value)
  );
}

/** V8 3.28's weak collections throw when asked for a primitive key. */
export function missPrimitives(prototype: AnyObject): void {
  wrapMethods(prototype, ['get', 'has', 'delete'], (collection, native, key) =>
    native.call(collection, IsObject(key) ? key : {})
  );
}

/** Edge 18 and earlier unfreeze an array that is used as a weak key. */
export function keepArraysLocked(prototype: AnyObject): void {
  wrapMethods(prototype, ADDERS, (collection, native, key, value) => {
    const lock = isArray(key) && (Object.isFrozen(key) ? Object.freeze : Object.isSealed(key) && Object.seal);
    native.call(collection, key, value);
    if (lock) lock(key);
  });
}

/** IE 11's WeakMap loses frozen keys. They go into a separate table, which holds them strongly. */
export function storeFrozenKeysApart(prototype: AnyObject): void {
  const { has, get, set } = prototype;
  const shelves = new (prototype.constructor as Constructor)();
  wrapMethods(prototype, KEYED_METHODS, (collection, native, key, value, name) => {
    if (!IsObject(key) || isExtensible(key) || has.call(collection, key)) return native.call(collection, key, value);
    let shelf = get.call(shelves, collection);
    if (!shelf) set.call(shelves, collection, (shelf = new Map()));
    return shelf[name](key, value);
  });
}
