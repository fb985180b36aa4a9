// Each entry point brings all that it needs. Every one is loaded by itself in a fresh engine, and then used as its
// `@example` shows.
import { expect, it } from 'vitest';
import { installed, read } from '../../scripts/shared/files';
import { memoize } from '../../tools/src/util/collections';
import { runEach } from '../runners/run';
import { bundle, bundleEach, lowerToES5 } from '../support/bundle';
import { evaluate, FEATURES, onEngines } from '../support/engines';
import { examplesOf } from '../support/examples';

/** A symbol is of no use unless the built-ins act on it, which its ponyfill's example does not show. */
const GLOBAL_USES = {
  'symbol/iterator': [['[7][Symbol.iterator]().next().value', '7']],
  'symbol/to-string-tag': [["Object.prototype.toString.call({ [Symbol.toStringTag]: 'A' })", "'[object A]'"]],
  'symbol/species': [
    [
      'Object.defineProperty([1], "constructor", { value: { [Symbol.species]: Object } }).map(Boolean) instanceof Array',
      'false',
    ],
  ],
  'symbol/is-concat-spreadable': [['[].concat({ [Symbol.isConcatSpreadable]: true, length: 1, 0: 7 })', '[7]']],
  ...Object.fromEntries(
    ['match', 'replace', 'search', 'split'].map((name) => [
      `symbol/${name}`,
      [[`''.${name}({ [Symbol.${name}]: () => 7 })`, '7']],
    ])
  ),
};

/** No script can detach a buffer on these engines, and they have no async iterators. */
const BEYOND_HELP = /transfer|^async-iterator/;
/** MuJS cannot change a prototype, lets a frozen object grow, and has no descriptor for a `length`. */
const BEYOND_MUJS =
  /set-prototype-of|^reflect\/(define-property|delete-property|set)$|^object\/get-own-property-descriptor$/;
const BEYOND_ES5 = /^typeof (symbol|Symbol)/;

const OWNERS = new Map(FEATURES.flatMap(({ id, ponyfills }) => ponyfills.map((name) => [name, id])));

/** Runs the uses, and prints what each gives and what it should give. */
function program(uses, isAvailable) {
  const names = [...new Set(uses.flatMap(([code]) => code.match(/\w+/g)))].filter(
    (name) => OWNERS.has(name) && isAvailable(name)
  );
  const runs = uses.map(
    ([code, expected]) => `run(${JSON.stringify(lowerToES5(code))}, ${JSON.stringify(lowerToES5(`(${expected})`))});`
  );
  return `
    ${names.map((name) => `import { ${name} } from 'esfill/pony/${OWNERS.get(name)}';`).join('\n')}
    var evaluate = Function('ponyfills', 'code', 'with (ponyfills) return eval(code);').bind(null, {
      ${names.map((name) => `${name}: ${name}`)}
    });
    function show(value) {
      return typeof value + ' ' + (typeof value === 'object' ? JSON.stringify(value) : String(value));
    }
    function run(code, expected) {
      function report(value) { print(JSON.stringify([code, show(value), show(evaluate(expected))])); }
      var value = evaluate(code);
      if (!value || !value.then) return report(value);
      value.then(report, report);
      if (value.constructor.runJobs) value.constructor.runJobs();
    }
    ${runs.join('\n')}`;
}

const usesOf = (id) => examplesOf(id).filter(([code]) => !BEYOND_ES5.test(code));

/** After an `auto` entry, a ponyfill is the method that was installed, and a constructor has to be the global. */
function trialOfAuto({ id }) {
  const uses = [...usesOf(id), ...(GLOBAL_USES[id] ?? [])];
  const isInstalled = `import { findWorking } from './dist/esm/install/feature.mjs';
    import { feature } from './dist/esm/builtins/${id}.mjs';
    if (!feature.installed && !findWorking(feature)) throw new Error('it is not installed');`;
  // promise/finally is for whatever Promise is there.
  const entries = id === 'promise/finally' ? ['promise/constructor', id] : [id];
  const imports = entries.map((entry) => `import 'esfill/auto/${entry}';`).join('');
  // The examples of the timers wait with a promise.
  const isAvailable = (name) => /^[a-z]/.test(name) || (name === 'Promise' && id.startsWith('web/'));
  return { id, uses, source: imports + isInstalled + program(uses, isAvailable) };
}

function trialOfPonyfill({ id }) {
  return { id, uses: usesOf(id), source: program(usesOf(id), () => true) };
}

