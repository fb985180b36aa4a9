// Rules of `inject` and of the core that only an unusual site reaches.
import { chmodSync, statSync, truncateSync } from 'node:fs';
import zlib, { gunzipSync, gzipSync } from 'node:zlib';
import { inject } from 'esfill-tools';
import { describe, expect, it } from 'vitest';
import { BANNER } from '../../tools/src/script/banner';
import { readPage } from '../../tools/src/html/page';
import { urlBeside, urlOf, fileAt } from '../../tools/src/html/urls';
import { tagText } from '../../tools/src/html/tag';
import { allowsScript } from '../../tools/src/html/csp';
import { shiftMap } from '../../tools/src/source-maps/update';
import { groupEntries } from '../../tools/src/pipeline/realms';
import { Disk } from '../../tools/src/inject/disk';
import { Folder } from '../../tools/src/inject/folder';
import { decode } from '../../tools/src/util/encoding';
import { verify } from '../../tools/src/inject/verify';
import { hashOf, integrityOf, methodsIn, methodsOfPage, OWN_TAG, policyTag, siteMaker, USES_AT } from './sites';
import { hasPolyfill } from './support';

const site = siteMaker();
const pageOf = (...names) => `<!doctype html>${names.map((name) => `<script src="${name}"></script>`).join('')}`;
const SITE = { 'index.html': pageOf('app.js'), 'app.js': USES_AT };
const OWN_SCRIPT = /esfill-[\da-f]{10}\.js/g;

describe('after the code has changed', () => {
  it('no list or compressed copy keeps the old script', async () => {
    const { run, write } = site({
      ...SITE,
      'index.html.gz': gzipSync(SITE['index.html']),
      'sw.js': 'self.skipWaiting(); precache([{ url: `index.html`, revision: "1" }, { url: "app.js" }]);',
      'ngsw.json': JSON.stringify({ index: '/index.html', assetGroups: [{ urls: ['/index.html'] }], hashTable: {} }),
    });
    await run();
    write({ 'app.js': '[].flat();' });
    const { files, pages } = await run();
    const texts = [...Object.keys(files), files['sw.js'], files['ngsw.json']];
    expect(new Set(texts.join().match(OWN_SCRIPT))).toEqual(new Set([pages[0].script]));
    expect(files['sw.js']).toContain(hashOf('md5', files['index.html']));
  });
});

describe('a site with compressed copies', () => {
  it('gets one of its new script too', async () => {
    const { run, read } = site({ ...SITE, 'app.js.gz': gzipSync(USES_AT) });
    const { files, pages } = await run();
    const [{ script }] = pages;
    expect(String(gunzipSync(Buffer.from(read('latin1')[`${script}.gz`], 'latin1')))).toBe(files[script]);
  });

  it('is refused if this Node cannot renew one', async ({ skip }) => {
    skip(!!zlib.zstdCompressSync, 'this Node can write zstd');
    await expect(site({ ...SITE, 'index.html.zst': '' }).run()).rejects.toThrow('cannot write its format');
  });
});

