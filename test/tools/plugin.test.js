// Both packed packages, outside the checkout, under each of the four bundlers.
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { transformSync } from '@babel/core';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { minify } from 'terser';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { findEngine } from '../runners/install';
import { outputOf } from '../runners/run';
import { lowerToES5 } from '../support/bundle';
import { fromRoot, installed, read } from '../../scripts/shared/files';
import { gzipped } from '../../bench/size/measure';
import { onEngines } from '../support/engines';
import { temporaryProject } from '../support/project';

const project = temporaryProject();
const TARGETS = 'safari 7, chrome 67';
const contentOf = (file) => readFileSync(project.path(file), 'utf8');
const weigh = async (code) => gzipped((await minify(code)).code);

async function build(bundler, entry, options) {
  const { status, stderr } = await project.attempt(process.execPath, [
    'build.mjs',
    bundler,
    entry,
    JSON.stringify(options),
  ]);
  if (status) throw new Error(stderr);
  return { code: contentOf('out/bundle.js'), map: contentOf('out/bundle.js.map'), stderr };
}

let expected;

beforeAll(async () => {
  const { devDependencies } = JSON.parse(read('test/package.json'));
  await project.install(
    await project.pack('.'),
    await project.pack('tools'),
    ...['query-string', 'core-js'].map((name) => `${name}@${devDependencies[name]}`)
  );
  mkdirSync(project.path('node_modules/@rollup'), { recursive: true });
  for (const name of ['vite', 'rollup', 'webpack', '@rollup/plugin-node-resolve', '@rollup/plugin-commonjs'])
    symlinkSync(installed(name), project.path('node_modules', name));
  cpSync(fromRoot('test/tools/app'), project.path(), { recursive: true });

  const { code } = await build('rollup', 'main.js', null);
  expected = await outputOf(findEngine('node'), [code]);
  const preset = ['@babel/preset-env', { targets: TARGETS, useBuiltIns: 'usage', corejs: '3.52', modules: false }];
  const imports = transformSync(code, { presets: [preset] }).code.match(/^import "core-js.*/gm);
  project.write({ 'babel.js': `${imports.join('\n')}\nimport './main.js';` });
});

it('the tools bring few packages, no pre-release, and nothing of Babel that the project may have itself', () => {
  const { packages } = JSON.parse(contentOf('package-lock.json'));
  const present = Object.entries(packages).filter(([path]) => path && existsSync(project.path(path)));
  const ofTools = present.filter(
    ([path]) => !/\/(core-js|query-string|decode-uri-component|filter-obj|split-on-first)$/.test(path)
  );
  expect(ofTools.length).toBeLessThanOrEqual(50);
  expect(ofTools.filter(([path, { version }]) => path.includes('@babel/') || version.includes('-'))).toEqual([]);
});

it('the packed command line finds the packed library', async () => {
  expect(
    await project.run('npx', ['esfill', 'build', 'main.js', '--targets', TARGETS, '-o', 'polyfills.js'])
  ).toContain('array/flat');
});

it('a change anywhere in esfill gives a new script, though the cache is warm', async () => {
  const file = 'node_modules/esfill/dist/esm/builtins/string/normalize.mjs';
  const original = contentOf(file);
  onTestFinished(() => project.write({ [file]: original }));
  project.write({ 'text.js': 'print(location.hash.normalize());' });
  const buildText = async () => (await build('rollup', 'text.js', { targets: 'chrome 33' })).code;
  expect(await buildText()).toContain('"NFKD"');
  project.write({ [file]: original.replace('NFKD', 'upgraded normalize') });
  expect(await buildText()).toContain('upgraded normalize');
});

describe.each(['vite', 'rollup', 'webpack', 'esbuild'])('%s', (bundler) => {
  let built;
  beforeAll(async () => {
    built = await build(bundler, 'main.js', { targets: TARGETS });
  });

  onEngines(['phantomjs', 'chromium-67'], (engine) => {
    it('the application runs', async () => {
      expect(expected).toContain('a=0&b=1');
      expect(await outputOf(engine, [lowerToES5(built.code)])).toBe(expected);
    });
  });

  it('the source map leads to the original line', () => {
    const before = built.code.slice(0, built.code.indexOf('genre=drama')).split('\n');
    expect(
      originalPositionFor(new TraceMap(built.map), { line: before.length, column: before.at(-1).length })
    ).toMatchObject({ source: expect.stringMatching(/main\.js$/), line: 5 });
  });

  // Safari 7 needs nearly every emulation, URL's among them. bench/speed weighs applications for Chrome 67.
  it("adds at most 62% of the bytes that Babel's preset-env does", async () => {
    const bare = await weigh((await build(bundler, 'main.js', null)).code);
    const babelBytes = (await weigh((await build(bundler, 'babel.js', null)).code)) - bare;
    const added = (await weigh(built.code)) - bare;
    console.info(`${bundler}: ${added} bytes of polyfills, against ${babelBytes}`);
    expect(added).toBeGreaterThan(0);
    expect(added).toBeLessThanOrEqual(babelBytes * 0.62);
  });

  onEngines(['phantomjs'], (engine) => {
    it('a CommonJS module gets its polyfills, and stays as strict as it was', async () => {
      project.write({
        'entry.js': "import './old.cjs';",
        'old.cjs':
          "'use strict';\nexports.last = [1, 2].at(-1); print([exports.last, (function () { return typeof this; })()]); done();",
      });
      const untouched = await outputOf(findEngine('node'), [(await build(bundler, 'entry.js', null)).code]);
      expect(untouched).toMatch(/^2,/);
      expect(await outputOf(engine, [lowerToES5((await build(bundler, 'entry.js', { targets: TARGETS })).code)])).toBe(
        untouched
      );
    });
  });
});
