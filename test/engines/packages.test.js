// Published packages, lowered by TypeScript, on engines where they fail without esfill.
import { expect, it } from 'vitest';
import { findEngine } from '../runners/install';
import { outputOf, runScripts } from '../runners/run';
import { bundle, bundleProgram } from '../support/bundle';
import { ES5_ENGINES, onEngines } from '../support/engines';

const ESFILL = await bundle("import 'esfill/auto';");

const PROGRAMS = [
  ['query', 'genre=drama&genre=comedy', [...ES5_ENGINES, 'node-8', 'chromium-67']],
  ['schema', 'title is no string', ES5_ENGINES],
  ['pool', 'AggregateError: 5 is too great', ES5_ENGINES],
];

for (const [name, excerpt, engines] of PROGRAMS) {
  const program = await bundleProgram(`import './test/demo/${name}.js';`);
  const expected = await outputOf(findEngine('node'), [program]);

  onEngines(engines, (engine) => {
    it(`${name} fails on the bare engine, and gives current Node's output with esfill/auto`, async () => {
      expect(expected).toContain(excerpt);
      expect((await runScripts(engine, [program])).output).toMatch(/Error/);
      expect(await outputOf(engine, [ESFILL, program])).toBe(expected);
    });
  });
}
