// One set of awkward applications, built with every major version of every bundler, and opened in a real old browser.
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { beforeAll, describe, expect, it } from 'vitest';
import { findEngine } from '../runners/install';
import { installed, TESTS } from '../../scripts/shared/files';
import { CHROMIUM, filesWithPolyfill, hasPolyfill, open, scriptsIn, tell, workshop } from './support';
import { HAS_TOOLCHAINS, loadToolchain, MAJOR_VERSIONS, resolveToolchain } from '../toolchains/load';

const application = workshop();

const withScript = (built) => scriptsIn(built).filter((file) => built.files[file].includes('/*! esfill'));

describe.skipIf(!CHROMIUM || !HAS_TOOLCHAINS).each(MAJOR_VERSIONS)('%s', (name, bundler, packageName) => {
  const isWebpack = bundler === 'webpack' || bundler === 'rspack';
  const hasNativeWorkers = bundler === 'vite' || (isWebpack && name !== 'webpack 4');
  const rollupOptionsOf = (config) => config.build?.rollupOptions ?? config;
  let toolchain;
  beforeAll(async () => {
    toolchain = packageName && (await loadToolchain(packageName));
  });
  const build = (app, job) => app.build(bundler, { toolchain, ...job });

  it('runs one of two pages, with a vendor chunk, a runtime chunk and a lazy chunk', async () => {
    const app = application({
      'main.js': `import { flat } from './vendor.js'; import('./lazy.js').then(({ last }) => { ${tell('[flat, last]')} });`,
      'vendor.js': 'export const flat = [[location.hash]].flat();',
      'lazy.js': 'export const last = [1, 2].at(-1);',
      'other.js': "import { flat } from './vendor.js'; console.log(flat[0].toWellFormed());",
    });
    function configure(config) {
      if (bundler === 'vite') config.build.manifest = true;
      if (!isWebpack) return;
      Object.assign(config.optimization, { runtimeChunk: 'single', splitChunks: { chunks: 'all', minSize: 0 } });
      config.output.globalObject = 'globalThis';
    }
    const built = await build(app, { entries: ['main.js', 'other.js'], configure });
    expect([await open(built), built.warnings]).toEqual([[[''], 2], []]);
    expect([filesWithPolyfill(built, 'toWellFormed').length, filesWithPolyfill(built, 'at').length]).toEqual([1, 1]);
    expect(filesWithPolyfill(built, 'toWellFormed')).not.toEqual(filesWithPolyfill(built, 'at'));
    if (bundler === 'vite') expect(built.files['.vite/manifest.json']).toMatch(/assets\/esfill-\w+\.js/);
  });

  const WORKERS = {
    native: "new Worker(new URL('./worker.js', import.meta.url))",
    'worker-loader': `new (require(${JSON.stringify(`${installed('worker-loader')}?esModule=false!./worker.js`)}))()`,
    entry: "new Worker('/worker.js')",
  };
  const workerKinds = ['native', name === 'webpack 5' && 'worker-loader'];
  it.each(hasNativeWorkers ? workerKinds.filter(Boolean) : ['entry'])(
    "gives a worker (%s) what it uses, and not the page's core-js",
    async (kind) => {
      const app = application({
        'main.js': `import 'core-js/stable'; ${WORKERS[kind]}.onmessage = ({ data }) => { ${tell('data')} };`,
        'worker.js': "postMessage([[7].at(0), typeof [][location.hash + 'fl' + 'at']]);",
      });
      function configure(config) {
        if (kind !== 'entry') return;
        if (bundler === 'esbuild') config.entryNames = '[name]';
        else config.output[isWebpack ? 'filename' : 'entryFileNames'] = '[name].js';
      }
      const entries = kind === 'entry' ? ['main.js', 'worker.js'] : ['main.js'];
      expect(await open(await build(app, { entries, configure, options: { replaceCoreJs: true } }))).toEqual([
        7,
        'undefined',
      ]);
    }
  );

  it('runs the script before an external module', async ({ skip }) => {
    skip(name === 'webpack 4', 'webpack 4 cannot write ES modules');
    const app = application({ 'main.js': `import { last } from '/external.js'; ${tell('[last, [1].at(0)]')}` });
    function configure(config) {
      if (!isWebpack) return void (rollupOptionsOf(config).external = ['/external.js']);
      Object.assign(config, { target: ['web', 'es2018'], externals: { '/external.js': 'module /external.js' } });
      if (name === 'Rspack 1' || bundler === 'webpack') config.experiments = { outputModule: true };
      Object.assign(config.output, { module: true, chunkFormat: 'module', environment: { module: true } });
    }
    const built = await build(app, { configure });
    built.files['external.js'] = 'export const last = [1, 2].at(-1);';
    expect(await open(built)).toEqual([2, 1]);
  });

  it('gives one script to entries that load one another, as routes do', async ({ skip }) => {
    skip(isWebpack, "webpack's entries do not import each other's chunks");
    const app = application({
      'main.js': `import { log } from './shared.js'; import('./route.js').then(({ last }) => { log([[1]].flat()); ${tell('last')} });`,
      'route.js': "import { log } from './shared.js'; export const last = log([2].at(0));",
      'start.js': "import { log } from './shared.js'; log([3].findLast(Boolean));",
      'shared.js': 'export const log = (value) => (console.log(value), value);',
    });
    const configure = (config) => bundler === 'vite' && (config.build.rollupOptions.preserveEntrySignatures = 'strict');
    const built = await build(app, {
      entries: ['main.js', 'route.js', 'start.js'],
      configure,
      options: { accept: ['library'] },
    });
    expect([await open(built), withScript(built).length, hasPolyfill(built, 'findLast')]).toEqual([2, 1, true]);
  });

  it('gives the same bytes cold and warm, and a new name for each new content', async () => {
    const app = application({
      'main.js': "import './polyfills.js'; console.log(1);",
      'polyfills.js': "import 'core-js/es/array/flat';",
    });
    const cache = { modules: [] };
    const directory = `${app.root}/bundler-cache`;
    function configure(config) {
      if (bundler === 'rollup') config.cache = cache;
      if (name === 'webpack 5') config.cache = { type: 'filesystem', cacheDirectory: directory };
      const persistent = { type: 'persistent', storage: { type: 'filesystem', directory } };
      if (name === 'Rspack 1') Object.assign(config, { cache: true, experiments: { cache: persistent } });
      if (name === 'Rspack 2') config.cache = persistent;
    }
    const run = () => build(app, { configure, options: { replaceCoreJs: true } });
    rmSync(`${app.root}/../node_modules/.cache/esfill`, { recursive: true, force: true });
    const cold = await run();
    expect(hasPolyfill(cold, 'flat')).toBe(true);
    expect((await run()).files).toEqual(cold.files);

    app.write({ 'polyfills.js': "import 'core-js/es/array/find-last';" });
    const changed = await run();
    expect([hasPolyfill(changed, 'flat'), hasPolyfill(changed, 'findLast')]).toEqual([false, true]);
    expect(withScript(changed)).not.toEqual(withScript(cold));
  });

  it('warns of a gap, whatever names the code has', async () => {
    const app = application({ 'main.js': 'console.log(window.hmrMode,\n  new WeakRef(window));' });
    expect((await build(app)).warnings).toEqual([expect.stringContaining('main.js:2: WeakRef is lacking')]);
  });

  it('gives all that the targets lack where modules are replaced as the page runs', async ({ skip }) => {
    skip(!isWebpack, 'only webpack and Rspack build with hot updates');
    const app = application({ 'main.js': 'console.log(1);' });
    async function configure(config) {
      const module = toolchain ?? (await (bundler === 'rspack' ? import('@rspack/core') : import('webpack')));
      const { HotModuleReplacementPlugin } = module.rspack ?? module.default;
      config.output.filename = '[name].js';
      // As a development server does it.
      config.plugins.push({ apply: (compiler) => new HotModuleReplacementPlugin().apply(compiler) });
    }
    expect(hasPolyfill(await build(app, { configure }), 'findLast')).toBe(true);
  });

  it('gives nothing to an entry that has only styles', async ({ skip }) => {
    skip(name !== 'webpack 5' && name !== 'Rspack 2', 'it takes the built-in CSS of webpack 5 or Rspack 2');
    const app = application({ 'main.js': "import 'core-js/stable';", 'theme.css': 'body { margin: 0 }' });
    function configure(config) {
      if (bundler === 'webpack') config.experiments = { css: true };
      config.module.rules.push({ test: /\.css$/, type: 'css' });
    }
    const options = { replaceCoreJs: true, include: ['array/at'] };
    const built = await build(app, { entries: ['main.js', 'theme.css'], configure, options });
    expect(withScript(built)).toEqual([expect.stringMatching(/^main/)]);
  });
});