describe('a list of files to cache', () => {
  it.each([
    ['is not a manifest of Angular', { ...SITE, 'ngsw.json': '{ "a": 1 }' }, 'ngsw.json'],
    [
      'needs nothing new',
      { ...SITE, 'app.js': '', 'ngsw.json': '{"index":"/index.html","assetGroups":[{"urls":[]}],"hashTable":{}}' },
      'ngsw.json',
    ],
    [
      'has no file of the pages',
      { ...SITE, 'sw.js': 'self.skipWaiting(); use([{ url: "a.png", revision: "1" }]);' },
      'sw.js',
    ],
  ])('stays as it is if it %s', async (_, files, name) => {
    const result = await site(files).run();
    expect([result.files[name], result.warnings]).toEqual([files[name], []]);
  });

  it.each(['[[`${root}/index.html`, 1]]', '[root + "/index.html"]'])('is recognized as %s', async (list) => {
    const { manualSteps } = await site({ ...SITE, 'sw.js': `self.skipWaiting(); use(${list});` }).run();
    expect(manualSteps).toEqual([expect.stringContaining('lists the files to cache')]);
  });

  it('gets its address from --base, and keeps the kind of its revisions', async () => {
    const entry = { url: 'index.html', revision: hashOf('sha1', SITE['index.html']) };
    const { files, pages } = await site({
      ...SITE,
      'sw.js': `self.skipWaiting(); use([${JSON.stringify(entry)}]);`,
    }).run({ base: '/shop/' });
    expect(files['sw.js']).toContain(`"/shop/${pages[0].script}"`);
    expect(files['sw.js']).toContain(hashOf('sha1', files['index.html']));
  });

  it('gives a revision to the entry of a changed file that has none', async () => {
    const entries = '{ url: "index.html" }, { url: "app.js", revision: "1" }';
    const { files } = await site({ ...SITE, 'sw.js': `self.skipWaiting(); use([${entries}]);` }).run();
    expect(files['sw.js']).toContain(`null},{revision:"${hashOf('md5', files['index.html'])}",${entries.slice(1)}]`);
  });

  it('of AppCache is named by its path, and is enough once it has the script', async () => {
    const { run, write, root } = site({
      ...SITE,
      'index.html': `<html manifest="a.appcache">${SITE['index.html']}`,
      'a.appcache': 'CACHE MANIFEST',
    });
    const { manualSteps, pages } = await run();
    expect(manualSteps).toEqual([expect.stringContaining(`${root}/a.appcache`)]);
    write({ 'a.appcache': `CACHE MANIFEST\n${pages[0].script}` });
    expect((await run()).manualSteps).toEqual([]);
  });
});

describe('the digest of a worker that changes', () => {
  const FILES = { 'app.js': "new Worker('w.js');", 'w.js': USES_AT };
  const integrity = integrityOf(USES_AT);
  it.each([
    `<lazy-script src="w.js" integrity="${integrity}"></lazy-script>`,
    `<script>var sums = { "w.js": "${integrity}" };</script>`,
  ])('stops the run where its meaning is unknown, as in %s', async (tag) => {
    await expect(site({ ...FILES, 'index.html': SITE['index.html'] + tag }).run()).rejects.toThrow('has a hash of');
  });
});

it("a header's hash of an inline script that does not change is no obstacle", async () => {
  const { warnings } = await site({
    ...SITE,
    'index.html': `${SITE['index.html']}<script>f()</script>`,
    _headers: `/*\n  Content-Security-Policy: script-src 'self' '${integrityOf('f()')}'`,
  }).run();
  expect(warnings).toEqual([]);
});

describe('a top-level variable that another script can read', () => {
  const ALIAS = 'var Keys = Object;';
  const USE = "Keys.hasOwn({}, 'a');";
  const STARTS_WORKER = { 'index.html': pageOf('app.js'), 'app.js': "new Worker('w.js');" };
  it.each([
    ['beside it on the page', { 'index.html': pageOf('a.js', 'b.js'), 'a.js': ALIAS, 'b.js': USE }],
    ['that a worker imports', { ...STARTS_WORKER, 'w.js': `${ALIAS} importScripts('b.js');`, 'b.js': USE }],
  ])('is followed into a script %s', async (_, files) => {
    const result = await site(files).run();
    expect(result.features.map(({ id }) => id)).toEqual(['object/has-own']);
    expect(hasPolyfill(result, 'hasOwn')).toBe(true);
  });

  it.each([
    ['page', { 'index.html': pageOf('a.js'), 'a.js': `${ALIAS} log.hasOwn('a');` }],
    ['worker', { ...STARTS_WORKER, 'w.js': `${ALIAS} log.hasOwn('a');` }],
  ])('adds nothing to a %s with one script', async (_, files) => {
    expect((await site(files).run()).files).toEqual(files);
  });
});

