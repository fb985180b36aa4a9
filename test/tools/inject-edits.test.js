// `esfill inject` edits only what it understands, and says what it has left.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { inject } from 'esfill-tools';
import { describe, expect, it } from 'vitest';
import { findEngine } from '../runners/install';
import { withEngines } from '../support/engines';
import { hashOf, integrityOf, methodsIn, methodsOfPage, OWN_TAG, policyTag, siteMaker, USES_AT } from './sites';
import { CHROMIUM, open, tell } from './support';

const site = siteMaker();
const page = (code) => `<!doctype html><script>${code}</script>`;
const PAGE = { 'index.html': page(USES_AT) };
const WITH_WORKER = { 'index.html': page("new Worker('w.js')"), 'w.js': USES_AT };

async function expectStop(files, message, options) {
  const { read, run } = site(files);
  const before = read('latin1');
  await expect(run(options)).rejects.toThrow(message);
  expect(read('latin1')).toEqual(before);
}

describe('fragments', () => {
  it.each([
    ['an attribute', '<li onclick="[].flat()">row</li>', ''],
    ['a script that code fetches', '<script>[].flat()</script>', "fetch('row.html')"],
    [
      'content that an attribute fetches',
      '<tr><td><script>[].flat()</script>',
      '</script><b hx-get="/row.html"><script>',
    ],
  ])('one with %s stays as it is, and its code counts for the pages', async (_, fragment, use) => {
    const result = await site({ 'index.html': page(use), 'row.html': fragment, 'lazy.js': USES_AT }).run();
    expect([result.files['row.html'], methodsOfPage(result, 'index.html'), result.warnings]).toEqual([
      fragment,
      ['at', 'flat'],
      [],
    ]);
  });

  it.each([
    ['a doctype', 'b.html', '<!DOCTYPE html><p>', "fetch('b.html')"],
    ['a body', 'b.html', '<body><p>', "fetch('b.html')"],
    ['a title first', 'b.html', '<title>b</title><p>', "fetch('b.html')"],
    ['a link to it', 'b.html', '<p>', '</script><a href="b.html#top"></a><script>'],
    ['the name of an index', 'b/index.html', '<p>', ''],
  ])('a file with %s is a page', async (_, name, start, use) => {
    const { files } = await site({ 'index.html': page(use), [name]: `${start}<script>${USES_AT}</script>` }).run();
    expect(files[name]).toMatch(OWN_TAG);
  });

  it('loses the tag that an earlier version gave it', async () => {
    const files = { ...PAGE, 'row.html': '<script src="esfill-0123456789.js"></script><li onclick="f()">' };
    expect((await site(files).run()).files['row.html']).toBe('<li onclick="f()">');
  });
});

