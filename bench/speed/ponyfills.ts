import type { Engine } from '../../test/runners/install';
import { outputOf } from '../../test/runners/run';
import { bundle } from '../../test/support/bundle';
import { median } from '../../scripts/shared/figures';

/** The same call through the native and through the ponyfill. */
const CALLS = {
  arrayFlat: ['nested.flat(2).length', 'arrayFlat(nested, 2).length'],
  arrayIncludes: ['numbers.includes(index & 31)', 'arrayIncludes(numbers, index & 31)'],
  arrayFind: ['numbers.find(isNine)', 'arrayFind(numbers, isNine)'],
  arrayFrom: ['Array.from(numbers).length', 'arrayFrom(numbers).length'],
  objectEntries: ['Object.entries(record).length', 'objectEntries(record).length'],
  stringPadStart: ["words[index & 1].padStart(8, '0').length", "stringPadStart(words[index & 1], 8, '0').length"],
};

/**
 * Each ponyfill's time divided by the native's. Each of five processes takes the best of alternating rounds, and the
 * median is used.
 */
export async function ponyfillOverhead(engine: Engine): Promise<[string, number][]> {
  const rows: [string, number][] = [];
  for (const [name, expressions] of Object.entries(CALLS)) {
    const loops = expressions.map(
      (expression) =>
        `function () { var total = 0; for (var index = 0; index < 3e4; index++) total += ${expression}; return total; }`
    );
    const script = await bundle(`import { ${name} } from 'esfill';
      var nested = [1, [2, [3]], 4], numbers = Array.from(Array(20).keys()), record = { a: 1, b: 2, c: 3 }, words = ['7', '42'];
      function isNine(value) { return value === 9; }
      var loops = [${loops}], best = [Infinity, Infinity];
      if (loops[0]() !== loops[1]()) throw new Error('the results differ');
      for (var round = 0; round < 80; round++) {
        var start = performance.now();
        loops[round % 2]();
        best[round % 2] = Math.min(best[round % 2], performance.now() - start);
      }
      print(best[1] / best[0]);`);
    const ratios = [];
    while (ratios.length < 5) ratios.push(Number(await outputOf(engine, [script])));
    rows.push([name, median(ratios)]);
  }
  return rows;
}
