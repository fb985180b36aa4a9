import { attempt } from './attempt';
import { globalObject } from './global';
import type { AnyObject } from '../types/internal';

/** A link in the queue. It holds what it needs to run, which saves a closure. */
export interface Job {
  perform(): void;
  next: Job | undefined;
}

export function jobOf(perform: () => void): Job {
  return { perform, next: undefined };
}

/** The job that ran last, or an empty one. The pending jobs follow it. */
let current = jobOf(Boolean);
let newest = current;
let isRunRequested = false;

type Scheduler = (run: () => void) => void;

function schedulerOf(owner: AnyObject, name: string): Scheduler | undefined {
  return attempt(() => (typeof owner[name] === 'function' ? owner[name] : undefined));
}

const hostTimeout = schedulerOf(globalObject, 'setTimeout');

function observeText(): Scheduler {
  const Observer = globalObject.MutationObserver || globalObject.WebKitMutationObserver;
  const node = globalObject.document.createTextNode('');
  let changes = 0;
  new Observer(runPendingJobs).observe(node, { characterData: true });
  return () => {
    node.data = ++changes;
  };
}

/** An embedder may add timers after esfill has loaded, or never. */
function tryLateTimer(run: () => void): void {
  isRunRequested = !!globalObject.setTimeout;
  if (isRunRequested) globalObject.setTimeout(run, 0);
}

/** Finds the host's quickest way to schedule a callback. It is captured at load, so fake timers do not affect it. */
function findScheduler(): Scheduler {
  return (
    attempt(observeText) ||
    schedulerOf(globalObject.process, 'nextTick') ||
    // This is not the first choice: on a host without Promise it is probably a polyfill, and may be built on esfill's
    // Promise.
    schedulerOf(globalObject, 'queueMicrotask') ||
    schedulerOf(globalObject, 'setImmediate') ||
    hostTimeout ||
    tryLateTimer
  );
}

let schedule: Scheduler;

export function prepareJobs(): void {
  schedule = findScheduler();
}

let isWatching = false;

function runIfDropped(): void {
  isWatching = false;
  if (current.next) runPendingJobs();
}

function requestRun(): void {
  isRunRequested = true;
  schedule(runPendingJobs);
  // The quick schedulers of webOS, IE 11 and old iOS drop a callback now and then.
  if (isWatching || !hostTimeout || schedule === hostTimeout) return;
  isWatching = true;
  hostTimeout(runIfDropped);
}

/** https://tc39.es/ecma262/#sec-hostenqueuepromisejob */
export function HostEnqueuePromiseJob(job: Job): void {
  newest = newest.next = job;
  if (!isRunRequested) requestRun();
}

/** Runs jobs until none is left. If one throws, the rest wait for the next run. */
export function runPendingJobs(): void {
  isRunRequested = true;
  try {
    while (current.next) (current = current.next).perform();
  } finally {
    isRunRequested = false;
    if (current.next) requestRun();
    else current = newest = jobOf(Boolean);
  }
}

let idleJobs: Job[] = [];

function enqueueIdleJobs(): void {
  if (current.next) return HostEnqueuePromiseJob(jobOf(enqueueIdleJobs));
  idleJobs.forEach(HostEnqueuePromiseJob);
  idleJobs = [];
}

/** Calls back once the program has had its chance to add a handler. */
export function afterPendingJobs(perform: () => void): void {
  if (idleJobs.push(jobOf(perform)) > 1) return;
  if (hostTimeout) hostTimeout(enqueueIdleJobs);
  else HostEnqueuePromiseJob(jobOf(enqueueIdleJobs));
}