describe('what it leaves to the user is a warning, and fails a check', () => {
  const listIn = (code) => ({
    'app/index.html': '<!doctype html><script src="main.js"></script>',
    'app/main.js': `${USES_AT} navigator.serviceWorker.register('sw.js');`,
    'app/sw.js': `oninstall = function () { ${code} };`,
  });

  it.each([
    ['offline-list', 'app/sw.js', /add esfill-\w+\.js/, listIn("cache.addAll(['./index.html', './main.js'])")],
    ['offline-list', 'app/sw.js', /add esfill-/, listIn("store([base + '/app/main.js'])")],
    ['offline-list', 'app/sw.js', /add esfill-/, listIn("store([{ url: 'main.js', revision: 1, size: 2 }])")],
    [
      'offline-list',
      'a.appcache',
      /add esfill-.*AppCache/,
      { 'index.html': `<html manifest="a.appcache"><script>${USES_AT}</script>`, 'a.appcache': 'CACHE MANIFEST' },
    ],
    [
      'template',
      'index.php',
      /put <script src="\/esfill-/,
      { ...PAGE, 'index.php': '<?php ?><script src="a.js"></script>', 'lib.php': '<?php' },
    ],
    ['fragment', 'b.html', /doctype/, { ...PAGE, 'b.html': '<p><script>f()</script>' }],
    [
      'digest',
      'list.json',
      /hash of w\.js/,
      { ...WITH_WORKER, 'list.json': `{"w.js":"${hashOf('sha256', USES_AT)}"}` },
    ],
    ['unreached-worker', 'a.js', /blob or a string/, { ...PAGE, 'a.js': 'new Worker(URL.createObjectURL(blob))' }],
    ['unreached-worker', 'a.js', /blob or a string/, { ...PAGE, 'a.js': "new Worker('data:text/javascript,' + code)" }],
    ['unreached-worker', 'a.js', /\(gone\.js\)/, { ...PAGE, 'a.js': "new SharedWorker('gone.js')" }],
    ['unreached-worker', 'a.js', /\(sw\.js\)/, { ...PAGE, 'a.js': "navigator.serviceWorker.register('sw.js')" }],
    [
      'srcdoc',
      'b.html',
      /put <script/,
      { ...PAGE, 'b.html': '<body><iframe srcdoc="&lt;script>[].flat()&lt;/script>"></iframe>' },
    ],
  ])('%s: %s, %s', async (name, file, advice, files) => {
    const { read, run } = site(files);
    const checked = await run({ check: true });
    expect([checked.isWritten, checked.files]).toEqual([false, files]);
    expect(checked.warnings).toEqual([expect.stringMatching(advice)]);
    expect(checked.manualSteps).toEqual([expect.stringContaining(file)]);
    expect(await run({ check: true, accept: [name] })).toMatchObject({ isWritten: true, warnings: [] });
    expect(read()[file]).toBe(files[file]);
  });

  it('the command exits with 1 for it', async () => {
    const { command } = site({ ...PAGE, 'index.php': '<script></script>' });
    expect([(await command('--check')).status, (await command()).status]).toEqual([1, 0]);
  });

  it('is done once the user has named the script, which then stays as long as it is named', async () => {
    const { run, write } = site(listIn("cache.addAll(['./main.js'])"));
    const [{ script }] = (await run()).pages;
    write(listIn(`cache.addAll(['./main.js', '../${script}'])`));
    expect((await run()).warnings).toEqual([]);
    expect((await run({ include: ['array/flat'] })).files).toHaveProperty([script]);
  });
});

describe('digests', () => {
  it.each([
    ['a name', `w.${hashOf('sha256', USES_AT)}.js`, ''],
    ['a query', 'w.js', `?v=${hashOf('md5', USES_AT)}`],
  ])('one in %s does not stop the run', async (_, name, query) => {
    const { files, warnings, workers } = await site({
      'index.html': page(`new Worker('${name}${query}')`),
      [name]: USES_AT,
    }).run();
    const [{ file }] = workers;
    expect(file === name).toBe(!!query);
    expect([files['index.html'].includes(file + query), methodsIn(files[file]), warnings]).toEqual([true, ['at'], []]);
  });

  it('an import map is renewed, and so is the hash that allows it', async () => {
    const mapFor = (worker) => `{\r\n"integrity": { "./w.js": "${integrityOf(worker, 'sha384')}" } }`;
    const htmlFor = (worker) =>
      `${policyTag(`script-src 'self' '${integrityOf(mapFor(worker).replace('\r', ''))}'`)}<script type="importmap">${mapFor(worker)}</script><script src="a.js"></script>`;
    const { files } = await site({
      'index.html': htmlFor(USES_AT),
      'a.js': "new Worker('w.js')",
      'w.js': USES_AT,
    }).run();
    expect([files['index.html'], methodsIn(files['w.js'])]).toEqual([htmlFor(files['w.js']), ['at']]);
  });

  it.each([
    ['a script', { 'a.js': `check('w.js', '${hashOf('sha256', USES_AT)}')` }],
    ['a page that is left out', { 'old.html': `<script src="w.js" integrity="${integrityOf(USES_AT)}"></script>` }],
    ["a server's headers", { _headers: `Link: </w.js>; integrity=${integrityOf(USES_AT)}` }],
  ])('one in %s stops the run, unless it is accepted', async (_, files) => {
    const ignore = ['old.html'];
    await expectStop({ ...WITH_WORKER, ...files }, /has a hash of w\.js, which has to change/, { ignore });
    expect((await site({ ...WITH_WORKER, ...files }).run({ ignore, accept: ['digest'] })).files).toMatchObject(files);
  });

  it('the check of the result catches one that could not be renewed', async () => {
    const hidden = integrityOf(USES_AT).replace(/-(.)/, (_, first) => `-&#${first.charCodeAt(0)};`);
    const files = { ...WITH_WORKER, 'b.html': `<!doctype html><link rel="preload" href="w.js" integrity="${hidden}">` };
    await expectStop(files, 'the integrity of w.js would no longer match');
  });

  it("Workbox's entries resolve from the service worker, and keep their integrity", async () => {
    const html = page(`${USES_AT} navigator.serviceWorker.register('sw.js')`);
    const entryFor = (text) => ({ url: 'index.html', revision: hashOf('md5', text), integrity: integrityOf(text) });
    const { run } = site({ 'app/index.html': html, 'app/sw.js': `f(${JSON.stringify([entryFor(html)])})` });
    await run({ include: ['array/flat'] });
    const { files, pages, warnings } = await run();
    const added = { url: `../${pages[0].script}`, revision: null, integrity: integrityOf(files[pages[0].script]) };
    const list = JSON.parse(files['app/sw.js'].split('\n').at(-1).slice(2, -1));
    expect([list, warnings]).toEqual([[added, entryFor(files['app/index.html'])], []]);
  });
});

