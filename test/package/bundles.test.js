import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { transform } from 'esbuild';
import { expect, it } from 'vitest';
import { bundle } from '../support/bundle';
import { read } from '../../scripts/shared/files';
import { ponyfillSize, sizeOf } from '../../bench/size/measure';
import { FEATURES } from '../support/engines';

async function minifiedLength(name, path) {
  const script = await bundle(`import { ${name} as value } from '${path}'; sink(value);`);
  return (await transform(script, { minify: true, target: 'es5' })).code.length;
}

it('a name from the root costs the same as from its own entry point', { timeout: 120_000 }, async () => {
  const dearer = [];
  for (const { id, ponyfills } of FEATURES.filter(({ id }) => id !== 'string/normalize')) {
    for (const name of ponyfills.slice(0, 1)) {
      const [root, own] = await Promise.all(['esfill', `esfill/pony/${id}`].map((path) => minifiedLength(name, path)));
      // The modules come in another order, and so get other short names.
      if (root > own * 1.005 + 4) dearer.push(`${name}: ${root} against ${own}`);
    }
  }
  expect(dearer).toEqual([]);
});

it.each([
  ['arrayFlat', 'array/flat'],
  ['Map', 'map/constructor'],
  ['promiseFinally', 'promise/finally'],
])('%s from the root costs what its own entry does', async (name, id) => {
  // Only the order of modules differs.
  const [fromRootEntry, own] = [
    await sizeOf(`import { ${name} } from 'esfill'; sink(${name});`),
    await ponyfillSize(`esfill/pony/${id}`),
  ];
  expect(Math.abs(fromRootEntry / own - 1)).toBeLessThan(0.02);
});

it.each([
  ['"bcba"', 'builtins/string/pad-start'],
  ['"the hint is invalid"', 'builtins/date/to-primitive'],
  ['"the executor was called twice"', 'operations/promises'],
])("the plain script's map leads from %s to its line in %s", (literal, module) => {
  const map = new TraceMap(read('dist/esfill.es2019.min.js.map'));
  const column = read('dist/esfill.es2019.min.js').split('\n')[1].indexOf(literal);
  const { source, line } = originalPositionFor(map, { line: 2, column });
  expect(source).toBe(`../dist/esm/${module}.mjs`);
  expect(read(`dist/${source}`).split('\n')[line - 1]).toContain(literal);
});
