// `esfill inject`, on folders as any toolchain may leave them.
import { chmodSync, mkdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { brotliCompressSync, brotliDecompressSync, gunzipSync, gzipSync } from 'node:zlib';
import { AnyMap, originalPositionFor } from '@jridgewell/trace-mapping';
import { transformSync } from 'esbuild';
import { describe, expect, it } from 'vitest';
import { withEngines } from '../support/engines';
import { hashOf, methodsIn, methodsOfPage, OWN_TAG, siteMaker, USES_AT } from './sites';
import { CHROMIUM, open, tell } from './support';

const site = siteMaker();

describe('a page changes by one tag, and a second run changes nothing', () => {
  const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
  const INLINE = `<script>${USES_AT}</script>`;

  // `|` is where the tag has to go.
  it.each([
    ['no tags but a script', `|${INLINE}`],
    ['capitals and CRLF', `<!DOCTYPE HTML>\r\n<HTML><HEAD>\r\n|<SCRIPT SRC=app.js DEFER></SCRIPT >\r\n`],
    ['a script that is never closed', `<p>|<script>${USES_AT}`],
    [
      'look-alikes',
      `<!-- <script> --><title><script></title><textarea><script></textarea><p title="<script>">|${INLINE}`,
    ],
    [
      'data and an import map',
      `|<script type="application/json">{</script><script type="importmap">{}</script>${INLINE}`,
    ],
    ['a conditional comment', `|<!--[if lt IE 9]><script src="app.js"></script><![endif]-->${INLINE}`],
    ['a template and SVG', `|<svg><script>1</script></svg><template>${INLINE}</template>`],
    ['an event handler', '<p>|<img onerror="return [1].at(0)"><b onclick="{{ not code">'],
    ['a byte order mark', `\ufeff<p>é😀|${INLINE}`],
    ['Windows-1252', `<p>é|<script>var é = [1].at(0)</script>`, (text) => Buffer.from(text, 'latin1')],
    [
      'Shift JIS',
      `<meta charset="shift_jis">|<script>'\x83\x5c'.at(0)</script>`,
      (text) => Buffer.from(text, 'latin1'),
    ],
    ['UTF-16', `<p>é|${INLINE}`, utf16],
    ['UTF-16, big end first', `<p>é|${INLINE}`, (text) => utf16(text).swap16()],
  ])('%s', async (_, text, encode = Buffer.from) => {
    const { root, run } = site({
      'index.html': encode(text.replace('|', '')),
      'app.js': text.includes('app.js') ? USES_AT : '',
    });
    const { pages } = await run();
    expect(readFileSync(`${root}/index.html`)).toEqual(
      encode(text.replace('|', `<script src="${pages[0].script}"></script>`))
    );
    expect((await run()).changes).toEqual([]);
  });
});

it.each([
  ['a/b/page.html', '<script src="../../js/app.js"></script>', undefined, '../../'],
  ['a/page.html', `<script>${USES_AT}</script>`, undefined, '../'],
  ['a/page.html', '<script src="/js/app.js?v=1"></script>', undefined, '/'],
  ['a/page.html', '<script src="/shop/js/app.js"></script>', undefined, '/shop/'],
  ['a/page.html', '<base href="/shop/"><script src="js/app.js"></script>', undefined, ''],
  ['a/page.html', '<base href="../js/"><script src="app.js"></script>', undefined, '../'],
  ['a/page.html', `<base href="../js/"><script>${USES_AT}</script>`, undefined, '../'],
  ['a/page.html', '<script></script><base href="../js/"><script src="app.js"></script>', undefined, '../'],
  [
    'a/page.html',
    '<script src="https://cdn.test/v1/js/app.js"></script>',
    'https://cdn.test/v1',
    'https://cdn.test/v1/',
  ],
  ['a/page.html', '<script src="https://cdn.test/v1/js/app.js"></script>', undefined, 'https://cdn.test/v1/'],
  ['a/page.html', '<script src="https://other.test/lib.js"></script>', undefined, '../'],
  ['a/page.html', '<script src="//other.test/js/app.js"></script><script src="/js/app.js"></script>', undefined, '/'],
  [
    'index.html',
    `<script src="//other.test/js/app.js"></script><script>self.$ || load('js/app.js')</script>`,
    undefined,
    '',
  ],
  ['index.html', "<script>import('/js/app.js')</script>", undefined, '/'],
  ['index.html', '<link rel="modulepreload" href="/v2/js/app.js"><script>start()</script>', undefined, '/v2/'],
  ['a/page.html', `<base href="/shop/a/"><script>${USES_AT}</script>`, undefined, '../'],
])('in %s with %s and the base %s, the script is at %j', async (page, html, base, prefix) => {
  const { files, pages } = await site({ [page]: html, 'js/app.js': USES_AT }).run({ base });
  expect(OWN_TAG.exec(files[page])[1]).toBe(prefix + pages[0].script);
});

it('a page gets what it can load, and what no page can be shown to load counts for all', async () => {
  const result = await site({
    'a.html': '<script type="module" src="a.js"></script>',
    'a.js': "import('./lazy/a.js');",
    'lazy/a.js': USES_AT,
    'b.html': '<script>[].flat()</script>',
    'router.html': '<script>import(location.hash)</script>',
    'still.html': '<p>',
    '17.js': '[].findLast(f)',
  }).run();
  expect(['a', 'b', 'router', 'still'].map((page) => methodsOfPage(result, `${page}.html`))).toEqual([
    ['at', 'findLast'],
    ['findLast', 'flat'],
    ['at', 'findLast', 'flat'],
    [],
  ]);
});

it("a framework's own core-js for old browsers asks for nothing", async () => {
  const result = await site({
    'index.html': `<script src="0a1b.js" noModule></script><script>${USES_AT}</script>`,
    '0a1b.js': "window['__core-js_shared__'] = [].flat;",
  }).run();
  expect([methodsOfPage(result, 'index.html'), result.warnings]).toEqual([
    ['at'],
    [expect.stringContaining('core-js is in')],
  ]);
});

it('a later run gives what a first one would, whatever came before', async () => {
  const files = {
    'index.html': "<script>[].flat(); new Worker('w.js')</script>",
    'w.js': USES_AT,
    'w.js.map': '{"mappings":"AAAA"}',
  };
  const [reused, fresh] = [site(files), site(files)];
  await reused.run({ targets: 'chrome 60', include: ['array/find-last'] });
  expect((await reused.run()).files).toEqual((await fresh.run()).files);
  expect((await reused.run({ targets: 'chrome 120' })).files).toEqual(files);
});

withEngines(['chromium-67'], 'in a real browser', () => {
  it('a page in a subfolder runs under a strict policy, and so does its worker, with polyfills of its own', async () => {
    const result = await site({
      'shop/index.html': '<!doctype html><script nonce="abc" type="module" src="../js/main.js"></script>',
      'js/main.js': `const address = '/js/worker.js'; new Worker(address).onmessage = ({ data }) => { ${tell('[[data].flat()]')} };`,
      'js/worker.js':
        "'use strict';\nimportScripts('helper.js'); postMessage([last, typeof function () { return this; }()]);",
      'js/helper.js': 'var last = [7].at(0);',
    }).run();
    const policy = "script-src 'nonce-abc' 'strict-dynamic'";
    expect(await open(result, CHROMIUM, { path: '/shop/', policy })).toEqual([[7, 'undefined']]);
    expect([methodsOfPage(result, 'shop/index.html'), methodsIn(result.files['js/worker.js'])]).toEqual([
      ['flat'],
      ['at'],
    ]);
  });

  it('a worker whose address is put together at run time gets its polyfills', async () => {
    const result = await site({
      'index.html': `<!doctype html><script>new Worker(location.hash + 42 + '.j' + 's').onmessage = ({ data }) => { ${tell('data')} };</script>`,
      '42.js': 'postMessage([7].at(0));',
    }).run();
    expect([await open(result), result.warnings]).toEqual([7, []]);
  });
});

it('a worker that is a module imports its script first', async () => {
  const { files } = await site({
    'index.html': "<script>new Worker(new URL('js/w.js', location), { type: 'module' })</script>",
    'js/w.js': "import './helper.js';",
    'js/helper.js': USES_AT,
  }).run();
  expect(methodsIn(files[/^import "\.\.\/(esfill-\w+\.js)";/.exec(files['js/w.js'])[1]])).toEqual(['at']);
});

it.each(['external', 'inline', 'in sections'])("a worker's source map stays right: %s", async (kind) => {
  const { code, map } = transformSync("\n\nconsole.log([1].at(0));\nconsole.log('marker');", {
    sourcemap: 'external',
    banner: '/* Licence */',
  });
  const text =
    kind === 'in sections' ? `{"version":3,"sections":[{"offset":{"line":0,"column":0},"map":${map}}]}` : map;
  const address = kind === 'inline' ? `data:application/json;base64,${btoa(text)}` : '../maps/w.map';
  const { files } = await site({
    'index.html': "<script>new Worker('js/w.js')</script>",
    'js/w.js': `${code}//# sourceMappingURL=${address}\n`,
    'maps/w.map': text,
  }).run();
  const lines = files['js/w.js'].split('\n');
  const shifted = kind === 'inline' ? atob(lines.at(-2).split('base64,')[1]) : files['maps/w.map'];
  const line = lines.findIndex((each) => each.includes('"marker"')) + 1;
  expect([lines[0], methodsIn(lines[1]), originalPositionFor(new AnyMap(shifted), { line, column: 0 }).line]).toEqual([
    '/* Licence */',
    ['at'],
    4,
  ]);
});

it('digests, precache manifests and compressed copies follow the files that change', async () => {
  const worker = USES_AT;
  const html = `<link rel="preload" href="w.js" integrity="sha384-${hashOf('sha384', worker, 'base64')}"><script src="app.js"></script>`;
  const manifest = [
    { url: 'app.js', revision: null },
    { url: 'index.html', revision: hashOf('md5', html) },
    { url: 'w.js', revision: 'v1' },
  ];
  const { root, run } = site({
    'index.html': html,
    'index.html.gz': gzipSync(html),
    'index.html.br': brotliCompressSync(html),
    'app.js': "[].flat(); new Worker('w.js'); navigator.serviceWorker.register('/sw.js');",
    'w.js': worker,
    'sw.js': `self.skipWaiting(); precache(${JSON.stringify(manifest)}); store(['./', \`./app.js\`]);`,
    'ngsw.json': JSON.stringify({
      index: '/shop/index.html',
      assetGroups: [{ urls: ['/shop/index.html'] }],
      hashTable: { '/shop/index.html': hashOf('sha1', html) },
    }),
  });
  const { files, pages } = await run();
  const [page, { script }] = [files['index.html'], pages[0]];
  expect(page).toContain(hashOf('sha384', files['w.js'], 'base64'));
  const lists = [];
  new Function('self', 'precache', 'store', files['sw.js'])(
    { skipWaiting() {} },
    ...[1, 2].map(() => (list) => lists.push(list))
  );
  expect(lists).toEqual([
    [
      { url: script, revision: null },
      manifest[0],
      { url: 'index.html', revision: hashOf('md5', page) },
      { url: 'w.js', revision: expect.not.stringMatching(/^v1$/) },
    ],
    ['./', './app.js'],
  ]);
  expect(JSON.parse(files['ngsw.json'])).toMatchObject({
    assetGroups: [{ urls: ['/shop/index.html', `/shop/${script}`] }],
    hashTable: { '/shop/index.html': hashOf('sha1', page), [`/shop/${script}`]: hashOf('sha1', files[script]) },
  });
  const unpacked = (name, unpack) => unpack(readFileSync(`${root}/${name}`)).toString();
  expect([unpacked('index.html.gz', gunzipSync), unpacked('index.html.br', brotliDecompressSync)]).toEqual([
    page,
    page,
  ]);
  expect(unpacked(`${script}.gz`, gunzipSync)).toBe(files[script]);
  expect((await run()).changes).toEqual([]);
});

describe('it stops, says why, and changes nothing', () => {
  const PAGE = { 'index.html': `<script>${USES_AT}</script>` };

  it.each([
    ['no page', { 'a.js': USES_AT }, /has no HTML page.*--json.*esfill build/],
    ['a script that is no program', { ...PAGE, 'a.js': '\n(' }, /a\.js:2: /],
    ['a script beyond the limits', { ...PAGE, 'a.js': '['.repeat(5000) }, /a\.js: is nested too deeply/],
    [
      'a script that is only there compressed',
      { ...PAGE, 'a.js.gz': gzipSync(USES_AT) },
      /a\.js\.gz: has no uncompressed file/,
    ],
    [
      'a policy that allows no file',
      {
        'index.html': `<meta http-equiv="Content-Security-Policy" content="script-src 'sha256-a'">${PAGE['index.html']}`,
      },
      /Content-Security-Policy would block/,
    ],
    [
      'a broken source map',
      { 'index.html': "<script>new Worker('w.js')</script>", 'w.js': USES_AT, 'w.js.map': '{' },
      /not a source map/,
    ],
  ])('%s', async (_, files, message) => {
    const { read, run } = site(files);
    const before = read('latin1');
    await expect(run()).rejects.toThrow(message);
    expect(read('latin1')).toEqual(before);
  });

  it('a page that is a link to a file outside the folder', async () => {
    const [outside, { root, run }] = [site(PAGE), site(PAGE)];
    symlinkSync(`${outside.root}/index.html`, `${root}/other.html`);
    await expect(run()).rejects.toThrow('is a link to a file outside the folder');
    expect(outside.read()).toEqual(PAGE);
  });

  it('a file that cannot be written', async () => {
    const { root, read, run } = site({ 'a.html': PAGE['index.html'], ...PAGE });
    mkdirSync(`${root}/${(await run({ dryRun: true })).pages[0].script}`);
    await expect(run()).rejects.toThrow('cannot be written');
    expect(read()).toEqual({ 'a.html': PAGE['index.html'], ...PAGE });
  });
});

describe('the command', () => {
  const FILES = { 'index.html': '<script nonce="{{ n }}">[].flat(); new WeakRef(a)</script>' };

  it('has --dry-run and --check, which change nothing, and keeps the modes of files', async () => {
    const { root, read, command } = site(FILES);
    chmodSync(`${root}/index.html`, 0o640);
    expect((await command('--dry-run')).stdout).toMatch(/would change\s+index\.html/);
    expect(await command('--check')).toMatchObject({ status: 1, stderr: expect.stringContaining('WeakRef') });
    expect(read()).toEqual(FILES);
    expect((await command('--check', '--accept', 'WeakRef', '--include', 'array/at')).status).toBe(0);
    expect([OWN_TAG.exec(read()['index.html'])[2], statSync(`${root}/index.html`).mode & 0o777]).toEqual([
      ' nonce="{{ n }}"',
      0o640,
    ]);
  });

  it("gives the tag for a server's template, with no page in the folder", async () => {
    const { read, command } = site({ 'chunks/a.js': USES_AT });
    const { tag } = JSON.parse((await command('--json', '--base', '/_next/static')).stdout);
    expect(methodsIn(read()[OWN_TAG.exec(tag)[1].replace('/_next/static/', '')])).toEqual(['at']);
  });
});