describe('policies', () => {
  const under = (policy) => ({
    'index.html': `${policyTag(policy)}<script src="https://cdn.test/lib.js"></script>`,
    'a.js': USES_AT,
  });

  it('one that names only another host stops the run', () =>
    expectStop(under("script-src 'unsafe-inline' https://cdn.test"), 'Content-Security-Policy would block'));

  it("with 'strict-dynamic', it gives the hash to add, and then uses it", async () => {
    const { message } = await site(under("script-src 'self' 'strict-dynamic'"))
      .run()
      .catch((error) => error);
    const [, hash] = /Add '(sha256-.*?)'/.exec(message);
    const { files, pages } = await site(under(`script-src 'strict-dynamic' '${hash}'`)).run();
    expect([hash, files['index.html']]).toEqual([
      integrityOf(files[pages[0].script]),
      expect.stringContaining(`integrity="${hash}"`),
    ]);
  });

  it("the address is matched after the page's base, and a policy after the first script does not count", async () => {
    const script = `<script>${USES_AT}</script>`;
    await expectStop(
      { 'index.html': `<base href="https://cdn.test/">${policyTag("script-src 'self'")}${script}` },
      'would block'
    );
    expect((await site({ 'index.html': script + policyTag("script-src 'none'") }).run()).isWritten).toBe(true);
  });
});

it('the declaration of the encoding stays within the first 1,024 bytes', async () => {
  const html = `<!doctype html><script>${USES_AT}</script><!--${' '.repeat(930)}--><meta charset="koi8-r">`;
  const { run } = site({ 'index.html': html });
  expect((await run()).files['index.html'].slice(0, 1024)).toContain('<meta charset="koi8-r"');
  expect((await run({ targets: 'chrome 120' })).files).toEqual({ 'index.html': html });
});

it.each([
  ['<script type="text/javascript1.5">[].flat()</script>', ['at', 'flat']],
  ['<a href=" javascript:[].fl%61t()">', ['at', 'flat']],
  ['<script src="bundle"></script>', ['at', 'flat']],
  ['<script language="VBScript">Dim a : a.flat()</script>', ['at']],
  ['<script type="text/x-template">[].flat() {{</script>', ['at']],
])('%s is scanned if it runs', async (markup, methods) => {
  expect(
    methodsOfPage(await site({ 'index.html': page(USES_AT) + markup, bundle: '[].flat()' }).run(), 'index.html')
  ).toEqual(methods);
});

