// Ten real programs in the newest syntax, on real old browsers, after one command.
import { describe, expect, it } from 'vitest';
import { memoize } from '../../tools/src/util/collections';
import { CORPUS, corpusBundle } from '../corpus/bundles';
import { findEngine } from '../runners/install';
import { onEngines } from '../support/engines';
import { siteMaker } from './sites';
import { open, tell } from './support';

const NEWEST = findEngine('chromium');
const site = siteMaker();

const filesOf = memoize(async (name) => ({
  'index.html':
    '<!doctype html><meta charset="utf-8"><body><script src="host.js"></script><script src="app.js"></script>',
  'host.js': `var line; function print(text) { line = text; } function done() { ${tell('line')} }`,
  'app.js': await corpusBundle(name, 'esnext'),
}));

const expectedOf = memoize(async (name) => open({ files: await filesOf(name) }, NEWEST));

async function injected(name, targets) {
  const { command, read } = site(await filesOf(name));
  const { status, stdout, stderr } = await command('--targets', targets, '--lower', '--web-apis', '--json');
  expect(status, stderr).toBe(0);
  return { files: read(), gaps: JSON.parse(stdout).unsupported.map((gap) => gap.name) };
}

/** The programs that no compiler or polyfill can help, with the gap that stops each. */
const BEYOND_HELP = {
  forms: ['BigInt', /BigInt is not defined/],
};

describe.skipIf(!NEWEST)('with --lower and --web-apis', () => {
  onEngines(['chromium-56'], (engine) =>
    it.each(CORPUS)('%s prints what a current Chromium prints, or gets a true warning', async (name) => {
      expect(await expectedOf(name)).toMatch(/^ok /);
      expect(await open({ files: await filesOf(name) }, engine)).toMatch(/^error/);
      const built = await injected(name, 'tizen 4');
      const line = await open(built, engine);
      const [gap, error] = BEYOND_HELP[name] ?? [];
      expect(line).toEqual(gap ? expect.stringMatching(error) : await expectedOf(name));
      if (gap) expect(built.gaps).toContain(gap);
    })
  );

  for (const [browser, targets, names] of [
    ['webkit-602', 'safari 9', ['preact', 'query']],
    ['phantomjs', 'phantomjs', ['preact', 'hls']],
  ])
    onEngines([browser], (engine) =>
      it.each(names)('%s prints the same in ES5', async (name) => {
        expect(await open(await injected(name, targets), engine)).toBe(await expectedOf(name));
      })
    );
});
