import { typeError } from '../host/errors';
import { defineProperty } from '../host/natives';
import type { Callable, Unchecked } from '../types/internal';

/** ES5 has no private state, so it goes in one property that is not enumerable. */
export const SLOTS = 'slots\ufe0d';

export interface Slots {
  kind: string;
  /** Distinguishes the object itself from an object that inherits from it. */
  owner: object;
}

/** Whether a property name is one of esfill's own, which end in U+FE0D. */
export function isInternalKey(name: string): boolean {
  return name.charCodeAt(name.length - 1) === 0xfe0d;
}

export function attachSlots<T extends Slots>(slots: T): T {
  defineProperty(slots.owner, SLOTS, { value: slots });
  return slots;
}

export function getSlots<T extends Slots>(value: Unchecked, kind: string): T | undefined {
  const slots = value && value[SLOTS];
  return slots && slots.owner === value && slots.kind === kind ? slots : undefined;
}

/** https://tc39.es/ecma262/#sec-requireinternalslot */
export function RequireInternalSlot<T extends Slots>(value: Unchecked, kind: string, method: string): T {
  // This inlines `getSlots`, because every collection method runs it and calls are slow on interpreters.
  const slots = value && value[SLOTS];
  if (slots && slots.owner === value && slots.kind === kind) return slots;
  throw typeError(kind + '.prototype.' + method, 'the receiver is not of that type');
}

/** Stands in for a check of `new.target`: subclasses compiled to ES5 call their parent on a fresh instance. */
export function requireNew(receiver: unknown, constructor: Callable, name: string): void {
  if (!(receiver instanceof constructor) || getSlots(receiver, name))
    throw typeError(name, "the constructor needs 'new'");
}