describe('what a page may load', () => {
  const OTHER = { 'other.html': pageOf('other.js'), 'other.js': '[].flat();' };
  it.each([
    ["document.createElement('script')", ['at', 'flat']],
    ['document.write(tag)', ['at', 'flat']],
    ["document.createElement('p'); log.write(text)", ['at']],
  ])('with %s is served by %j', async (code, methods) => {
    expect(methodsOfPage(await site({ ...SITE, ...OTHER, 'app.js': USES_AT + code }).run(), 'index.html')).toEqual(
      methods
    );
  });

  it('includes a script that its code names, unlike another page', async () => {
    const result = await site({ ...SITE, ...OTHER, 'app.js': `${USES_AT} load('other.js');` }).run();
    expect(['index.html', 'other.html'].map((page) => methodsOfPage(result, page))).toEqual([['at', 'flat'], ['flat']]);
  });

  it('includes a file whose name is not ASCII', async () => {
    const result = await site({ ...OTHER, 'café.html': pageOf('caf%C3%A9.js'), 'café.js': USES_AT }).run();
    expect(methodsOfPage(result, 'café.html')).toEqual(['at']);
  });

  it('does not include a block of data', async () => {
    const page = `${SITE['index.html']}<script type="text/plain" src="notes"></script>`;
    const { features } = await site({ ...SITE, 'index.html': page, notes: '[].flat();' }).run();
    expect(features.map(({ id }) => id)).toEqual(['array/at']);
  });

  it('includes a nomodule file of core-js only for a target that runs it', async () => {
    const files = {
      'index.html': '<!doctype html><script nomodule src="p.js"></script>',
      'p.js': `self['__core-js_shared__'] = {}; ${USES_AT}`,
    };
    const methodsFor = async (targets) => methodsOfPage(await site(files).run({ targets }), 'index.html');
    expect([await methodsFor('chrome 56'), await methodsFor('chrome 67')]).toEqual([['at'], []]);
  });

  it("does not include the plugin's own script, of which it tells", async () => {
    const result = await site({ ...SITE, 'app.js': `${BANNER}[].flat();\n${USES_AT}` }).run();
    expect([methodsOfPage(result, 'index.html'), result.warnings]).toEqual([
      ['at'],
      [expect.stringContaining('from esfill already')],
    ]);
  });
});

it('a service worker that computes what it imports gets what it names, but not what the pages run', async () => {
  const worker = "self.skipWaiting(); ['lib.js', 'app.js'].forEach(function (name) { importScripts(name); });";
  const { files } = await site({ ...SITE, 'sw.js': worker, 'lib.js': '[].flat();' }).run();
  expect(methodsIn(files['sw.js'])).toEqual(['flat']);
});

it('a service worker at a computed address is no step if the site has one', async () => {
  const files = { ...SITE, 'app.js': 'navigator.serviceWorker.register(address);' };
  expect((await site(files).run()).manualSteps).toHaveLength(1);
  expect((await site({ ...files, 'sw.js': 'self.skipWaiting();' }).run()).manualSteps).toEqual([]);
});

it('a worker that --ignore leaves out is no step', async () => {
  const files = { ...SITE, 'app.js': "new Worker('w.js');", 'w.js': USES_AT };
  expect((await site(files).run({ ignore: ['w.js'] })).manualSteps).toEqual([]);
});

it('a worker that computes what it imports gets the loose chunks, but not what the pages run', async () => {
  const files = {
    ...SITE,
    'app.js': `${USES_AT} new Worker('w.js');`,
    'w.js': 'importScripts(name);',
    'lib.js': '[].flat();',
  };
  expect(methodsIn((await site(files).run()).files['w.js'])).toEqual(['flat']);
});

it('takes only a loose script for the worker at a computed address', async () => {
  const code = `onmessage = f; ${USES_AT}`;
  const { workers } = await site({
    'index.html': pageOf('app.js'),
    'app.js': `new Worker(address); import('./imported.js'); ${code}`,
    'imported.js': code,
    'chunk.js': `(self.chunks = self.chunks || []).push([[1], { 1() { ${code} } }]);`,
    'w.js': code,
  }).run();
  expect(workers.map(({ file }) => file)).toEqual(['w.js']);
});

it("a polyfill in a tag that does not run cannot come before the page's use", async () => {
  const namesWith = async (type) => {
    const { unsupported } = await site({
      'index.html': `<!doctype html><script type="${type}" src="fill.js"></script>${pageOf('app.js', 'fill.js')}`,
      'app.js': 'new WeakRef(a);',
      'fill.js': 'window.WeakRef = function () {};',
    }).run();
    return unsupported.map(({ name }) => name);
  };
  expect([await namesWith('text/javascript'), await namesWith('text/plain')]).toEqual([[], ['WeakRef']]);
});

