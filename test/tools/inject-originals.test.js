// `inject` loses no original, changes no file that nothing loads, and gives no new bytes to a name with a content hash.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, rmSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { hashFinder } from '../../tools/src/inject/hashed-names';
import { COMMAND, hashOf, integrityOf, siteMaker } from './sites';

const site = siteMaker();
const STORE = '.esfill-originals';
const pageOf = (...urls) => `<!doctype html>${urls.map((url) => `<script src="${url}"></script>`).join('')}`;
const changedIn = (before, after) => Object.keys(before).filter((name) => before[name] !== after[name]);

const MAIN =
  "// a secret\nimport('./lazy-Bx3kQ9aZ.js'); new Worker('/assets/w-0123abcd.js'); a?.b\n//# sourceMappingURL=main-3f9a1c2b.js.map";
const PAGE = `<!doctype html><script>a?.b</script><script src="plain.js"></script><script type="module" src="/assets/main-3f9a1c2b.js" integrity="${integrityOf(MAIN)}"></script>`;
const SITE = {
  'index.html': PAGE,
  'plain.js': '\ufeff/* kept */\r\nb?.c;',
  'plain.js.gz': gzipSync('\ufeff/* kept */\r\nb?.c;', { level: 1 }),
  'assets/main-3f9a1c2b.js': MAIN,
  'assets/main-3f9a1c2b.js.map': JSON.stringify({
    version: 3,
    sources: ['webpack://app/./a.js'],
    names: [],
    mappings: ';AAAA',
  }),
  'assets/lazy-Bx3kQ9aZ.js': "import './main-3f9a1c2b.js';",
  'assets/w-0123abcd.js': 'postMessage([1].at(0))',
  'sw.js': `precacheAndRoute([{"url":"index.html","revision":"${hashOf('md5', PAGE)}"},{"url":"plain.js"},{"url":"assets/main-3f9a1c2b.js","revision":null}]); skipWaiting();`,
};

const RUNS = {
  default: {},
  'lowered for a television': { lower: true, targets: 'tizen 4' },
  'lowered for Chromium 67': { lower: true },
  'for a new browser': { targets: 'chrome 130' },
};

describe('the originals', () => {
  it.each(Object.keys(RUNS))('any run after one that is %s gives what a first run gives', async (earlier) => {
    for (const [name, options] of Object.entries(RUNS)) {
      const [fresh, used] = [site(SITE), site(SITE)];
      await fresh.run(options);
      await used.run(RUNS[earlier]);
      await used.run(options);
      expect(used.read('latin1'), name).toEqual(fresh.read('latin1'));
    }
  });

  it('come back byte for byte', async () => {
    const { run, read } = site(SITE);
    const untouched = read('latin1');
    await run(RUNS['lowered for a television']);
    await run(RUNS['for a new browser']);
    expect(read('latin1')).toEqual(untouched);
  });

  it('give way to a file that has been written again', async () => {
    const { run, write } = site(SITE);
    const { files } = await run({ lower: true });
    write({ 'plain.js': 'newer?.()', 'index.html': `${files['index.html']}<p>edited` });
    const after = (await run()).files;
    expect([after['plain.js'], after['index.html'].endsWith('edited')]).toEqual(['newer?.()', true]);
    expect(Object.keys(after)).toContain(/assets\/main-\w+\.js/.exec(after['index.html'])[0]);
  });

  it('cannot be read without the file that took their place', async () => {
    const { run, write } = site({ 'index.html': pageOf('a.js'), 'a.js': 'a?.b /* secret */' });
    const store = (await run({ lower: true })).files[STORE];
    const entries = Object.values(JSON.parse(store).files).map((entry) =>
      Buffer.from(entry, 'base64').toString('latin1')
    );
    expect([store, ...entries].filter((text) => /secret|a\.js/.test(text))).toEqual([]);
    write({ 'a.js': '' });
    expect((await run()).files).toEqual({ 'index.html': pageOf('a.js'), 'a.js': '' });
  });

  it('open from version 1 of the format', async () => {
    const { run } = site({
      'index.html': pageOf('a.js'),
      'a.js': 'lowered',
      [STORE]:
        '{"version":1,"files":{"dc5985b2a377c4ea735c99979da277be":"mUg09kpR7YpeVfxF1RtiblC8gUiVp9wpK01WUu6BCc1hWM2jZD0="}}',
    });
    expect((await run()).files['a.js']).toBe('original');
  });

  it.each([
    ['{', 'is damaged'],
    ['{ "version": 2 }', 'a later version'],
  ])('are never dropped because %s cannot be read', async (store, message) => {
    await expect(site({ ...SITE, [STORE]: store }).run()).rejects.toThrow(message);
  });
});

