// What a published library does on the bare engine, it does with esfill.
import { describe, expect, it } from 'vitest';
import { memoize } from '../../tools/src/util/collections';
import { hashOf } from '../../tools/src/util/hash';
import { bareRecorder } from '../libraries/bare';
import { findEngine } from '../runners/install';
import { runScripts } from '../runners/run';
import { HOST, LIBRARIES, scriptsOf } from '../libraries/catalog';
import { AUTO, OLD_ENGINES, onEngines } from '../support/engines';

const RUN_TASKS = `Object.keys(tasks).forEach(function (name) {
  var outcome;
  try { outcome = { result: tasks[name](50) }; } catch (error) { outcome = { error: String(error) }; }
  print('task ' + JSON.stringify([name, outcome]));
}); done();`;

const scriptsFor = (polyfills, library) => [HOST, ...polyfills, ...scriptsOf(library), RUN_TASKS];

/** By task. A library that does not load has none. */
async function outcomesOf(engine, polyfills, library) {
  const { output, isOk } = await runScripts(engine, scriptsFor(polyfills, library));
  const lines = output.split('\n').filter((line) => line.startsWith('task '));
  return { output, isOk, tasks: Object.fromEntries(lines.map((line) => JSON.parse(line.slice(5)))) };
}

const recorded = bareRecorder();

/** By each task that works on the bare engine, a hash of its result. */
const bareResultsOf = (engine, library) =>
  recorded(engine, scriptsFor([], library), async () => {
    const { isOk, tasks } = await outcomesOf(engine, [], library);
    const working = Object.entries(tasks).filter(([, { error }]) => !error);
    return { isOk, hashes: Object.fromEntries(working.map(([name, outcome]) => [name, hashOf(outcome)])) };
  });

/** Engines that cannot run all of a library, whatever built-ins they get. What does work there must go on working. */
const BEYOND_HELP = {
  vue: {
    hermes: 'has no `with`',
    'qt-5.15': 'crashes as it redefines properties',
    'qt-5.9': 'shows no function as native',
  },
  lodash: {
    hermes: 'has no `with`',
    mujs: 'cannot parse it',
    'qt-5.9': 'gives typed arrays no class',
    'nashorn-8': 'lets lodash overwrite a read-only tag',
  },
  mobx: { mujs: 'has too small a stack', 'nashorn-8': 'lists accessors in an order of its own' },
  immer: Object.fromEntries(['rhino', 'rhino-es6', 'nashorn-8'].map((name) => [name, "ignores an element's getter"])),
  moment: { mujs: 'cannot parse its patterns' },
};

const hasDocument = (name) => /^(phantomjs|chromium|webkit)/.test(name);

describe.each(Object.keys(LIBRARIES))('%s', (library) => {
  const { needsDocument } = LIBRARIES[library];
  const expectedOn = memoize(async (name) => (await outcomesOf(findEngine(name), [], library)).tasks);

  function check(engine, current) {
    it("gives each task the bare engine's result, or else a current engine's", async ({ skip }) => {
      const [expected, bare] = [await expectedOn(current.name), await bareResultsOf(engine, library)];
      expect(Object.values(expected).filter(({ error }) => error)).toEqual([]);
      // With QV4_MM_AGGRESSIVE_GC set, the bare engine does not finish the first task either.
      skip(engine.kind === 'qt' && library === 'vue' && !bare.isOk, 'the bare engine crashes when it collects garbage');
      const loaded = await outcomesOf(engine, [AUTO], library);
      for (const name of Object.keys(expected)) {
        const isAsBare = bare.hashes[name]
          ? hashOf(loaded.tasks[name]) === bare.hashes[name]
          : BEYOND_HELP[library]?.[engine.name];
        if (!isAsBare) expect(loaded.tasks[name], `${name}: ${loaded.output.slice(0, 300)}`).toEqual(expected[name]);
      }
    });
  }

  onEngines(
    OLD_ENGINES.filter((name) => !needsDocument || hasDocument(name)),
    check,
    needsDocument ? 'chromium' : 'node'
  );
});