it("a file with core-js is scanned for the team's own code, and not for what core-js defines", async () => {
  const polyfills =
    "self['__core-js_shared__'] = {}; define(Array.prototype, { flat: f, at: f }); test([].flat); [1].at(0);";
  const result = await site({ 'index.html': '<script src="polyfills.js"></script>', 'polyfills.js': polyfills }).run();
  expect(methodsOfPage(result, 'index.html')).toEqual(['at']);
});

it('--ignore leaves files out, and a file that does not parse names it', async () => {
  const files = {
    ...PAGE,
    'docs/a,b/x.js': '(',
    'docs/a,b/index.html': page('[].flat()'),
    'w.js': '[].flat()',
    'a.js': "new Worker('w.js')",
  };
  const { command, read } = site(files);
  expect((await command()).stderr).toContain("--ignore 'docs/a,b/x.js'");
  const { status, stderr } = await command('--ignore', './docs/a,b/', '--ignore', 'w.*', '--ignore', 'nothing');
  expect([status, stderr]).toEqual([0, expect.stringMatching(/^esfill: --ignore nothing matches no file.*\n$/)]);
  expect(read()).toMatchObject({ ...files, 'index.html': expect.stringMatching(OWN_TAG) });
});

it('pages of more than eight kinds share one script with all that they need', async () => {
  const uses = ['at(0)', 'flat()', 'findLast(f)', 'toSorted()'];
  const codeOf = (bits) =>
    uses
      .filter((_, index) => bits & (1 << index))
      .map((use) => `[].${use};`)
      .join('');
  const pagesUpTo = (count) =>
    Object.fromEntries(Array.from({ length: count }, (_, index) => [`${index}.html`, page(codeOf(index + 1))]));
  const result = await site(pagesUpTo(9)).run();
  expect(result.pages.map(({ file }) => methodsOfPage(result, file))).toEqual(
    Array(9).fill(['at', 'findLast', 'flat'])
  );
  expect([result.scripts.length, (await site(pagesUpTo(8)).run()).scripts.length]).toEqual([1, 8]);
});

describe('workers', () => {
  it.each([
    "new SharedWorker('w.js')",
    "const { Worker: Thread } = self, Other = self.Worker; new Other('w.js')",
    "context.audioWorklet.addModule('w.js')",
    "CSS.paintWorklet.addModule('w.js')",
    "navigator.serviceWorker.register(base + '/w.js')",
  ])('%s gets polyfills, and the page gets none for it', async (start) => {
    const result = await site({ 'index.html': page(start), 'w.js': USES_AT }).run();
    expect([methodsIn(result.files['w.js']), methodsOfPage(result, 'index.html')]).toEqual([['at'], []]);
  });

  it('one that computes the addresses of its chunks gets what any chunk needs', async () => {
    const { files } = await site({ ...WITH_WORKER, 'w.js': 'importScripts(name)', '1.js': '[].flat()' }).run();
    expect(methodsIn(files['w.js'])).toEqual(['flat']);
  });

  it('a service worker gets nothing for the scripts that it only caches', async () => {
    const { files } = await site({
      'index.html': '<script src="a.js"></script>',
      'a.js': USES_AT,
      'sw.js': "skipWaiting(); [].flat(); keep('a.js')",
    }).run();
    expect(methodsIn(files['sw.js'])).toEqual(['flat']);
  });

  it.each([
    ['"use strict"\nvar a', true],
    ["/* a */ 'b'; // c\n'use strict'; var a", true],
    ["'use strict'\n.length", false],
    ["'use strict' + 1", false],
  ])('%j is as strict as it was', async (start, isStrict) => {
    const { files } = await site({
      ...WITH_WORKER,
      'w.js': `${start}; [].at(0); return function () { return !this; }();`,
    }).run();
    expect([new Function(files['w.js'])(), methodsIn(files['w.js'])]).toEqual([isStrict, ['at']]);
  });

  it.each([
    ['data:application/json;charset=utf8;base64,', btoa, ''],
    ['data:application/json;base64,', btoa, '\n//# debugId=85314830\n'],
    ['data:application/json,', encodeURIComponent, '\n'],
  ])('an inline map moves with the code: %s', async (prefix, encode, after) => {
    const endFor = (mappings) =>
      `${USES_AT}\n//# sourceMappingURL=${prefix}${encode(JSON.stringify({ mappings }))}${after}`;
    const { files } = await site({ ...WITH_WORKER, 'w.js': endFor('AAAA') }).run();
    expect(files['w.js'].replace(/.*\n/, '')).toBe(endFor(';AAAA'));
  });
});