describe.skipIf(!HAS_TOOLCHAINS)('an older version gets one clear error', () => {
  const app = application({ 'main.js': 'console.log([1].at(0));' });

  it.each([
    ['vite', 'vite-4', 'esfill: the plugin needs Vite 5 or later'],
    ['rollup', 'rollup-2', 'esfill: the plugin needs Rollup 3 or later, and this is 2.'],
  ])('%s', async (bundler, packageName, message) => {
    await expect(app.build(bundler, { toolchain: await loadToolchain(packageName) })).rejects.toThrow(message);
  });
});

const NEWEST_NODE = findEngine('node-26');

// Babel 8 needs a later Node than the tools do.
it.skipIf(!HAS_TOOLCHAINS || !NEWEST_NODE).each([
  ['entry-global', 'esfill/auto/array/flat'],
  ['usage-global', 'esfill/auto/iterator/some'],
  ['usage-pure', 'esfill/pony/instance/iterator/some'],
])('Babel 8 runs %s', (method, expected) => {
  const code =
    "import 'core-js/stable'; const all = (m) => m?.values(); export const any = all(x).some(Object.hasOwn);";
  const settings = { configFile: false, targets: 'chrome 67', plugins: [['module:esfill-tools/babel', { method }]] };
  const script = `const babel = require(${JSON.stringify(resolveToolchain('babel-8'))});
    console.log(babel.version, babel.transformSync(${JSON.stringify(code)}, ${JSON.stringify(settings)}).code);`;
  const output = execFileSync(NEWEST_NODE.path, ['-e', script], { cwd: TESTS, encoding: 'utf8' });
  expect(output).toMatch(/^8\./);
  expect(output).toContain(expected);
});