describe('with lower', () => {
  it('what no page can load stays as it is', async () => {
    const files = {
      'package.json': '{}',
      'index.html': pageOf('app.js', 'node_modules/named/index.js'),
      'app.js': "document.createElement('script').src = 'locales/' + navigator?.language + '.js';",
      'locales/fr.js': 'a?.b',
      'eslint.config.mjs': 'export default a?.b',
      'server.js': "const fs = require('fs'); a?.b",
      'test/app.test.js': 'a?.b',
      'node_modules/named/index.js': 'a?.b',
      'node_modules/named/test.js': 'a?.b',
      'node_modules/other/broken.js': '<not JavaScript>',
    };
    const result = await site(files).run({ lower: true, check: true });
    expect(changedIn(files, result.files)).toEqual(['app.js', 'locales/fr.js', 'node_modules/named/index.js']);
    expect(result.warnings).toEqual([expect.stringMatching(/eslint.*server.*test.*was not lowered/)]);
  });

  it("a precache entry and a map's sources stay right", async () => {
    const { files } = await site(SITE).run({ lower: true });
    const main = /assets\/main-\w+\.js/.exec(files['index.html'])[0];
    expect(files['sw.js']).toContain(
      `{revision:"${hashOf('md5', files['plain.js'])}","url":"plain.js"},{"url":"${main}","revision":null}`
    );
    expect(JSON.parse(files[`${main}.map`]).sources).toEqual(['webpack://app/./a.js']);
  });

  it('Ctrl-C leaves no lock file', async () => {
    const { root } = site({ 'index.html': pageOf('a.js'), 'a.js': 'f(a?.b);'.repeat(50_000) });
    const child = spawn(process.execPath, [COMMAND, 'inject', root, '-t', 'chrome 67', '--lower']);
    await expect.poll(() => readdirSync(root).join(), { interval: 10, timeout: 60_000 }).toContain('.lock');
    child.kill('SIGINT');
    expect([(await once(child, 'exit'))[0], readdirSync(root).sort()]).toEqual([130, ['a.js', 'index.html']]);
  });
});

describe('a name with a content hash', () => {
  const isHashed = (name) => name.startsWith('assets/');

  it('has the same bytes in every deployment', async () => {
    const seen = { ...SITE };
    for (const options of Object.values(RUNS))
      for (const [name, content] of Object.entries((await site(SITE).run(options)).files).filter(([each]) =>
        isHashed(each)
      ))
        expect(content, name).toBe((seen[name] ??= content));
    expect(Object.keys(seen).filter((name) => /^assets\/w-/.test(name)).length).toBeGreaterThan(1);
  });

  it("is followed in webpack's table of lazy chunks", async () => {
    const runtime = (hash) => `document.createElement('script').src = 7 + '.' + { 7: '${hash}' }[7] + '.chunk.js'`;
    const { files } = await site({
      'index.html': pageOf('main.0a1b2c3d.js'),
      'main.0a1b2c3d.js': runtime('9e8d7c6b'),
      '7.9e8d7c6b.chunk.js': '(self.chunks = self.chunks || []).push([[7], a?.b])',
    }).run({ lower: true });
    const [, hash] = /7: '(\w+)'/.exec(files[/main\.\w+\.js/.exec(files['index.html'])[0]]);
    expect(files[`7.${hash}.chunk.js`]).toMatch(/void 0/);
  });

  it('is a manual step where a template names it, and stops the run if that has an integrity', async () => {
    const tag = '<script src="app-3f9a1c2b.js"></script>';
    const { run, write, root } = site({ 'index.php': tag, 'app-3f9a1c2b.js': 'a?.b' });
    const options = { lower: true, withTag: true, dryRun: true };
    expect((await run(options)).manualSteps).toEqual([expect.stringMatching(/app-3f9a1c2b\.js: .*keeps its name/)]);
    write({ 'index.php': tag.replace('>', ' integrity="<?= $hash ?>">') });
    await expect(run(options)).rejects.toThrow(/integrity in index\.php would then block/);
    rmSync(`${root}/index.php`);
    expect((await run(options)).manualSteps).toHaveLength(1);
  });

  it.each([
    ...[
      'index-BTP20rha.js',
      'Bjy-W4x2.js',
      'start.BEyIONF3.js',
      'main-ABCD2345.js',
      '7.3f9a1c2b.chunk.js',
      'bundle.3f9a1.js',
    ].map((name) => [name, true]),
    ...['polyfill.js', 'my-utils.js', 'app.UserList.js', 'jquery-3.7.1.min.js', 'es2015-x.js', 'useQuery.js'].map(
      (name) => [name, false]
    ),
  ])('is recognized in %s: %s', (name, expected) => {
    expect(!!hashFinder([name])(name)).toBe(expected);
  });
});
