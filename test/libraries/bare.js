// What each library does on each bare engine. That does not depend on esfill, so it is recorded under a hash of the engine's
// version and the scripts. Without a recording the engine runs, and `RECORD=1` then saves the result.
import { spawnSync } from 'node:child_process';
import { afterAll } from 'vitest';
import { read, write } from '../../scripts/shared/files';
import { memoize } from '../../tools/src/util/collections';
import { hashOf } from '../../tools/src/util/hash';
import { CATALOG } from '../runners/catalog';

const FILE = 'test/libraries/bare.json';

/** The catalog pins each engine, except for those that are Debian's. */
const versionOf = memoize((name) => {
  const { debian } = CATALOG[name];
  return [CATALOG[name], debian && spawnSync('dpkg-query', ['--show', debian], { encoding: 'utf8' }).stdout];
});

/** Returns a function that gives what `run` gives for an engine and its scripts. */
export function bareRecorder() {
  const [recorded, used] = [JSON.parse(read(FILE)), {}];
  afterAll(() => {
    const rows = Object.keys(used)
      .sort()
      .map((key) => `  "${key}": ${JSON.stringify(used[key])}`);
    if (process.env.RECORD) write(FILE, `{\n${rows.join(',\n')}\n}\n`);
  });
  return async (engine, scripts, run) => {
    const key = `${engine.name} ${hashOf(versionOf(engine.name), ...scripts)}`;
    return (used[key] = recorded[key] ?? (await run()));
  };
}
