import { createObject } from '../host/natives';
import { defineClass, defineGetter } from '../install/define';
import { attachSlots, RequireInternalSlot, requireNew, type Slots } from '../operations/slots';
import { requireCallable, requireObject } from '../operations/testing';
import type { AnyObject, Callable, Constructor } from '../types/internal';

// Shared code for DisposableStack and AsyncDisposableStack.

/** `undefined` stands for a null resource. */
export type Disposer = (() => unknown) | undefined;

export interface StackSlots extends Slots {
  /** Absent once the stack is disposed. */
  disposers: Disposer[] | undefined;
}

/** Takes the disposers, last first, and leaves the stack disposed. */
export function takeDisposers(stack: unknown, kind: string, method: string): Disposer[] {
  const slots = RequireInternalSlot<StackSlots>(stack, kind, method);
  const { disposers = [] } = slots;
  slots.disposers = undefined;
  return disposers.reverse();
}

/** Collects errors, each of which suppresses those before it. */
export function errorCollector(Suppressed: Constructor): { add(error: unknown): void; raise(): void } {
  let errors: unknown[] = [];
  return {
    add(error) {
      errors = [errors.length ? new Suppressed(error, errors[0]) : error];
    },
    raise() {
      if (errors.length) throw errors[0];
    },
  };
}

export function initializeStack(stack: object, constructor: Callable, kind: string): void {
  requireNew(stack, constructor, kind);
  attachSlots<StackSlots>({ kind, owner: stack, disposers: [] });
}

/** Builds everything except the dispose method. `disposerOf` finds a resource's dispose method. */
export function defineStack(
  constructor: Callable,
  kind: string,
  disposerOf: (resource: AnyObject) => Disposer
): AnyObject {
  function pending(stack: unknown, method: string): Disposer[] {
    const { disposers } = RequireInternalSlot<StackSlots>(stack, kind, method);
    if (!disposers) throw new ReferenceError(kind + '.prototype.' + method + ': the stack is disposed');
    return disposers;
  }

  const prototype = defineClass(constructor, kind, {
    use(resource: unknown) {
      pending(this, 'use').push(
        resource == null ? undefined : disposerOf(requireObject(resource, kind, 'the resource'))
      );
      return resource;
    },
    adopt(value: unknown, onDispose: unknown) {
      pending(this, 'adopt').push(requireCallable(onDispose, kind, 'the callback').bind(undefined, value));
      return value;
    },
    defer(onDispose: unknown) {
      pending(this, 'defer').push(requireCallable(onDispose, kind, 'the callback'));
    },
    move() {
      pending(this, 'move');
      const disposers = takeDisposers(this, kind, 'move').reverse();
      return attachSlots<StackSlots>({ kind, owner: createObject(prototype), disposers }).owner;
    },
  });
  defineGetter(prototype, 'disposed', function () {
    return !RequireInternalSlot<StackSlots>(this, kind, 'disposed').disposers;
  });
  return prototype;
}
