import { globalObject } from './global';
import { hasPendingJobs, HostEnqueuePromiseJob } from './jobs';
import type { Unchecked } from '../types/internal';

const hostTimeout = globalObject.setTimeout;

const callbacks: (() => void)[] = [];

function runWhenIdle(): void {
  if (hasPendingJobs()) return HostEnqueuePromiseJob(runWhenIdle);
  for (const callback of callbacks.splice(0, callbacks.length)) HostEnqueuePromiseJob(callback);
}

/** Calls back once the program has had its chance to add a handler. */
export function afterPendingJobs(callback: () => void): void {
  if (callbacks.push(callback) === 1) (hostTimeout || HostEnqueuePromiseJob)(runWhenIdle);
}

/** Tells the host's listeners, and returns whether one took care of it. */
function announce(name: string, promise: object, reason: unknown, nodeArguments: unknown[]): boolean {
  const { process, document } = globalObject;
  if (process && process.emit && !document) return process.emit.apply(process, [name as unknown].concat(nodeArguments));
  if (!document) return false;

  const type = name.toLowerCase();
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
  if (announce('unhandledRejection', promise, reason, [reason, promise])) return;
  const { console } = globalObject;
  if (console) (console.error || console.log).call(console, 'Unhandled promise rejection:', reason);
}

export function reportRejectionHandled(promise: object, reason: unknown): void {
  announce('rejectionHandled', promise, reason, [promise]);
}
