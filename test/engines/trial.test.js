// A replacement has to prove itself.
import { expect, it } from 'vitest';
import { loadFeatures } from '../../scripts/build/features';
import { SHORT_NAMES } from '../../scripts/build/short-names';
import { bundle } from '../support/bundle';
import { AUTO, DETECT, evaluate, onEngines } from '../support/engines';
import { FAKE } from '../support/faults';

/** The features whose replacement is just their algorithm. */
const METHODS = (await loadFeatures()).filter(({ hasInstaller }) => !hasInstaller).map(({ id }) => id);

/** Makes each probe refuse the native, gives the feature a broken algorithm, and lists the natives that were lost. */
const withAlgorithm = (algorithm) =>
  bundle(`var lost = []; var tried = 0;
    function sabotage(id, feature, install) {
      var probe = feature.${SHORT_NAMES.probe};
      if (!probe) return;
      var owner = feature.${SHORT_NAMES.findOwner}(), native = owner[feature.key];
      if (!native) return;
      feature.${SHORT_NAMES.probe} = function (found) { return found !== native && probe(found); };
      feature.value = ${algorithm};
      install();
      tried++;
      if (owner[feature.key] !== native) lost[lost.length] = id;
      owner[feature.key] = native;
    }
    ${METHODS.map((id) => `sabotage('${id}', require('./dist/cjs/builtins/${id}.js').feature, function () { require('./auto/${id}.js'); });`).join('\n')}
    globalThis.wrong = { lost: lost, tried: tried };`);

onEngines(['node-26'], (engine) => {
  it.each(['function () { throw new TypeError(); }', 'function () {}'])(
    'the native is put back over %s',
    async (algorithm) => {
      const { lost, tried } = await evaluate(engine, [await withAlgorithm(algorithm)], () => wrong);
      expect(tried).toBeGreaterThan(100);
      expect(lost).toEqual([]);
    }
  );

  it('an engine that needs no repair runs no check', async () => {
    const script = await bundle(`var trials = require('./dist/cjs/install/trials.js'); globalThis.asked = 0;
      for (var name in trials) trials[name].push(function () { return ++globalThis.asked; });
      require('./auto/index.js');`);
    expect(await evaluate(engine, [script], () => asked)).toBe(0);
    expect(await evaluate(engine, ['delete JSON.rawJSON;', script], () => asked)).toBe(2);
  });
});

onEngines(['node'], (engine) => {
  it('all of a failed install is reversed, and detect() says that the feature is broken', async () => {
    // The constructors take no iterable, and refuse the length that a wrapper passes them.
    const model = `['Int8Array', 'Uint8Array'].forEach((name) => fake(this, name, (Native) => function (source, offset, length) {
        if (source instanceof ArrayBuffer && length !== undefined) throw new RangeError();
        return new Native(Object(source) === source && !(source instanceof ArrayBuffer) ? [].slice.call(source) : source, offset, length);
      }));
      var natives = [Uint8Array, Float32Array, Float32Array.prototype.constructor];`;
    const result = await evaluate(engine, [FAKE, model, AUTO, DETECT], () => [
      new Uint8Array([1, 2])[1],
      [Uint8Array, Float32Array, Float32Array.prototype.constructor].every((found, index) => found === natives[index]),
      detect()['typed-array/constructor'],
      typeof Set.prototype.union,
    ]);
    expect(result).toEqual([2, true, 'broken', 'function']);
  });
});

onEngines(['node-0.10', 'node-4', 'node-8', 'phantomjs', 'webkit-602'], (engine) => {
  it('trials leave the last match as it was', async () => {
    const match = "/(b)(x)?(?=.(d))c/.test('abcde');";
    const read =
      'var before = [RegExp.$1, RegExp.$2, RegExp.$3, RegExp.lastMatch, RegExp.leftContext, RegExp.rightContext];';
    const repairs = await bundle("import 'esfill/auto/regexp'; import 'esfill/auto/string/match-all';");
    expect(await evaluate(engine, [match + repairs + read], () => before)).toEqual(['b', '', 'd', 'bc', 'a', 'de']);
  });
});
