import fc from 'fast-check';
import { expect, it } from 'vitest';
import { AUTO, DETECT, evaluate, FEATURES, OLD_ENGINES, onEngines } from '../support/engines';
import { read } from '../../scripts/shared/files';

const NAMES = FEATURES.filter(({ edition }) => edition === 2015)
  .filter(({ id }) => /^math\/\w+$/.test(id))
  .map(({ id }) => id.slice(5));

const scaled = (min, max) =>
  fc
    .tuple(fc.integer({ min: 1 - 2 ** 53, max: 2 ** 53 - 1 }), fc.integer({ min, max }))
    .map(([whole, exponent]) => (whole / 2 ** 53) * 2 ** exponent);
const anywhere = fc.noBias(
  fc.oneof(
    scaled(-1074, 1023),
    scaled(-30, 10),
    scaled(-2, 3),
    scaled(-50, 0).map((x) => 1 + x),
    scaled(0, 0).map((x) => 710 + x)
  )
);
const INPUTS = fc.sample(anywhere, 3000);

// Numbers travel as integers: not every engine reads and prints decimals exactly.
const bits = new DataView(new ArrayBuffer(8));
function toWords(x) {
  bits.setFloat64(0, x);
  return [bits.getInt32(0), bits.getInt32(4)];
}
function ordinal([high, low]) {
  const magnitude = (BigInt(high & 0x7fffffff) << 32n) | BigInt(low >>> 0);
  return high < 0 ? -magnitude : magnitude;
}

function suite(engine, prelude) {
  it("esfill's functions are within 2 ulp of current V8, and the natives that stay within 5", async () => {
    const data = `var names = ${JSON.stringify(NAMES)}, words = JSON.parse('${JSON.stringify(INPUTS.map(toWords))}');`;
    const results = await evaluate(engine, [...prelude, AUTO, data], () => {
      const view = new DataView(new ArrayBuffer(8));
      const inputs = words.map(([high, low]) => (view.setInt32(0, high), view.setInt32(4, low), view.getFloat64(0)));
      const encode = (x) => (x === x ? (view.setFloat64(0, x), [view.getInt32(0), view.getInt32(4)]) : null);
      return names.map((name) => inputs.map((x, index) => encode(Math[name](x, inputs[index ^ 1]))));
    });

    const statuses = await evaluate(engine, [...prelude, AUTO, DETECT], () => detect());
    // In Qt 5.9, `x | 0` is wrong for a number beyond 32 bits.
    const isBeyondEngine = (name, index) =>
      engine.name === 'qt-5.9' &&
      name === 'imul' &&
      [index, index ^ 1].some((each) => Math.abs(INPUTS[each]) >= 2 ** 31);
    const misses = NAMES.flatMap((name, row) =>
      INPUTS.flatMap((x, index) => {
        if (isBeyondEngine(name, index)) return [];
        const expected = Math[name](x, INPUTS[index ^ 1]);
        const actual = results[row][index];
        const distance =
          actual && expected === expected
            ? Math.abs(Number(ordinal(actual) - ordinal(toWords(expected))))
            : !actual === (expected !== expected)
              ? 0
              : Infinity;
        return distance > (statuses[`math/${name}`] === 'native' ? 5 : 2)
          ? [`${name}(${x}) is ${distance} ulp off`]
          : [];
      }).slice(0, 2)
    );
    expect(NAMES).toHaveLength(17);
    expect(misses).toEqual([]);
  });
}

onEngines(OLD_ENGINES, (engine) => suite(engine, []));
onEngines(['node'], (engine) => suite(engine, [read('test/runners/remove-natives.js')]));
