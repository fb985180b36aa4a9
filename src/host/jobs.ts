import { globalObject } from './global';
import type { Unchecked } from '../types/internal';

type Job = (first: Unchecked, second: Unchecked) => void;

/** A job holds its arguments, which saves a closure. */
interface Pending {
  job: Job;
  first: unknown;
  second: unknown;
  next: Pending | undefined;
}

let oldest: Pending | undefined;
let newest: Pending | undefined;
let isRunRequested = false;

/** The host's quickest way to call back. It is taken at load, out of the reach of fake timers. */
function findScheduler(): (run: () => void) => void {
  const { process, document, queueMicrotask, MutationObserver, setImmediate, setTimeout } = globalObject;
  const Observer = MutationObserver || globalObject.WebKitMutationObserver;
  if (queueMicrotask) return queueMicrotask;
  if (Observer && document) {
    const node = document.createTextNode('');
    let changes = 0;
    new Observer(runPendingJobs).observe(node, { characterData: true });
    return () => {
      node.data = ++changes;
    };
  }
  return (
    (process && process.nextTick) ||
    setImmediate ||
    setTimeout ||
    // An embedder may add timers after esfill has loaded, or never.
    ((run) => {
      isRunRequested = !!globalObject.setTimeout;
      if (isRunRequested) globalObject.setTimeout(run, 0);
    })
  );
}

let schedule: (run: () => void) => void;

export function prepareJobs(): void {
  schedule = findScheduler();
}

function requestRun(): void {
  isRunRequested = true;
  schedule(runPendingJobs);
}

/** https://tc39.es/ecma262/#sec-hostenqueuepromisejob */
export function HostEnqueuePromiseJob(job: Job, first?: unknown, second?: unknown): void {
  const pending = { job, first, second, next: undefined };
  if (newest) newest.next = pending;
  else oldest = pending;
  newest = pending;
  if (!isRunRequested) requestRun();
}

export function hasPendingJobs(): boolean {
  return !!oldest;
}

function drain(): void {
  while (oldest) {
    const { job, first, second, next } = oldest;
    oldest = next;
    if (!next) newest = undefined;
    job(first, second);
  }
}

/** Runs jobs until none is left. If one throws, the rest wait for the next run. */
export function runPendingJobs(): void {
  isRunRequested = true;
  try {
    drain();
  } finally {
    isRunRequested = false;
    if (hasPendingJobs()) requestRun();
  }
}
