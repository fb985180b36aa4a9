// What a published library does on the bare engine, it does with esfill.
import { describe, expect, it } from 'vitest';
import { findEngine } from '../runners/install';
import { runScripts } from '../runners/run';
import { HOST, LIBRARIES, scriptsOf } from '../libraries/catalog';
import { AUTO, OLD_ENGINES, onEngines } from '../support/engines';

const RUN_TASKS = `Object.keys(tasks).forEach(function (name) {
  var outcome;
  try { outcome = { result: tasks[name](50) }; } catch (error) { outcome = { error: String(error) }; }
  print('task ' + JSON.stringify([name, outcome]));
}); done();`;

/** By task. A library that does not load has none. */
async function outcomesOf(engine, polyfills, library) {
  const { output, isOk } = await runScripts(engine, [HOST, ...polyfills, ...scriptsOf(library), RUN_TASKS]);
  const lines = output.split('\n').filter((line) => line.startsWith('task '));
  return { output, isOk, tasks: Object.fromEntries(lines.map((line) => JSON.parse(line.slice(5)))) };
}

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

describe.each(Object.keys(LIBRARIES))('%s', async (library) => {
  const { needsDocument } = LIBRARIES[library];
  const current = findEngine(needsDocument ? 'chromium' : 'node');
  const expected = current && (await outcomesOf(current, [], library)).tasks;

  onEngines(current ? OLD_ENGINES.filter((name) => !needsDocument || hasDocument(name)) : [], (engine) => {
    it("gives each task the bare engine's result, or else a current engine's", async ({ skip }) => {
      const [bare, loaded] = await Promise.all([[], [AUTO]].map((polyfills) => outcomesOf(engine, polyfills, library)));
      expect(Object.values(expected).filter(({ error }) => error)).toEqual([]);
      // With QV4_MM_AGGRESSIVE_GC set, the bare engine does not finish the first task either.
      skip(engine.kind === 'qt' && library === 'vue' && !bare.isOk, 'the bare engine crashes when it collects garbage');
      for (const name of Object.keys(expected)) {
        const worksBare = bare.tasks[name] && !bare.tasks[name].error;
        if (!worksBare && BEYOND_HELP[library]?.[engine.name]) continue;
        const allowed = worksBare ? [expected[name], bare.tasks[name]] : [expected[name]];
        expect(allowed, `${name}: ${loaded.output.slice(0, 300)}`).toContainEqual(loaded.tasks[name]);
      }
    });
  });
});