it('names may be long, or not UTF-8', async () => {
  const long = `${'a'.repeat(243)}.html`;
  const { root } = site({ [long]: page("new Worker('d%FC/w%FC.js'); [].flat()") });
  const odd = (name) => Buffer.concat([Buffer.from(`${root}/`), Buffer.from(name, 'latin1')]);
  mkdirSync(odd('dü'));
  writeFileSync(odd('dü/wü.js'), USES_AT);
  const { warnings } = await inject(root, { targets: 'chrome 67' });
  expect([readFileSync(`${root}/${long}`, 'utf8'), methodsIn(readFileSync(odd('dü/wü.js'), 'utf8')), warnings]).toEqual(
    [expect.stringMatching(OWN_TAG), ['at'], []]
  );
});

withEngines(['chromium-67', 'chromium'], 'in a real browser', () => {
  it('names need not be ASCII', async () => {
    const result = await site({
      'shop/index.html': '<!doctype html><script src="/assets/menü.js"></script>',
      'assets/menü.js': `new Worker('/z\\xe4hler 1.js').onmessage = ({ data }) => { ${tell('[[data]].flat()')} };`,
      'zähler 1.js': 'postMessage([7].at(0));',
    }).run();
    expect([await open(result, CHROMIUM, { path: '/shop/' }), result.warnings]).toEqual([[7], []]);
  });

  it.each([false, true])('XHTML is read as XML (onDemand: %s)', async (onDemand) => {
    const result = await site({
      'a.xhtml': `<?xml version="1.0"?><html xmlns="http://www.w3.org/1999/xhtml"><head><script src="a.js"/></head>
        <body><script>var is = 1 &lt; 2; <![CDATA[ ${tell('[is && last, [[2]].flat()]')} ]]></script></body></html>`,
      'a.js': 'var last = [1].at(0);',
    }).run({ onDemand });
    expect(await open(result, CHROMIUM, { path: '/a.xhtml' })).toEqual([1, [2]]);
    expect(result.warnings).toEqual(onDemand ? [expect.stringMatching(/single script.*XHTML/)] : []);
  });

  it('a page that requires Trusted Types gets the single script', async () => {
    const html = `<!doctype html><head>${policyTag("require-trusted-types-for 'script'")}<script>${tell('[[1]].flat()')}</script>`;
    const result = await site({ 'index.html': html }).run({ onDemand: true });
    result.files['index.html'] = result.files['index.html'].replace(
      '<head>',
      '<head><script>delete Array.prototype.flat</script>'
    );
    expect([await open(result, findEngine('chromium')), result.warnings]).toEqual([
      [1],
      [expect.stringContaining('Trusted Types')],
    ]);
  });

  it('a worklet gets globals too', async () => {
    const result = await site({
      'index.html': page(`const context = new OfflineAudioContext(1, 128, 44100);
        context.audioWorklet.addModule('w.js').then(() => {
          const node = new AudioWorkletNode(context, 'probe');
          node.port.onmessage = ({ data }) => { ${tell('data')} };
          node.connect(context.destination);
          context.startRendering();
        });`),
      'w.js': `const found = [[7].at(0), new AggregateError([8]).errors];
        registerProcessor('probe', class extends AudioWorkletProcessor { process() { this.port.postMessage(found); } });`,
    }).run();
    expect(await open(result)).toEqual([7, [8]]);
  });
});
