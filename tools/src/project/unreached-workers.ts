// The warnings about workers that get no polyfills.
import { posix } from 'node:path';
import type { Usage, WorkerStart } from '../scan/usage';

export function describeUnreached({ isText, urls: [url] }: WorkerStart): string {
  if (isText)
    return 'this starts a worker from a blob or a string, which gets no polyfills. Give that worker a file of its own';
  return `this starts a worker${url ? ` (${url})` : ''} whose code esfill has not seen, and which gets no polyfills. \`esfill build\` can make a script for it`;
}

/** The bundler has built such a worker by itself, with its script, before it made a string of it. */
const INLINED_WORKER = /worker&inline|inline&(shared)?worker|worker-loader/;

/** webpack changes the hash in a name after the plugin has seen the file. */
const keyOf = (url: string): string => posix.basename(url.replace(/[?#].*/, '')).replace(/[\da-f]{8,}/g, '');

/** Compares the workers that a bundler's chunks start with the chunks that it has built. */
export class WorkerWatch {
  /** In watch mode a worker is not always built again, so this lasts from one build to the next. */
  private readonly built = new Set<string>();
  private starts: { name: string; start: WorkerStart }[] = [];
  /** Whether another plugin builds a service worker, which gets its script later. */
  expectsServiceWorker = false;

  note(name: string, modules: { id: string }[], { workers }: Usage): void {
    this.built.add(keyOf(name));
    const hasInlined = modules.some(({ id }) => INLINED_WORKER.test(id));
    for (const start of hasInlined ? [] : workers) this.starts.push({ name, start });
  }

  /** Returns the warnings about what has been noted since the last call. A bundler's own URLs are computed. */
  takeWarnings(): string[] {
    const isUnreached = ({ isText, urls, kind }: WorkerStart): boolean =>
      isText ||
      (urls.length > 0 &&
        !urls.some((url) => this.built.has(keyOf(url))) &&
        !(kind === 'service worker' && this.expectsServiceWorker));
    return this.starts
      .splice(0)
      .filter(({ start }) => isUnreached(start))
      .map(
        ({ name, start }) =>
          `${name}: ${describeUnreached(start)}. If that is not needed, add 'unreached-worker' to the option accept`
      );
  }
}
