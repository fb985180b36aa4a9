// Finds the scripts of a site that start as workers.
import type { WorkerStart } from '../scan/usage';
import { reachableFromAll } from '../util/graph';
import type { Code } from './code';
import type { Document } from './documents';
import type { Loads } from './loads';

const SERVICE_WORKER = /\bskipWaiting\b|addEventListener\(\s*["'`](activate|fetch|install|push)["'`]/;
const TAKES_MESSAGES =
  /\b(importScripts|onconnect|onmessage|postMessage|registerProcessor)\b|addEventListener\(\s*["'`](connect|message)["'`]/;

/** Whether a chunk only registers its modules with a bundler's runtime, and so cannot be a worker's entry. */
export const handsOverModules = ({ text }: Code): boolean =>
  /^[^]{0,400}?(\|\|\s*|\|\|=\s*)\[\]\)\.push\(\[/.test(text);

export interface WorkerEntries {
  /** The scripts that pages certainly run. */
  onPages: Set<Code>;
  /** These are certainly workers. */
  known: Set<Code>;
  serviceWorkers: Set<Code>;
  /** The service workers, and the scripts that they import. */
  ofServiceWorkers: Set<Code>;
  /** These look like workers, and some script starts one whose URL it builds at run time. */
  guessed: Code[];
  /** The places that start a worker which gets no polyfills. */
  unreached: { script: Code; start: WorkerStart }[];
}

export function findWorkerEntries(documents: Document[], loads: Loads): WorkerEntries {
  const onPages = new Set(reachableFromAll(documents.flatMap(loads.rootsOf), loads.importsOf));
  const imported = new Set(loads.all.flatMap(loads.importsOf));
  const loose = loads.files.filter(
    (script) => !onPages.has(script) && !imported.has(script) && !handsOverModules(script)
  );

  const starts = loads.all.flatMap((script) =>
    script.usage.workers.map((start) => ({ script, start, groups: start.urls.map(loads.named) }))
  );
  const entriesOf = (some: typeof starts): Code[] => [...new Set(some.flatMap(({ groups }) => groups))].flat();
  const named = entriesOf(starts);
  const serviceWorkers = new Set([
    ...entriesOf(starts.filter(({ start }) => start.kind === 'service worker')),
    ...[...named, ...loose].filter(({ text }) => SERVICE_WORKER.test(text)),
  ]);

  const isIgnored = ({ script, start }: (typeof starts)[0]): boolean =>
    start.urls.some((url) => loads.folder.fileAt(url, script.name));
  const lost = starts.filter((each) => !each.groups.some(({ length }) => length) && !isIgnored(each));
  const mayBeLoose = ({ isText, kind }: WorkerStart): boolean => !isText && kind === 'worker';
  const guessed = lost.some(({ start }) => mayBeLoose(start))
    ? loose.filter(({ text }) => TAKES_MESSAGES.test(text))
    : [];
  const isGuessed = (start: WorkerStart): boolean =>
    start.kind === 'service worker' ? serviceWorkers.size > 0 : mayBeLoose(start) && guessed.length > 0;
  return {
    onPages,
    known: new Set([...named, ...serviceWorkers]),
    serviceWorkers,
    ofServiceWorkers: new Set(reachableFromAll([...serviceWorkers], loads.importsOf)),
    guessed,
    unreached: lost.filter(({ start }) => !isGuessed(start)),
  };
}
