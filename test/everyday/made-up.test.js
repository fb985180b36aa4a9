// Engines that do not exist yet: fresh realms of this Node, with natives removed or given faults.
import { createContext, Script } from 'node:vm';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { bundle } from '../support/bundle';
import { cutBuild } from '../support/cut';
import { read } from '../../scripts/shared/files';
import { AUTO, FEATURES } from '../support/engines';
import { FAKE, FAULTS } from '../support/faults';
import { FAULT_KINDS, REMOVALS } from './defects';
import { harmBetween, parseOutcomes, RUN_USES } from './outcomes';

const USES = new Script(RUN_USES);
const PRELUDE = new Script(
  `${FAKE}\nconst { setPrototypeOf } = Object, { slice } = [];\nfunction backToES5() { ${read('test/runners/remove-natives.js')} }`
);
const compiled = (sources) => sources.map((source) => new Script(source));

const [WHOLE, CUT_53, CUT_87, ENTRIES] = compiled([
  AUTO,
  await cutBuild('chrome 53'),
  await cutBuild('chrome 87'),
  await bundle(`entries = { ${FEATURES.map(({ id }) => `'${id}': function () { require('esfill/auto/${id}'); }`)} };`),
]);

// A made-up engine's faulty promises drop rejections, which is their own business. With a listener here, the runner leaves
// all rejections to it.
process.on('unhandledRejection', (reason, promise) => {
  if (promise instanceof Promise) throw reason;
});

function outcomesIn(defects, load) {
  const lines = [];
  // Jobs run as each script ends, so the realm needs no event loop.
  const realm = createContext({ print: (line) => lines.push(line), entries: {} }, { microtaskMode: 'afterEvaluate' });
  PRELUDE.runInContext(realm);
  new Script(defects.map((defect) => `try { ${defect} } catch (_) {}`).join('\n')).runInContext(realm);
  load?.(realm);
  USES.runInContext(realm, { timeout: 10_000 });
  return parseOutcomes(lines.join('\n'));
}

const some = (defects, maxLength) => fc.shuffledSubarray(defects, { maxLength });
const together = (...parts) => fc.tuple(...parts).map((lists) => lists.flat());

const ALL_FAULTS = [...Object.values(FAULT_KINDS).flat(), ...Object.values(FAULTS).map(([model]) => model)];

const ES5_FAULTS = [
  'refuses a primitive',
  'refuses to be redefined',
  'sorts unstably',
  'prints its natives in its own way',
];

const engines = fc.oneof(
  { weight: 3, arbitrary: together(some(ALL_FAULTS, 4), some(REMOVALS, 25)) },
  {
    weight: 1,
    arbitrary: together(
      some(
        ES5_FAULTS.flatMap((kind) => FAULT_KINDS[kind]),
        3
      ),
      fc.constant(['backToES5();'])
    ),
  }
);

const someFeatures = fc.shuffledSubarray(
  FEATURES.map(({ id }) => id),
  { minLength: 1, maxLength: 12 }
);

function holdsFor(loads) {
  fc.assert(
    fc.property(engines, loads, (defects, load) => {
      expect(harmBetween(outcomesIn(defects), outcomesIn(defects, load))).toEqual([]);
    })
  );
}

/** The name is for the report of a failure. */
const named = (name, load) => Object.assign(load, { [fc.toStringMethod]: () => name });
const running = (script, name) => fc.constant(named(name, (realm) => script.runInContext(realm)));

it('the plain script harms no engine', () => holdsFor(running(WHOLE, 'esfill.min.js')));

it('nor does a cut build', () => holdsFor(fc.oneof(running(CUT_53, 'chrome 53'), running(CUT_87, 'chrome 87'))));

it('nor do a few entries on their own', () => {
  const loading = (ids) => (realm) => {
    ENTRIES.runInContext(realm);
    for (const id of ids) realm.entries[id]();
  };
  holdsFor(someFeatures.map((ids) => named(ids.join(' '), loading(ids))));
});