it('reads no code or digest where a browser would see none', async () => {
  const page = `${SITE['index.html']}<p title="[].flat()"></p>`;
  const result = await site({ ...SITE, 'index.html': page, 'a.png': hashOf('md5', page) }).run();
  expect([methodsOfPage(result, 'index.html'), result.warnings]).toEqual([['at'], []]);
});

it('reads an inline script only if it is code, and stops at one that a browser would refuse', async () => {
  const pageWith = (tag) => site({ ...SITE, 'index.html': SITE['index.html'] + tag }).run();
  const idle = await pageWith('<script type="text/plain">[].flat()</script><script src="app.js">[].flat()</script>');
  expect(methodsOfPage(idle, 'index.html')).toEqual(['at']);
  await expect(pageWith('<script>f(</script>')).rejects.toThrow('index.html:1');
});

it('does not make a new script executable, though its page is', async () => {
  const { root, run } = site(SITE);
  chmodSync(`${root}/index.html`, 0o755);
  const { pages } = await run();
  expect([pages[0].script, 'index.html'].map((name) => statSync(`${root}/${name}`).mode & 0o777)).toEqual([
    0o644, 0o755,
  ]);
});

it('reports a use in an inline script on its line of the page', async () => {
  const { features } = await site({ 'index.html': `<!doctype html>\n\n<script>\n${USES_AT}</script>` }).run();
  expect(features[0].uses).toMatchObject([{ line: 4 }]);
});

describe("the tag for a server's template", () => {
  it('is empty if nothing is needed, and a loader on demand', async () => {
    expect((await site({ 'app.js': '' }).run({ withTag: true })).tag).toBe('');
    const { tag, files } = await site({ 'app.js': USES_AT }).run({ withTag: true, onDemand: true });
    expect(files[tag.match(OWN_SCRIPT)[0]]).toContain('document.write');
  });

  it('is returned only on request', async () => {
    const result = await site({ ...SITE, 'a.php': '<script src="app.js"></script>' }).run();
    expect([result.tag, result.manualSteps.length]).toEqual([undefined, 1]);
  });

  it('gets its script in a folder where no file can be the model for its mode', async () => {
    const { tag, files } = await site({ 'app.mjs': USES_AT }).run({ withTag: true });
    expect(methodsIn(files[tag.match(OWN_SCRIPT)[0]])).toEqual(['at']);
  });

  it('is asked for only until the template has it', async () => {
    const { run, write } = site({ ...SITE, 'a.php': '<script src="app.js"></script>' });
    write({ 'a.php': (await run({ withTag: true })).tag });
    expect((await run()).manualSteps).toEqual([]);
  });
});

it.each([
  ['an --ignore that matches nothing', SITE, { ignore: ['none/**'] }, 'matches no file'],
  ['a tag on another origin', { ...SITE, 'index.html': pageOf('https://cdn.example/app.js') }, {}, 'pass --base'],
])('tells of %s', async (_, files, options, words) => {
  expect((await site(files).run(options)).warnings).toEqual([expect.stringContaining(words)]);
});

it('refuses bad arguments, and a file that is too large', async () => {
  const { root, run } = site(SITE);
  await expect(inject(`${root}/none`)).rejects.toThrow('no such folder');
  await expect(inject(`${root}/app.js`)).rejects.toThrow('is not a folder');
  await expect(run({ ignore: 'a' })).rejects.toThrow('a list of globs');
  truncateSync(`${root}/app.js`, 21 * 2 ** 20);
  await expect(run()).rejects.toThrow('over the limit');
});

describe('the check of the result', () => {
  const INLINE = `${policyTag(`script-src 'self' '${integrityOf('f()')}'`)}<script>f()</script>`;
  const OWN = '<script src="esfill-0123456789.js"></script>';
  it.each([
    [INLINE, INLINE.replace('<script>f', '<script>g'), 'would no longer allow inline script 1'],
    [pageOf('app.js'), pageOf('app.js') + OWN, 'would not run first'],
    [pageOf('app.js'), OWN + pageOf('app.js'), 'would not be found'],
  ])('refuses to turn %s into %s', (before, after, fault) => {
    const folder = new Folder(new Disk(site({ ...SITE, 'index.html': before }).root));
    folder.write('index.html', Buffer.from(after));
    expect(() => verify(folder, ['index.html'], new Set(['index.html']))).toThrow(fault);
  });
});

