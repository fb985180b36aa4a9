import { attempt } from './attempt';
import { globalObject } from './global';
import type { AnyObject } from '../types/internal';

function createEvent(type: string, cancelable: boolean): AnyObject {
  const { document } = globalObject;
  // An old worker has no `Event`.
  if (!document?.createEvent) return new (globalObject.Event || globalObject.MessageEvent)(type, { cancelable });
  const event = document.createEvent('Event');
  event.initEvent(type, false, cancelable);
  return event;
}

/** Notifies the listeners of a page, a worker or Node, and returns whether one of them handled the event. */
function announce(nodeEvent: [name: string, ...unknown[]], promise: object, reason: unknown): unknown {
  const type = nodeEvent[0].toLowerCase();
  const isCancelable = type === 'unhandledrejection';
  const event = globalObject.dispatchEvent && attempt(() => createEvent(type, isCancelable));
  if (!event) {
    const { process } = globalObject;
    return process && process.emit && process.emit.apply(process, nodeEvent);
  }
  event.promise = promise;
  event.reason = reason;
  globalObject.dispatchEvent(event);
  // A browser without the event does not know its handler attribute either.
  const handler = !globalObject.PromiseRejectionEvent && globalObject['on' + type];
  if (typeof handler === 'function' && handler.call(globalObject, event) === false) event.preventDefault();
  return event.defaultPrevented;
}

export function reportUnhandledRejection(promise: object, reason: unknown): void {
  if (announce(['unhandledRejection', reason, promise], promise, reason)) return;
  const { console } = globalObject;
  const log = console && (console.error || console.log);
  if (log) log.call(console, 'Unhandled promise rejection:', reason);
}

export function reportRejectionHandled(promise: object, reason: unknown): void {
  announce(['rejectionHandled', promise], promise, reason);
}
