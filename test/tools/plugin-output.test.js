// What the plugin makes of each bundler's output: realms, order, maps, hashes and messages.
import { createRequire } from 'node:module';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { build as esbuild } from 'esbuild';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { BUNDLERS } from '../apps/bundlers';
import { findEngine } from '../runners/install';
import { outputOf } from '../runners/run';
import { CHROMIUM, filesWithPolyfill, hasPolyfill, open, scriptsIn, tell, workshop } from './support';

const application = workshop();

const SETTINGS = {
  vite: {
    maps: (config) => (config.build.sourcemap = true),
    script: (config) =>
      Object.assign(config.build, {
        target: 'es2015',
        minify: false,
        lib: { entry: 'main.js', formats: ['iife'], name: 'library' },
        rollupOptions: {},
      }),
    server: (config) => Object.assign(config.build, { ssr: 'main.js', rollupOptions: {} }),
  },
  rollup: {
    maps: (config) => (config.output.sourcemap = true),
    script: (config) => config.plugins.pop() && Object.assign(config.output, { format: 'iife', name: 'library' }),
  },
  webpack: {
    maps: (config) => (config.devtool = 'source-map'),
    split: (config) =>
      Object.assign(config.optimization, { runtimeChunk: 'single', splitChunks: { chunks: 'all', minSize: 0 } }),
    script: (config) => (config.output.library = 'library'),
    server: (config) => (config.target = 'node'),
  },
  esbuild: {
    maps: (config) => (config.sourcemap = true),
    script: (config) =>
      Object.assign(config, { splitting: false, format: 'iife', globalName: 'library', target: 'es5' }),
    server: (config) => (config.platform = 'node'),
  },
};
SETTINGS.rspack = SETTINGS.webpack;

describe.skipIf(!CHROMIUM).each(BUNDLERS)('%s', (bundler) => {
  const { maps, split, script, server } = SETTINGS[bundler];

  it('gives each entry what it and its lazy chunks use, before a shared chunk runs', async () => {
    const built = await application({
      'main.js': `import { flat } from './shared.js'; import('./lazy.js').then(({ last }) => { ${tell('[flat, last]')} });`,
      'shared.js': 'export const flat = [[location.hash]].flat();',
      'lazy.js': 'export const last = [1, 2].at(-1);',
      'other.js': "import { flat } from './shared.js'; console.log(flat[0].toWellFormed());",
    }).build(bundler, { entries: ['main.js', 'other.js'], configure: split });
    expect(await open(built)).toEqual([[''], 2]);
    const withPolyfill = (name) => filesWithPolyfill(built, name);
    expect([withPolyfill('toWellFormed').length, withPolyfill('at').length]).toEqual([1, 1]);
    expect(withPolyfill('toWellFormed')).not.toEqual(withPolyfill('at'));
  });

  it('adds nothing for what was shaken out, and no byte where nothing is needed', async () => {
    const { build } = application({
      'main.js': "import { used } from './both.js'; console.log(used());",
      'both.js': 'export function used() { return Date.now(); } export function unused(list) { return list.flat(); }',
    });
    const codeOf = (built) => scriptsIn(built).map((name) => built.files[name].trim());
    expect(codeOf(await build(bundler))).toEqual(codeOf(await build(bundler, { options: null })));
  });

  it('keeps the source map right', async () => {
    const built = await application({
      'main.js': "// First.\n\nconsole.log([[1]].flat());\nconsole.log('marker');",
    }).build(bundler, { configure: maps });
    const [name] = scriptsIn(built);
    const before = built.files[name].slice(0, built.files[name].indexOf('marker')).split('\n');
    const position = originalPositionFor(new TraceMap(built.files[`${name}.map`]), {
      line: before.length,
      column: before.at(-1).length,
    });
    expect([hasPolyfill(built, 'flat'), position.line, position.source]).toEqual([
      true,
      4,
      expect.stringMatching(/main\.js$/),
    ]);
  });

  const hashes = {
    content: split,
    chunk: split && ((config) => [split(config), (config.output.filename = '[name]-[chunkhash].js')]),
  };
  it.each(split ? ['content', 'chunk'] : ['content'])('never gives other content the same %s hash', async (kind) => {
    const { build, write } = application({
      'main.js': "import('./lazy.js');",
      'lazy.js': 'console.log([[1]].flat());',
    });
    const configure = hashes[kind];
    const builds = [
      await build(bundler, { configure }),
      await build(bundler, { configure, options: { include: ['array/at'] } }),
    ];
    write({ 'lazy.js': 'console.log([[1]].findLast(Boolean));' });
    builds.push(await build(bundler, { configure }));
    const entries = builds.map((built) => scriptsIn(built).find((name) => /(main|index)-/.test(name)));
    expect(new Set(entries).size).toBe(3);
    expect((await build(bundler, { configure })).files).toEqual(builds[2].files);
  });

  it('installs in the right order, and leaves a library its exports and its strictness', async () => {
    const built = await application({
      'main.js': "import './first.js'; import { later } from './second.js'; export var result = later();",
      'first.js': 'global.finish = function (promise) { return promise.finally(done); };',
      'second.js':
        "export function later() { return finish(Promise.resolve(typeof (function () { 'use strict'; return this; })())); }",
    }).build(bundler, { options: { targets: 'node 0.10' }, configure: script });
    const code = built.files[scriptsIn(built)[0]];
    expect(await outputOf(findEngine('node-0.10'), [code, 'library.result.then(print);'])).toBe('undefined');
  });

  it("gives a server what the server's targets lack, and nothing for a browser's sake", async ({ skip }) => {
    skip(!server, 'this bundler has no build for a server');
    const { build } = application({ 'main.js': 'console.log([[process.pid]].flat().findLast(Boolean));' });
    const [forBrowser, forBoth] = [
      await build(bundler, { configure: server }),
      await build(bundler, { configure: server, options: { targets: 'chrome 67, node 14' } }),
    ];
    expect([
      hasPolyfill(forBrowser, 'findLast'),
      hasPolyfill(forBoth, 'findLast'),
      hasPolyfill(forBoth, 'flat'),
    ]).toEqual([false, true, false]);
  });

  it('names the source of a gap, unless it is guarded or accepted, and fails on request', async () => {
    const { build } = application({
      'main.js':
        "import './weak.js'; console.log(typeof FinalizationRegistry !== 'undefined' && new FinalizationRegistry(console.log));",
      'weak.js': '\nconsole.log(new WeakRef(window));',
    });
    expect((await build(bundler)).warnings).toEqual([
      expect.stringContaining('weak.js:2: WeakRef is lacking in chrome 67'),
    ]);
    await expect(build(bundler, { options: { check: true } })).rejects.toThrow('weak.js:2: WeakRef');
    expect((await build(bundler, { options: { check: true, accept: ['WeakRef'] } })).warnings).toEqual([]);
  });

  it("warns that a library will patch its users' globals, unless that is accepted", async () => {
    const { build } = application({ 'main.js': 'export var flat = [[window]].flat();' });
    const warningsWith = async (options) => (await build(bundler, { options, configure: script })).warnings;
    expect(await warningsWith({})).toEqual([expect.stringMatching(/is a library.*usage-pure/)]);
    expect([await warningsWith({ accept: ['library'] }), await warningsWith({ targets: 'chrome 100' })]).toEqual([
      [],
      [],
    ]);
  });

  it('says nothing of a gap that another chunk fills', async () => {
    const built = await application({
      'main.js': "window.WeakRef = window.WeakRef || function () {}; import('./lazy.js');",
      'lazy.js': 'console.log(new WeakRef(window));',
    }).build(bundler);
    expect(built.warnings).toEqual([]);
  });

  it('refuses a wrong option by its name, and is what `require` gives', () => {
    const esfill = createRequire(import.meta.url)(`esfill-tools/${bundler}`);
    expect(esfill.default).toBe(esfill);
    expect(() => esfill({ target: 'chrome 67' })).toThrow("unknown option 'target'; the nearest is 'targets'");
    expect(() => esfill({ exclude: 'map' })).toThrow("'exclude' must be a list");
    expect(() => esfill({ accept: ['Proxi'] })).toThrow("the nearest is 'Proxy'");
  });
});

