// What `detect()` found on real engines. The file holds each version as its difference from the one before.
import { compareVersions } from '../../tools/src/util/versions';
import { read, write } from '../shared/files';

const FILE = 'scripts/support/recorded.json';

export interface Recording {
  engine: string;
  version: string;
  /** The version of V8, for a recording of Node. */
  v8?: string;
  /** A browser's engine on its own, which says nothing about web features. */
  isShell?: boolean;
  lacking: Set<string>;
}

export interface Recordings {
  /** The probes that there were to run, by the keys of `probeKeyOf`. */
  features: string[];
  recordings: Recording[];
}

interface Stored {
  features: string[];
  engines: Record<string, { version: string; v8?: string; isShell?: boolean; loses: string; gains: string }[]>;
}

const words = (text: string): string[] => text.split(' ').filter(Boolean);
const without = (ids: Set<string>, others: Set<string>): string[] => [...ids].filter((id) => !others.has(id)).sort();

export function loadRecordings(): Recordings {
  const { features, engines }: Stored = JSON.parse(read(FILE));
  const recordings = Object.entries(engines).flatMap(([engine, steps]) => {
    let lacking = new Set<string>();
    return steps.map(({ loses, gains, ...about }) => {
      lacking = new Set([...without(lacking, new Set(words(gains))), ...words(loses)]);
      return { engine, ...about, lacking };
    });
  });
  return { features, recordings };
}

export function saveRecordings({ features, recordings }: Recordings): void {
  const engines: Stored['engines'] = {};
  let previous = new Set<string>();
  const sorted = recordings.toSorted(
    (a, b) => a.engine.localeCompare(b.engine) || compareVersions(a.version, b.version)
  );
  for (const { engine, lacking, ...about } of sorted) {
    if (!engines[engine]) previous = new Set();
    (engines[engine] ??= []).push({
      ...about,
      loses: without(lacking, previous).join(' '),
      gains: without(previous, lacking).join(' '),
    });
    previous = lacking;
  }
  write(FILE, `${JSON.stringify({ engines, features: features.toSorted() }, null, 2)}\n`);
}
