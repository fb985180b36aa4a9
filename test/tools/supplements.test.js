// How the polyfills of the options `webApis` and `polyfills` are chosen, and how they get into a script.
import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import legacy from '@vitejs/plugin-legacy';
import { parse } from 'acorn';
import { describe, expect, it } from 'vitest';
import { read } from '../../scripts/shared/files';
import { builtInGap } from '../../tools/src/gaps/gaps';
import { gzippedLength } from '../../tools/src/script/size';
import { WEB_APIS } from '../../tools/src/web-apis/table';
import { BUNDLERS } from '../apps/bundlers';
import { findEngine } from '../runners/install';
import { evaluate, onEngines } from '../support/engines';
import { COMMAND, siteMaker } from './sites';
import { CHROMIUM, open, projectWith, tell, workshop } from './support';

const project = projectWith();
const site = siteMaker(project);
const application = workshop('@vitejs/plugin-legacy', 'vite', 'terser');
const PAGE = '<!doctype html><body><script src="app.js"></script>';
const injected = (code, options, files) =>
  site({ 'index.html': PAGE, 'app.js': code, ...files }).run({ webApis: true, ...options });
const namesIn = (code = '') => [...code.matchAll(/\brun\("(.*?)"/g)].map(([, name]) => name);
const scriptOf = ({ files, pages }) => files[pages[0].script];
const esfill = (...args) => project.attempt(process.execPath, [COMMAND, ...args]);

it('has only gaps in its table', () => {
  expect(WEB_APIS.flatMap(({ gaps, wants = [] }) => [...gaps, ...wants]).filter((name) => !builtInGap(name))).toEqual(
    []
  );
});

it.each([
  ['chrome 56', 'new ResizeObserver(f); list.append(a); a.closest(b)', ['ResizeObserver']],
  ['chrome 53', 'list.replaceChildren()', ['Element.prototype.append', 'Element.prototype.replaceChildren']],
  ['chrome 56', "if (typeof ResizeObserver === 'undefined') f()", []],
  ['chrome 56', 'if (self.ResizeObserver) new ResizeObserver(f)', ['ResizeObserver']],
  ['chrome 56', 'if (self.ResizeObserver) new ResizeObserver(f); else poll(f)', []],
  ['chrome 56', "function f() { if (!('ResizeObserver' in self)) return poll(); new ResizeObserver(g); }", []],
  ['chrome 56', 'if (!self.ResizeObserver) throw 1; else new ResizeObserver(f)', ['ResizeObserver']],
  ['chrome 56', 'try { new ResizeObserver(f); } catch {}', ['ResizeObserver']],
  ['safari 15', '(window.requestIdleCallback || setTimeout)(f)', []],
  ['chrome 56', 'list.scrollTo ? list.scrollTo(0, 1) : (list.scrollTop = 1)', []],
  ['chrome 56', 'Http.Controller = window.AbortController; Http.works = () => !!window.AbortController', []],
  ['chrome 56', 'response.text(); a.reason; fetch(a)', ['fetch(credentials)']],
  ['chrome 56', "fetch(a, { credentials: 'include' })", []],
  ['chrome 67', "a.addEventListener('b', f, { once: true, passive: true })", []],
  ['chrome 56', 'files(a.files[0]).text()', ['Blob.prototype.text']],
  [
    'chrome 56',
    'fetch(a, { signal: new AbortController().signal })',
    ['AbortController', 'fetch(credentials)', 'fetch(signal)'],
  ],
  ['chrome 56', 'typeof registerProcessor; new ResizeObserver(f)', ['ResizeObserver']],
  ['chrome 67', 'new AbortController().abort()', []],
  ['chrome 80', 'app.start(crypto); app.id = (source) => source.randomUUID()', ['crypto.randomUUID']],
  ['chrome 80', 'crypto.getRandomValues(a); app.id = (source) => source.randomUUID()', []],
  ['chrome 80', 'app.start(crypto); app.id = (source) => source.randomUUID ? source.randomUUID() : count++', []],
  ['chrome 27', 'var model = { fetch: f }; other.fetch()', []],
  ['chrome 130', 'new ResizeObserver(f); AbortSignal.any(a)', []],
])('for %s, %j gets %j', async (targets, code, names) => {
  expect(namesIn(scriptOf(await injected(code, { targets })))).toEqual(names);
});

it.each([
  ['fetch(a).then(function (response) { response.body.getReader(); })', 'Response.prototype.body'],
  ["new TextDecoder('shift_jis'); new TextDecoder('latin1')", 'TextDecoder(label)'],
])('what a polyfill lacks is a gap: %s', async (code, name) => {
  expect((await injected(code, { targets: 'safari 9' })).unsupported.map((gap) => gap.name)).toEqual([name]);
});

it("keeps each author's notice, and the package has the text of each licence", async () => {
  const script = scriptOf(await injected('a.after(b); new ResizeObserver(f); fetch(c)', { targets: 'safari 9' }));
  for (const holder of ['Financial Times', 'Mr. Henry', 'JUGGLE', 'GitHub']) expect(script).toContain(holder);
  expect(read('tools/dist/THIRD-PARTY-LICENSES.txt')).toContain('TERMS AND CONDITIONS FOR USE, REPRODUCTION');
});

it('says why a module of the option polyfills is left out', async () => {
  const { command } = site({ 'index.html': PAGE, 'app.js': 'f()' });
  project.write({ 'effect.js': 'self.AnimationEffect = Object;' });
  const { stderr } = await command('--polyfill', 'AnimationEffect=./effect.js');
  expect(stderr).toMatch(/polyfill of AnimationEffect is left out, because the program does not use that name/);
});

it('adds nothing without the option, and takes include and exclude', async () => {
  const code = 'crypto.randomUUID()';
  expect(scriptOf(await injected(code, { webApis: false }))).toBeUndefined();
  const result = await injected(code, { exclude: ['crypto.randomUUID'], include: ['Blob.prototype.text'] });
  expect([namesIn(scriptOf(result)), result.unsupported.length]).toEqual([['Blob.prototype.text'], 1]);
  await expect(injected(code, { webApis: false, include: ['fetch'] })).rejects.toThrow('only with the option webApis');
});

it('gives a worker nothing of the DOM', async () => {
  const { files } = await injected("new Worker('w.js')", {}, { 'w.js': 'a.replaceChildren(crypto.randomUUID())' });
  expect(namesIn(files['w.js'])).toEqual(['crypto.randomUUID']);
});

it('writes one line of ES5 with every notice, in which a polyfill that throws does not stop the rest', async () => {
  await esfill('build', '-t', 'ie 10', '--web-apis', '-o', 'all.js');
  const code = readFileSync(project.path('all.js'), 'utf8');
  expect([parse(code, { ecmaVersion: 5 }).type, code.trim().split('\n').length]).toEqual(['Program', 3]);
  for (const holder of ['Mr. Henry', 'Google Inc.', 'JUGGLE LTD', 'GitHub, Inc.', 'Toru Nagashima'])
    expect(code).toContain(holder);
  const errors = [];
  const brokenPage = { document: {}, console: { error: (text) => errors.push(text) }, setTimeout };
  expect(runInNewContext(`${code}\nAbortSignal.abort(7).reason`, brokenPage)).toBe(7);
  expect(errors).toContainEqual(expect.stringContaining('the polyfill of Element.prototype.append has failed'));
});

it('shows in why', async () => {
  project.write({ 'why.js': '\nAbortSignal.timeout(5)' });
  const { stdout } = await esfill('why', 'why.js', '-t', 'chrome 56', '--web-apis', '--check');
  expect(stdout).toMatch(
    /AbortSignal\.prototype\.reason +\d+ bytes +missing on chrome 56\n +why\.js:2:13 +AbortSignal\.timeout/
  );
});

for (const [name, targets] of [
  ['node-12', 'node 12'],
  ['hermes', 'hermes 0.12'],
])
  onEngines([name], (engine) =>
    it('gives a host without a DOM what can work there', async () => {
      project.write({
        'host.js': 'new TextDecoder().decode(new TextEncoder().encode(a)); AbortSignal.abort(1); fetch(a)',
      });
      const { stdout, stderr } = await esfill(
        'build',
        'host.js',
        '-t',
        targets,
        '--web-apis',
        '--include',
        name === 'hermes' ? 'TextEncoder' : 'AbortController',
        '-o',
        '-'
      );
      expect([namesIn(stdout).includes('fetch'), /fetch/.test(stderr)]).toEqual([false, name === 'node-12']);
      const program = () => [
        new TextDecoder().decode(new TextEncoder().encode('é')),
        typeof AbortSignal === 'undefined' || AbortSignal.abort(true).reason,
      ];
      expect(await evaluate(engine, [stdout], program)).toEqual(['é', true]);
    })
  );

describe('on demand', () => {
  const code = `document.body.replaceChildren('a'); ${tell('[document.body.textContent, new EventTarget() instanceof EventTarget, typeof new ResizeObserver(Object), [1].at(0)]')}`;
  let built;
  for (const [name, expected] of [
    ['chromium-56', ['EventTarget()', 'Element.prototype.replaceChildren', 'ResizeObserver']],
    ['chromium-67', ['Element.prototype.replaceChildren']],
    ['chromium', []],
  ])
    onEngines([name], (engine) =>
      it('loads only what the browser lacks', async () => {
        const result = await (built ??= injected(code, { targets: 'chrome 50', onDemand: true }));
        const fetched = [];
        expect(
          await open(result, engine, { onRequest: (file) => fetched.push(...namesIn(result.files[file])) })
        ).toEqual(['a', true, 'object', 1]);
        expect(fetched.filter((each) => each !== 'Element.prototype.append')).toEqual(expected);
        expect(gzippedLength(scriptOf(result))).toBeLessThanOrEqual(1200);
      })
    );

  it.skipIf(!CHROMIUM)('serves a browser that lacks nothing but a web API', async () => {
    expect(await open(await injected(tell('crypto.randomUUID().length'), { onDemand: true }))).toBe(36);
  });
});

describe.skipIf(!CHROMIUM)("a team's own polyfills", () => {
  const MODULES = {
    'node_modules/list-format/package.json': '{ "name": "list-format", "license": "ISC", "sideEffects": false }',
    'node_modules/list-format/index.js': `/* Copyright 2020 Somebody */
      export class ListFormat { #word = \`and\n\`.trim(); format(list) { return [list[0], this.#word, list.at(-1), crypto.randomUUID().length].join(' '); } }`,
    'node_modules/locale/index.js': 'self.loaded = true; Intl.Locale = function (tag) { this.language = tag; };',
  };
  const polyfills = { 'Intl.ListFormat': 'list-format', 'Intl.Locale': ['locale'], 'Intl.Segmenter': 'locale' };
  const code = `const Intl2 = Intl, crypto = null; ${tell("[new Intl2.ListFormat().format(['a', 'b']), new Intl.Locale('de').language, !!self.loaded, crypto]")}`;

  it.each(BUNDLERS)('run first in %s, lowered and with their own polyfills', async (bundler) => {
    const { build, root } = application({ ...MODULES, 'main.js': code });
    // Rollup's project is the current folder.
    const byPath = Object.fromEntries(
      Object.entries(polyfills).map(([name, module]) => [name, `${root}/node_modules/${module}`])
    );
    const options = { polyfills: bundler === 'rollup' ? byPath : polyfills, webApis: true, check: true };
    const built = await build(bundler, { options });
    expect(await open(built)).toEqual(['a and b 36', 'de', true, null]);
    expect(built.warnings).toEqual([expect.stringContaining('the polyfill of Intl.Segmenter is left out')]);
    expect(Object.values(built.files).join()).toMatch(/list-format, ISC License.*Copyright 2020 Somebody/);
  });

  it('come from --polyfill, only by use, and only where the name is missing', async () => {
    project.write(MODULES);
    const { command, read } = site({ 'index.html': PAGE, 'app.js': code });
    const flags = Object.entries(polyfills).flatMap(([name, module]) => ['--polyfill', `${name}=${module}`]);
    const { stderr } = await command(...flags);
    expect(stderr).toMatch(/the polyfill of Intl.ListFormat: crypto.randomUUID is lacking/);
    expect(namesIn(Object.values(read()).join())).toEqual(['Intl.ListFormat', 'Intl.Locale']);
    const newest = findEngine('chromium');
    if (newest) expect(await open({ files: read() }, newest)).toEqual(['a and b', 'de', false, null]);
  });

  it.each([
    ['Temporal', 'self.Temporal = {};', 'Temporal.Now.instant()', []],
    ['fetch', 'self.fetch = f; self.Headers = f;', 'new Headers(); new Response()', ['Response']],
    ['crypto', 'self.crypto = {};', 'crypto.randomUUID()', ['crypto.randomUUID']],
  ])('for %s cover only what comes with it', async (name, module, use, gaps) => {
    project.write({ 'module.js': module });
    const result = await injected(use, {
      targets: 'chrome 38',
      webApis: false,
      polyfills: { [name]: project.path('module.js') },
    });
    expect([result.unsupported.map((gap) => gap.name), namesIn(scriptOf(result))]).toEqual([
      gaps,
      name === 'crypto' ? [] : [name],
    ]);
  });

  it.each([
    ['Intl.Lokale=locale', "the nearest is 'Intl.Locale'"],
    ['Intl.Locale=no-such-module', 'Could not resolve "no-such-module"'],
    ['Intl.Locale', 'Write it as in'],
  ])('refuses --polyfill %s', async (value, message) => {
    const { status, stderr } = await site({ 'index.html': PAGE, 'app.js': '' }).command('--polyfill', value);
    expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  });
});

describe('the warnings of a plugin', () => {
  const dependency = {
    'node_modules/dep/package.json': '{ "main": "index.js" }',
    'node_modules/dep/index.js': 'self.a = new WeakRef(self);',
  };

  it.each(BUNDLERS)('%s accepts a package, and not the same use elsewhere', async (bundler) => {
    const { build, write } = application({ ...dependency, 'main.js': "import 'dep';" });
    const warningsOf = async () => (await build(bundler, { options: { accept: ['dep'] } })).warnings;
    expect(await warningsOf()).toEqual([]);
    write({ 'main.js': "import 'dep'; self.b = new WeakRef(self);" });
    expect(await warningsOf()).toEqual([expect.stringMatching(/ ?main\.js:1: WeakRef/)]);
  });

  it("Vite says that a vendor chunk runs before the team's polyfill", async () => {
    const { build } = application({
      ...dependency,
      'main.js': "import './fill.js'; import 'dep';",
      'fill.js': 'self.WeakRef ||= Object;',
    });
    const configure = ({ build: { rollupOptions } }) =>
      (rollupOptions.output.manualChunks = (id) => (id.includes('node_modules/dep') ? 'vendor' : undefined));
    expect((await build('vite')).warnings).toEqual([]);
    expect((await build('vite', { configure })).warnings).toEqual([
      expect.stringMatching(/dep\/index\.js.*WeakRef.*option polyfills/),
    ]);
  });

  it('Vite checks the page', async () => {
    await expect(
      application({ 'main.js': 'f()' }).build('vite', { options: { targets: 'webos 4', check: true } })
    ).rejects.toThrow(/index\.html: module scripts are lacking in webos 4/);
  });

  it.each([
    ['if (!self.fetch) self.fetch = function () {};', []],
    ['if (!self.fetch) self.fetch = class {};', [expect.stringMatching(/extra\.js:1: classes are lacking/)]],
  ])('with plugin-legacy and the extra polyfill %j', async (extra, warnings) => {
    const { build, root } = application({ 'main.js': "fetch('a')", 'extra.js': extra });
    const configure = (config) => {
      Object.assign(config.build, { target: undefined, minify: 'terser' });
      config.plugins.unshift(legacy({ targets: 'ie 11', additionalLegacyPolyfills: [`${root}/extra.js`] }));
    };
    expect((await build('vite', { options: { targets: 'ie 11' }, configure })).warnings).toEqual(warnings);
  });
});
