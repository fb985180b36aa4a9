// The tests that esfill is known to fail on an engine, by their cause in docs/conformance.md.
import { existsSync } from 'node:fs';
import { fromRoot, read, write } from '../../scripts/shared/files';
import type { Results } from './execute';

/** Where a new failure goes, until somebody has found its cause. */
const UNEXPLAINED = 'unexplained';

/** These follow a random hash seed, and so pass on some runs. */
const UNSTEADY = 'hash-order';

export interface Expected {
  causeOf(path: string): string | undefined;
  /** The tests that fail and are not listed, or pass and are. */
  surprises(results: Results): string[];
  update(results: Results): void;
}

export function loadExpected(name: string): Expected {
  const file = `test/test262/expected/${name}.json`;
  const byCause: Record<string, string[]> = existsSync(fromRoot(file)) ? JSON.parse(read(file)) : {};
  const causes = new Map(Object.entries(byCause).flatMap(([cause, paths]) => paths.map((path) => [path, cause])));
  const surprises = (results: Results): string[] =>
    Object.keys(results).filter((path) => causes.get(path) !== UNSTEADY && !!results[path] !== causes.has(path));

  return {
    causeOf: (path) => causes.get(path),
    surprises,
    update(results) {
      for (const path of surprises(results)) if (!causes.delete(path)) causes.set(path, UNEXPLAINED);
      const grouped: Record<string, string[]> = {};
      for (const cause of [...new Set(causes.values())].sort())
        grouped[cause] = [...causes.keys()].filter((path) => causes.get(path) === cause).sort();
      write(file, `${JSON.stringify(grouped, null, 2)}\n`);
    },
  };
}
