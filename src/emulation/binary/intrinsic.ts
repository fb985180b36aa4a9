import { setElements, subarrayOf } from './methods';
import { ELEMENT_TYPES, nativeKinds, readView, typedArrayName, VIEW_FIELDS } from './views';
import { RELY_ON_TYPED_GETTERS, RELY_ON_TYPED_PARENT } from '../../host/assumptions';
import { attempt, throws } from '../../host/attempt';
import { typeError } from '../../host/errors';
import { globalObject } from '../../host/global';
import { createObject, defineProperty, getOwnPropertyDescriptor, getPrototypeOf } from '../../host/natives';
import { changePrototype } from '../../host/prototypes';
import { TO_STRING_TAG } from '../../host/symbols';
import { defineConstructor, defineGetter, defineMethod, defineValue } from '../../install/define';
import { patchByAssignment, patchPrototype, removeProperty } from '../../install/patch';
import { beforeChange } from '../../install/trial';
import { HasOwnProperty, OwnPropertyKeys } from '../../operations/objects';
import type { AnyObject, Constructor } from '../../types/internal';

// %TypedArray%, the abstract parent of the nine constructors.

function isIntrinsicPrototype(prototype: object): boolean {
  return prototype !== Object.prototype && HasOwnProperty(prototype, 'constructor');
}

/** Returns the object that holds the typed array methods. V8 before 4.9 has a copy of them on each type's prototype. */
export function typedArrayPrototype(): AnyObject {
  const shared = getPrototypeOf(Int8Array.prototype);
  return RELY_ON_TYPED_GETTERS || isIntrinsicPrototype(shared) ? shared : Int8Array.prototype;
}

export function typedArrayParent(): AnyObject {
  return typedArrayPrototype().constructor;
}

export function hasIntrinsic(Kind: Constructor): boolean {
  return isIntrinsicPrototype(getPrototypeOf(Kind.prototype));
}

/** https://tc39.es/ecma262/#sec-%typedarray% */
function TypedArray(): never {
  throw typeError('TypedArray', 'it is abstract');
}

/** Adds the getters that the shared prototype lacks. */
export function completeIntrinsic(prototype: object): void {
  // Node 0.10 assigns these to each instance, which an inherited getter would prevent.
  const kind = nativeKinds.Int8Array;
  const areOnInstances = kind && HasOwnProperty(new kind.Native(0), 'buffer');
  VIEW_FIELDS.forEach((field) => {
    if (areOnInstances || HasOwnProperty(prototype, field)) return;
    beforeChange(prototype, field);
    defineGetter(prototype, field, function () {
      return readView(this, field, 'TypedArray.prototype.' + field);
    });
  });
  if (HasOwnProperty(prototype, TO_STRING_TAG)) return;
  beforeChange(prototype, TO_STRING_TAG);
  defineGetter(
    prototype,
    TO_STRING_TAG,
    function () {
      return typedArrayName(this);
    },
    '[Symbol.toStringTag]'
  );
}

let intrinsic: AnyObject | undefined;

/** The engine's %TypedArray%, or else one of esfill's. */
export function findIntrinsic(): AnyObject {
  if (RELY_ON_TYPED_PARENT) return typedArrayParent();
  const kind = nativeKinds.Int8Array;
  if (kind && hasIntrinsic(kind.Native)) return getPrototypeOf(kind.Native.prototype).constructor;
  if (!intrinsic) {
    // Qt keeps the methods on a shared prototype that has no constructor.
    const prototype = createObject(kind ? getPrototypeOf(kind.Native.prototype) : Object.prototype);
    defineValue(prototype, 'constructor', TypedArray);
    defineMethod(prototype, 'set', setElements);
    defineMethod(prototype, 'subarray', subarrayOf);
    completeIntrinsic(prototype);
    intrinsic = defineConstructor(TypedArray, 'TypedArray', prototype);
  }
  return intrinsic!;
}

/**
 * Makes a native type's prototype inherit from %TypedArray%.prototype, and moves its methods there. The native
 * constructor's parent is not changed, because Node 4's Buffer inherits from it and would get a wrong species.
 */
export function adoptNativeKind(Native: AnyObject, parent: AnyObject): void {
  const { prototype } = Native;
  if (!changePrototype || getPrototypeOf(prototype) === parent.prototype) return;
  patchPrototype(prototype, parent.prototype);
  for (const name of ['from', 'of']) if (Native[name] && !parent[name]) defineValue(parent, name, Native[name]);
  OwnPropertyKeys(prototype).forEach((key) => {
    if (key === 'constructor' || key === 'BYTES_PER_ELEMENT') return;
    if (!HasOwnProperty(parent.prototype, key))
      defineProperty(parent.prototype, key, getOwnPropertyDescriptor(prototype, key)!);
    // PhantomJS lets them be overwritten, but not deleted.
    if (throws(() => removeProperty(prototype, key)))
      attempt(() => patchByAssignment(prototype, key, parent.prototype[key]));
  });
}

/** Where a constructor cannot inherit, each gets its own copy of a static. */
export function shareStatic(key: PropertyKey): void {
  if (RELY_ON_TYPED_PARENT) return;
  const descriptor = getOwnPropertyDescriptor(typedArrayParent(), key);
  for (const type of ELEMENT_TYPES) {
    const Kind = globalObject[type + 'Array'];
    if (descriptor && !(key in Kind)) defineProperty(Kind, key, descriptor);
  }
}