it('gives an entry a new name when its lazy chunk, named in an import map, needs another script', async () => {
  const { build, write } = application({ 'main.js': "import('./lazy.js').then(console.log);" });
  async function entryWith(method) {
    write({ 'lazy.js': `export default [location.hash].${method}(Number);` });
    const built = await build('vite', { configure: (config) => (config.build.chunkImportMap = true) });
    return scriptsIn(built).find((name) => name.startsWith('assets/index'));
  }
  expect(await entryWith('flatMap')).not.toBe(await entryWith('findLast'));
});

describe('esbuild, called directly', () => {
  const optionsFor = (code, more) => ({
    absWorkingDir: application({ 'main.js': code }).root,
    entryPoints: ['main.js'],
    outdir: 'out',
    write: false,
    plugins: [createRequire(import.meta.url)('esfill-tools/esbuild')({ targets: 'chrome 67' })],
    ...more,
  });

  it.each([undefined, { js: '/* one */\n/* two */' }])(
    'gives the same bytes for the same options: %j',
    async (banner) => {
      const options = optionsFor('console.log([window].at(0));', { banner, logLevel: 'silent' });
      const output = async () => (await esbuild(options)).outputFiles[0].text;
      const first = await output();
      expect(first).toContain(banner?.js ?? '"at"');
      expect([await output(), await output()]).toEqual([first, first]);
    }
  );

  it.each([
    ['info', true],
    ['error', false],
  ])('prints warnings as the log level %s asks', async (logLevel, isPrinted) => {
    const printer = vi.spyOn(console, 'error').mockImplementation(() => {});
    onTestFinished(() => printer.mockRestore());
    await esbuild(optionsFor('console.log(new WeakRef(window));', { logLevel }));
    expect(printer.mock.calls.join().includes('WeakRef is lacking')).toBe(isPrinted);
  });
});
