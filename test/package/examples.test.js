// The `@example` of each ponyfill. It runs on this Node, where most ponyfills are the natives and so show that the example
// is right, and on Node 0.10, where they are esfill's own.
import { beforeAll, expect, it } from 'vitest';
import { outputOf } from '../runners/run';
import { bundle, lowerToES5 } from '../support/bundle';
import { FEATURES, onEngines } from '../support/engines';
import { examplesOf } from '../support/examples';

const EXAMPLES = FEATURES.flatMap(({ id }) => examplesOf(id));

const STANDALONE = FEATURES.filter(({ standalone }) => standalone);

const PONYFILLS = await bundle(`import * as all from 'esfill';
  for (var name in all) ponyfills[name] = all[name];
  ${STANDALONE.map(({ id, ponyfills: [name] }) => `import ${name} from 'esfill/pony/${id}'; ponyfills.${name} = ${name};`).join('')}`);

it('every ponyfill has an example, and each expects a value', () => {
  const ponyfills = FEATURES.flatMap((feature) => feature.ponyfills.filter((name) => name !== 'globalThis'));
  expect(EXAMPLES.length).toBe(ponyfills.length);
  expect(EXAMPLES.filter(([, expected]) => expected === 'undefined')).toEqual([]);
});

/** Prints what each example gives, and what its comment expects. */
const RUN = `function show(value) {
    var text = typeof value === 'object' ? JSON.stringify(value) : String(value);
    return typeof value + ' ' + text;
  }
  function run(index, code, expected) {
    function report(value) { print(JSON.stringify([index, show(value), show(wanted)])); }
    with (ponyfills) {
      var wanted = eval(expected);
      try { ponyfills.promiseResolve(eval(code)).then(report, report); } catch (error) { report(String(error)); }
    }
  }
  ${EXAMPLES.map((example, index) => `run(${index}, ${[example[0], `(${example[1]})`].map((code) => JSON.stringify(lowerToES5(code)))});`).join('\n')}`;

/** What docs/limits.md says that an ES5 engine cannot do. */
const BEYOND_ES5 = /^typeof (symbol|Symbol)|^arrayBufferTransfer/;

onEngines(['node', 'node-0.10'], (engine) => {
  let results;
  beforeAll(async () => {
    const output = await outputOf(engine, ['var ponyfills = {};', PONYFILLS, RUN]);
    results = new Map(
      output
        .split('\n')
        .map((line) => JSON.parse(line))
        .map(([index, ...pair]) => [index, pair])
    );
  });

  it.for(EXAMPLES.map((example, index) => [...example, index]))('%s gives %s', ([code, , index], { skip }) => {
    skip(engine.name !== 'node' && BEYOND_ES5.test(code), 'an ES5 engine cannot do this');
    const [actual, expected] = results.get(index);
    expect(actual).toBe(expected);
  });
});