describe('a page', () => {
  it.each([
    ['<meta http-equiv="Content-Type" content="text/html; charset=koi8-r">'],
    ['<?xml version="1.0" encoding="koi8-r"?><html/>'],
    [`<!--${' '.repeat(2000)}--><meta charset="koi8-r">`],
  ])('declares its encoding with %.80s', (text) =>
    expect(decode(Buffer.from(`${text}\xc4`, 'latin1'), true).at(-1)).toBe('д')
  );

  it('is whole if it has a doctype, though a script names it', async () => {
    const { pages } = await site({
      'help.html': `${pageOf('app.js')}<p>text`,
      'app.js': `${USES_AT} go('help.html');`,
    }).run();
    expect(pages.map(({ file }) => file)).toEqual(['help.html']);
  });

  it('has the code of a script in an SVG image without its CDATA marks', () => {
    expect(readPage('<svg><script><![CDATA[f(a<b)]]></script></svg>').scripts[0].text).toBe('f(a<b)');
  });

  it('models the tag on the address of its own script', () => {
    const page = readPage('<script src="/shop/app.js"></script>');
    expect(urlOf('b.js', 'docs/index.html', page, (path) => path === 'app.js')).toBe('/shop/b.js');
  });

  it.each([
    ['a link that leads to no style or script', '<link rel="icon" href="/icons/a.png">'],
    ['an address outside the folder', '<script src="/api/settings"></script>'],
  ])('does not model the tag on %s', (_, tag) => {
    const isFile = (path) => path === 'icons/a.png';
    expect(urlOf('b.js', 'docs/index.html', readPage(tag), isFile)).toBe('../b.js');
  });

  it('does not take its encoding from a script', () => {
    expect(decode(Buffer.from('<script charset="koi8-r" src="a.js"></script>\xc4', 'latin1'), true).at(-1)).toBe('Ä');
  });

  it('goes on after an SVG image, and after a script that closes itself in one', () => {
    expect(readPage('<svg></svg><script>f()</script>').firstPlace).toBe(11);
    expect(readPage('<svg><script href="a.js"/></svg><p>text').scripts[0]).toMatchObject({ text: '' });
  });

  it('does not model the tag on an address under a later base', async () => {
    const page = '<!doctype html><script>f()</script><base href="js/"><script src="app.js"></script>';
    const { files, pages } = await site({ 'index.html': page, 'js/app.js': USES_AT }).run();
    expect(OWN_TAG.exec(files['index.html'])[1]).toBe(pages[0].script);
  });
});

it("an address from the root does not start in the page's folder", () => {
  expect(fileAt('/app.js', 'docs/index.html', undefined, (path) => ['app.js', 'docs/app.js'].includes(path))).toBe(
    'app.js'
  );
});

it('writes an address in the style of its model, and a nonce that has quotes', () => {
  expect(urlBeside('./app.js', 'app.js', 'b.js')).toBe('./b.js');
  expect(tagText({ url: 'a.js', nonce: '<%= get("n") %>' })).toContain(`nonce='<%= get("n") %>'`);
});

it("a policy's star allows only the web's schemes", () => {
  const allows = (address) => allowsScript(['script-src *'], { url: new URL(address) });
  expect([allows('https://a.example:8443/a.js'), allows('data:,')]).toEqual([true, false]);
});

it('moves the sections of an index map that come after the new line', () => {
  const sectionAt = (line) => ({ offset: { line }, map: { mappings: 'AAAA;AACA' } });
  expect(shiftMap({ sections: [sectionAt(0), sectionAt(2)] }, 1).sections).toEqual([
    { offset: { line: 0 }, map: { mappings: 'AAAA;;AACA' } },
    sectionAt(3),
  ]);
});

it('joins only the entries that share a chunk with one that loads another', () => {
  const imports = { a: ['b'], b: [], alone: [] };
  expect(groupEntries(Object.keys(imports), (name) => imports[name]).map(({ entries }) => entries)).toEqual([
    ['alone'],
    ['a', 'b'],
  ]);
});
