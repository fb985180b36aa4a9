// Taking the place of core-js, in a project that no longer has it.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { gzipSync } from 'node:zlib';
import legacy from '@vitejs/plugin-legacy';
import vue from '@vitejs/plugin-vue';
import { describe, expect, it } from 'vitest';
import { BUNDLERS } from '../apps/bundlers';
import { findEngine } from '../runners/install';
import { installed } from '../../scripts/shared/files';
import { entryOf } from '../../tools/src/core-js/entries';
import { entryModules } from '../../tools/src/core-js/modules';
import { valueOf } from '../../tools/src/core-js/values';
import { CHROMIUM, hasPolyfill, open, scriptsIn, tell, workshop } from './support';

const application = workshop('vue', '@vitejs/plugin-legacy');
const withCoreJs = workshop('core-js');
const options = { replaceCoreJs: true };
const hasCoreJs = (built) => scriptsIn(built).some((name) => built.files[name].includes('__core-js_shared__'));

describe.skipIf(!CHROMIUM).each(BUNDLERS)('%s', (bundler) => {
  it('builds and runs with every kind of import', async () => {
    const built = await application({
      'main.js': `import './polyfills.js';
        import flat from 'core-js-pure/stable/array/flat';
        import { allSettled } from 'core-js-pure/es/promise';
        import includes from '@babel/runtime-corejs3/core-js-stable/instance/includes';
        import spread from '@babel/runtime-corejs3/helpers/toConsumableArray';
        import dependency from 'dependency';
        allSettled.call(Promise, [1]).then(([{ value }]) => {
          ${tell("[flat([[1]]), value, includes('ab').call('ab', 'b'), spread(new Set([2])), dependency, typeof ''[location.hash + 'replace' + 'All']]")}
        });`,
      'polyfills.js': "import 'core-js/modules/es.string.replace-all.js';",
      'node_modules/dependency/index.js': `require('core-js/modules/es6.array.find');
        module.exports = [require('core-js-pure/actual/object/has-own')([], 'length'), require('babel-runtime/core-js/object/keys').default({ a: 1 }),
          require('@babel/runtime-corejs3/helpers/typeof')(Symbol()), require('core-js/library/fn/number/max-safe-integer') % 10];`,
    }).build(bundler, { options });
    expect(await open(built)).toEqual([[1], 1, true, [2], [true, ['a'], 'symbol', 1], 'function']);
    expect(built.warnings).toEqual([]);
  });

  it('gives all of `core-js/stable`', async () => {
    const built = await application({
      'main.js': `import 'core-js/stable'; ${tell("['structured' + location.hash + 'Clone', 'set' + location.hash + 'Immediate'].map((name) => name in window)")}`,
    }).build(bundler, { options });
    expect(await open(built)).toEqual([true, false]);
  });

  it('names what has no counterpart, with its importer', async () => {
    const { build } = application({
      'main.js': "import './extras.js';",
      'extras.js': "import 'core-js/proposals/observable'; console.log(1);",
    });
    expect((await build(bundler, { options })).warnings).toEqual([
      expect.stringMatching(/extras\.js: no counterpart for esnext\.observable.*left out/),
    ]);
    await expect(build(bundler, { options: { ...options, check: true } })).rejects.toThrow('esnext.observable');
  });

  it('never ships both in silence', async () => {
    const { build } = withCoreJs({
      'main.js':
        "import 'core-js/modules/esnext.math.clamp.js'; import 'core-js/es/array/at'; console.log([[1]].flat());",
    });
    const [beside, replacing] = [await build(bundler), await build(bundler, { options })];
    expect(beside.warnings).toEqual([expect.stringMatching(/core-js is in .* too; set replaceCoreJs/)]);
    expect(replacing.warnings).toEqual([
      expect.stringMatching(/main\.js: no counterpart for esnext\.math\.clamp.*left to core-js/),
    ]);
    expect([hasCoreJs(replacing), hasPolyfill(replacing, 'at')]).toEqual([true, true]);
  });

  it('tells of a core-js that comes by its path, whatever else is left out', async () => {
    const byPath = JSON.stringify(installed('core-js/modules/es.array.at.js'));
    const { build } = application({ 'main.js': `import 'core-js/proposals/observable'; import ${byPath};` });
    expect((await build(bundler, { options })).warnings).toEqual([
      expect.stringMatching(/core-js is in .* too; it is imported by a path/),
      expect.stringMatching(/no counterpart for esnext\.observable.*left out/),
    ]);
  });
});

it("has a value for each function in core-js-pure's stable set", () => {
  const require = createRequire(import.meta.url);
  const pure = (entry) => entry.replace('core-js', 'core-js-pure');
  const entries = Object.keys(entryModules()).filter(
    (entry) => entry.startsWith('core-js/stable/') && existsSync(installed(`${pure(entry)}.js`))
  );
  function isFunction(entry) {
    try {
      return typeof require(pure(entry)) === 'function';
    } catch {
      // Some of its entries do not load.
      return false;
    }
  }
  const differing = entries.filter((entry) => isFunction(entry) && !valueOf(entryOf(entry)));
  expect(entries.length).toBeGreaterThan(300);
  expect(differing.join(' ')).toBe('');
});

describe.skipIf(!CHROMIUM)('with @vitejs/plugin-legacy', () => {
  const { build } = application({
    'main.js': `import { createApp } from 'vue'; import App from './App.vue'; createApp(App).mount(document.body.appendChild(document.createElement('p')));
      ${tell("[document.querySelector('p').textContent, window.added]")}`,
    'App.vue': "<template>{{ [['a']].flat().at(0) }}</template>",
    'added.js': 'window.added = true;',
  });
  const withLegacy = (legacyOptions) => (config) => {
    delete config.build.target;
    config.build.manifest = true;
    config.plugins.unshift(
      vue(),
      legacy({ targets: 'chrome 67', additionalLegacyPolyfills: [`${config.root}/added.js`], ...legacyOptions })
    );
  };
  const legacyBytes = (built) =>
    scriptsIn(built)
      .filter((name) => name.includes('legacy'))
      .reduce((sum, name) => sum + gzipSync(built.files[name]).length, 0);

  it('takes the place of core-js, and the page gets smaller', async () => {
    const [before, after] = [
      await build('vite', { options: null, configure: withLegacy() }),
      await build('vite', { configure: withLegacy() }),
    ];
    expect([hasCoreJs(before), hasCoreJs(after), after.warnings]).toEqual([true, false, []]);
    expect(legacyBytes(after)).toBeLessThan(0.7 * legacyBytes(before));
    const listed = Object.values(JSON.parse(after.files['.vite/manifest.json'])).map(({ file }) => file);
    expect(listed.sort()).toEqual(scriptsIn(after));
    const polyfillsOf = (built) => scriptsIn(built).find((name) => name.includes('polyfills'));
    expect(polyfillsOf(after)).not.toBe(polyfillsOf(before));
    // An old browser comes to the legacy chunks by failing on the modern ones.
    after.files['index.html'] += '<script>onerror = null;</script>';
    for (const engine of [CHROMIUM, findEngine('chromium')])
      expect(await open(after, engine)).toEqual(['a', engine === CHROMIUM || null]);
  });

  it('serves its targets even where they are older than ours, and says so', async () => {
    const built = await build('vite', {
      options: { targets: 'chrome 100' },
      configure: withLegacy({ renderModernChunks: false }),
    });
    expect(built.warnings).toContainEqual(expect.stringContaining('plugin-legacy has older targets'));
    expect(await open(built)).toEqual(['a', true]);
  });
});
