// The scan against an oracle that owes it nothing: published packages, run on an engine that records their calls.
import { afterAll, expect, it } from 'vitest';
import { TESTS } from '../../scripts/shared/files';
import { CORPUS, corpusBundle } from '../corpus/bundles';
import { onEngines } from '../support/engines';
import { temporaryProject } from '../support/project';
import { compare, compareInBrowser } from './oracle/compare';
import { PROGRAMS } from './oracle/programs';

const project = temporaryProject();

onEngines(['node-26'], (engine) => {
  const run = (program, minify) =>
    compare({ node: engine.path, program, minify, resolveDir: TESTS, outfile: project.path('bundle.js') });
  const totals = { called: 0, included: 0 };

  it('the oracle sees a use that is beyond the scan', async () => {
    const hidden =
      "const name = (text) => text.split('').reverse().join(''); finish([[1]][name('talf')]() + /a/[name('ykcits')]);";
    expect((await run(hidden, false)).missed).toEqual(['regexp/sticky', 'array/flat']);
  });

  it.each(Object.keys(PROGRAMS).flatMap((name) => [false, true].map((minify) => [name, minify])))(
    'the scan has every feature that %s calls (minified: %s)',
    async (name, minify) => {
      const { result, called, missed, included } = await run(PROGRAMS[name], minify);
      expect(result).toBeDefined();
      expect(missed).toEqual([]);
      totals.called += called.length;
      totals.included += included.length;
    }
  );

  afterAll(() => {
    const share = Math.round(100 * (1 - totals.called / totals.included));
    console.info(`Of ${totals.included} features that the scans included, ${share}% were never called.`);
  });
});

onEngines(['chromium'], (engine) => {
  it.each(CORPUS)('the scan has every feature that the program %s calls', async (name) => {
    const { result, called, missed } = await compareInBrowser(engine, await corpusBundle(name));
    expect([result, called.length > 0, missed]).toEqual([expect.stringMatching(/^ok /), true, []]);
  });
});
