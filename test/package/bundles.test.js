import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { transform } from 'esbuild';
import { expect, it } from 'vitest';
import { bundleEach } from '../support/bundle';
import { fromRoot, read } from '../../scripts/shared/files';
import { ponyfillSize, sizeOf } from '../../bench/size/measure';
import { FEATURES } from '../support/engines';

async function minifiedLengths(features, pathOf) {
  const scripts = await bundleEach(
    features.map(({ id, ponyfills: [name] }) => `import { ${name} as value } from '${pathOf(id)}'; sink(value);`)
  );
  return Promise.all(
    scripts.map(async (script) => (await transform(script, { minify: true, target: 'es5' })).code.length)
  );
}

it('a name from the root costs the same as from its own entry point', async () => {
  const features = FEATURES.filter(({ standalone, ponyfills }) => !standalone && ponyfills.length);
  const root = await minifiedLengths(features, () => 'esfill');
  const own = await minifiedLengths(features, (id) => `esfill/pony/${id}`);
  // The modules come in another order, and so get other short names.
  const dearer = features.flatMap(({ id }, index) =>
    root[index] > own[index] * 1.005 + 4 ? `${id}: ${root[index]} against ${own[index]}` : []
  );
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

it('the published modules have no flag left for a bundler to follow', async () => {
  const [script] = await bundleEach(["import * as all from 'esfill'; sink(all);"]);
  expect(script.replace(/\/\*.*?\*\//g, '')).not.toMatch(/\b(ASSUME|RELY_ON|OMIT)_/);
});

it('dist/ponyfills.min.mjs is one module with the exports of the root', async () => {
  const [single, root] = await Promise.all(
    ['ponyfills.min', 'index'].map((name) => import(fromRoot(`dist/${name}.mjs`)))
  );
  expect(Object.keys(single).sort()).toEqual(Object.keys(root).sort());
  expect(single.arrayFlat([[1]])).toEqual([1]);
  expect(read('dist/ponyfills.min.mjs')).not.toMatch(/\bfrom\s*["']\./);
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
