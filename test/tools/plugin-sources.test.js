// Code of the awkward kinds that real applications have. The page has to run.
import { createRequire } from 'node:module';
import { describe, expect, it } from 'vitest';
import { CHROMIUM, hasPolyfill, open, scriptsIn, tell, workshop } from './support';

const application = workshop('jquery', 'jquery-ui', 'vue', 'svelte');
const require = createRequire(import.meta.url);

describe.skipIf(!CHROMIUM).each(['webpack', 'rspack'])('%s', (bundler) => {
  it('leaves scripts scripts', async () => {
    const built = await application({
      'main.js': `require('jquery-ui/ui/widgets/sortable'); require('plain');
        ${tell("[typeof require('jquery').fn.sortable, require('./amd.js'), require('./with.js'), window.plain]")}`,
      'amd.js': 'define([], function () { return [1].at(0); });',
      'with.js': 'with ([[2]]) module.exports = slice().flat()[0];',
      'node_modules/plain/package.json': '{ "type": "commonjs" }',
      'node_modules/plain/index.js': "window.plain = 'a'.replaceAll('a', '3');",
    }).build(bundler, { configure: (config) => bundler === 'rspack' && (config.amd = {}) });
    expect(await open(built)).toEqual(['function', 1, 2, '3']);
  });

  it('leaves a file that is only copied as it is', async () => {
    const copied = 'postMessage([1].at(0));';
    const built = await application({
      'main.js': "console.log(new URL('./w.js', import.meta.url));",
      'w.js': copied,
    }).build(bundler, {
      configure: (config) => (config.optimization.minimize = false),
    });
    expect(Object.values(built.files)).toContain(copied);
  });

  it('sees code that `eval` runs, in development', async () => {
    const built = await application({ 'main.js': tell('[[1]].flat()') }).build(bundler, {
      configure: (config) => Object.assign(config, { mode: 'development', devtool: 'eval' }),
    });
    expect([built.files[scriptsIn(built)[0]].includes('eval('), await open(built)]).toEqual([true, [1]]);
  });
});

it.skipIf(!CHROMIUM)('webpack: sees what loaders make of .vue and .svelte files', async () => {
  const built = await application({
    'main.js': `import { createApp } from 'vue'; import A from './A.vue'; import B from './B.svelte';
      createApp(A).mount(document.body); new B({ target: document.body }); ${tell('document.body.textContent')}`,
    'A.vue': "<template>{{ ['a'].at(0) }}</template>",
    'B.svelte': "{[['b']].flat()}",
  }).build('webpack', {
    configure(config) {
      const presets = [[require.resolve('@babel/preset-env'), { targets: 'chrome 67' }]];
      config.module.rules.push({
        test: /svelte.*\.js$/,
        loader: require.resolve('babel-loader'),
        options: { presets },
      });
      config.plugins.push(new (require('vue-loader').VueLoaderPlugin)());
      config.module.rules.push(
        ...['vue', 'svelte'].map((kind) => ({
          test: new RegExp(`\\.${kind}$`),
          loader: require.resolve(`${kind}-loader`),
        }))
      );
    },
  });
  expect(await open(built)).toBe('ab');
});

it.skipIf(!CHROMIUM)("esbuild: keeps the user's loader, and a dependency's own map", async () => {
  const map = { version: 3, sources: ['original.ts'], sourcesContent: ['x'], mappings: 'AAAA' };
  const built = await application({
    'main.js': `import last from 'mapped'; const React = { createElement: (tag) => tag }; ${tell('[<b />, last]')}`,
    'node_modules/mapped/index.js': `export default [1].at(0);\n//# sourceMappingURL=data:application/json;base64,${btoa(JSON.stringify(map))}`,
  }).build('esbuild', { configure: (config) => Object.assign(config, { loader: { '.js': 'jsx' }, sourcemap: true }) });
  expect(await open(built)).toEqual(['b', 1]);
  expect(built.files[`${scriptsIn(built)[0]}.map`]).toContain('original.ts');
});

describe.skipIf(!CHROMIUM).each(['vite', 'webpack', 'rspack'])('%s', (bundler) => {
  it('gives a worker a script of its own', async () => {
    const built = await application({
      'main.js': `new Worker(new URL('./worker.js', import.meta.url)).onmessage = ({ data }) => { ${tell("[data, typeof {}.constructor['has' + data]]")} };`,
      'worker.js': "postMessage(['Own'].at(Object.hasOwn({}, 'a')));",
    }).build(bundler);
    expect(await open(built)).toEqual(['Own', 'undefined']);
  });
});

it.each(['esbuild', 'rollup'])('%s: keeps a hashbang, a licence and directives on top', async (bundler) => {
  const banner = '#!/usr/bin/env node\n/* licence */';
  const built = await application({ 'main.js': "'use strict'; console.log([[1]].flat());" }).build(bundler, {
    configure: (config) =>
      config.output
        ? config.plugins.pop() && Object.assign(config.output, { format: 'cjs', banner })
        : Object.assign(config, { format: 'cjs', splitting: false, banner: { js: banner } }),
  });
  expect(built.files[scriptsIn(built)[0]]).toMatch(/^#!.*\n\/\* licence \*\/\n["']use strict["'];\/\*! esfill/);
});

it('a chunk beyond the limits of the scan gets everything, with a warning', async () => {
  const built = await application({
    'main.js': `window.deep = ${'['.repeat(1100)}${']'.repeat(1100)}; ${tell('[[1]].flat()')}`,
  }).build('esbuild');
  expect(built.warnings).toEqual([
    expect.stringMatching(/main-\w+\.js: is nested too deeply.*everything that the targets lack/),
  ]);
  expect(hasPolyfill(built, 'toWellFormed')).toBe(true);
});
