import { globalObject } from './global';
import type { Unchecked } from '../types/internal';

/** Tells the host's listeners, and returns whether one took care of it. */
function announce(nodeEvent: [name: string, ...unknown[]], promise: object, reason: unknown): unknown {
  const { process, document } = globalObject;
  if (!document) return process && process.emit && process.emit.apply(process, nodeEvent);

  const type = nodeEvent[0].toLowerCase();
  const event = document.createEvent('Event');
  event.initEvent(type, false, true);
  event.promise = promise;
  event.reason = reason;
  globalObject.dispatchEvent(event);
  // A browser without the event does not know its handler attribute either.
  const handler = globalObject['on' + type];
  if (handler && !globalObject.PromiseRejectionEvent) handler(event);
  return event.defaultPrevented;
}

export function reportUnhandledRejection(promise: object, reason: Unchecked): void {
  if (announce(['unhandledRejection', reason, promise], promise, reason)) return;
  const { console } = globalObject;
  if (console) (console.error || console.log).call(console, 'Unhandled promise rejection:', reason);
}

export function reportRejectionHandled(promise: object, reason: unknown): void {
  announce(['rejectionHandled', promise], promise, reason);
}