const bundledTrials = memoize(async (trialOf) => {
  const trials = FEATURES.filter(({ ponyfills }) => trialOf === trialOfAuto || ponyfills.length).map(trialOf);
  const scripts = await bundleEach(trials.map(({ source }) => source));
  return trials.map((trial, index) => ({ ...trial, script: scripts[index] }));
});

async function failuresOf(engine, trials) {
  const outcomes = await runEach(
    engine,
    trials.map(({ script }) => script)
  );
  function failuresIn({ id, uses }, index) {
    const { output, isOk } = outcomes[index];
    const results = output.split('\n').filter((line) => line.startsWith('["'));
    if (!isOk || results.length !== uses.length)
      return [`${id}: ${/^\w*Error.*/m.exec(output) ?? output.slice(0, 200)}`];
    return results
      .map((line) => JSON.parse(line))
      .filter(([, actual, expected]) => actual !== expected)
      .map(([code, actual]) => `${id}: ${code.trim()} gives ${actual}`);
  }
  return trials.flatMap(failuresIn);
}

onEngines(['node-0.10', 'duktape', 'mujs'], (engine) => {
  const isPossible = ({ id }) =>
    !BEYOND_HELP.test(id) &&
    !(engine.name === 'mujs' && BEYOND_MUJS.test(id)) &&
    // Only Node has timers.
    !(engine.kind !== 'node' && /^web\/(timers|set-immediate)/.test(id));
  const failuresWith = async (trialOf) => failuresOf(engine, (await bundledTrials(trialOf)).filter(isPossible));

  it('each auto entry works alone', async () => {
    expect(await failuresWith(trialOfAuto)).toEqual([]);
  });

  it('each ponyfill works alone', async () => {
    expect(await failuresWith(trialOfPonyfill)).toEqual([]);
  });
});

const LODASH = read(installed('lodash/lodash.min.js'));

/** By entry, a value, one of the same type with other contents, and the type test of lodash that they pass. */
const LODASH_TYPES = {
  map: ['new Map([[1, 2]])', 'new Map([[1, 3]])', 'isMap'],
  set: ['new Set([1])', 'new Set([2])', 'isSet'],
  'weak-map': ['new WeakMap()', 'new WeakMap()', 'isWeakMap'],
  'weak-set': ['new WeakSet()', 'new WeakSet()', 'isWeakSet'],
  promise: ['Promise.resolve(1)', 'Promise.resolve(2)', 'isObject'],
  symbol: ["Symbol('a')", "Symbol('a')", 'isSymbol'],
  regexp: ["new RegExp('a', 'y')", "new RegExp('a')", 'isRegExp'],
  error: ["new Error('a', { cause: 1 })", "new Error('b')", 'isError'],
  'aggregate-error': ["new AggregateError([], 'a')", "new AggregateError([], 'b')", 'isError'],
  'array-buffer': ['new ArrayBuffer(1)', 'new ArrayBuffer(2)', 'isArrayBuffer'],
  'typed-array': ['new Uint8Array([1])', 'new Uint8Array([2])', 'isTypedArray'],
  'data-view': ['new DataView(new ArrayBuffer(1))', 'new DataView(new ArrayBuffer(2))', 'isObject'],
  number: ["new Number('0b1')", 'new Number(2)', 'isNumber'],
  url: ["new URL('http://a/')", "new URL('http://b/')", 'isObject'],
  'url-search-params': ["new URLSearchParams('a')", "new URLSearchParams('b')", 'isObject'],
};

onEngines(['node-0.10', 'duktape'], (engine) => {
  it.each(Object.keys(LODASH_TYPES))("lodash tells auto/%s's objects apart", async (entry) => {
    const [one, other, test] = LODASH_TYPES[entry];
    const loads = [await bundle(`import 'esfill/auto/${entry}';`), LODASH];
    const use = `() => [_.${test}(${one}), _.isPlainObject(${one}), _.isEqual(${one}, ${other})]`;
    expect(await evaluate(engine, loads, use)).toEqual([true, false, false]);
  });
});

onEngines(['node-0.10', 'duktape'], (engine) => {
  it('a ponyfill iterates over what a later polyfill makes', async () => {
    const ponyfills = await bundle(
      "import { arrayFrom, objectFromEntries, Set, globalThis } from 'esfill'; globalThis.esfill = [arrayFrom, objectFromEntries, Set];"
    );
    const result = await evaluate(engine, [ponyfills, await bundle("require('core-js/es');")], () => [
      esfill[0](new Set([1, 2])),
      esfill[1](new Map([['a', 1]])),
      new esfill[2](new Set([1, 2])).size,
      esfill[0](new esfill[2]([3])),
    ]);
    expect(result).toEqual([[1, 2], { a: 1 }, 2, [3]]);
  });
});
