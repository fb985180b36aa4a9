import { globalObject } from './global';

/** A link in the queue. It holds what it needs to run, which saves a closure. */
export interface Job {
  perform(): void;
  next: Job | undefined;
}

export function jobOf(perform: () => void): Job {
  return { perform, next: undefined };
}

/** The job that ran last, or a blank. The pending ones follow it. */
let current = jobOf(Boolean);
let newest = current;
let isRunRequested = false;

const hostTimeout = globalObject.setTimeout;

/** The host's quickest way to call back. It is taken at load, out of the reach of fake timers. */
function findScheduler(): (run: () => void) => void {
  const { process, document } = globalObject;
  const Observer = globalObject.MutationObserver || globalObject.WebKitMutationObserver;
  if (globalObject.queueMicrotask) return globalObject.queueMicrotask;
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
    globalObject.setImmediate ||
    hostTimeout ||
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
