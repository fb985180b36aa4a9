// With `lower`, a page's modules run in every browser: once each, and in the standard's order.
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { memoize } from '../../tools/src/util/collections';
import { onEngines } from '../support/engines';
import { openTab, serve } from '../support/tab';
import { integrityOf, policyTag, siteMaker } from './sites';

const site = siteMaker();
const LOWER = { lower: true, targets: 'tizen 4' };
const page = (body, head = '') =>
  `<!doctype html><head>${head}<script src="log.js" nonce="n"></script></head><body>${body}<p id="last"></p>`;
const LOG = `var log = [];
  document.addEventListener('DOMContentLoaded', function () { log.push('parsed'); });
  addEventListener('load', function () { log.push('loaded'); });`;

const [ENTRY, INLINE] = [
  "import './b.js'; log.push(self.none?.a ?? 'a');",
  "import('./b.js').then(() => log.push('end'));",
];

/** By what it shows: the files, what they log, and whether Chromium 67 can keep the modules. */
const CASES = {
  'order, cycles and events': [
    {
      'index.html': page(`<script type="module" src="js/a.js"></script><script defer src="defer.js"></script>
        <script type="module">import { b } from './js/b.js'; log.push('inline ' + b); addEventListener('load', () => log.push('end'));</script>
        <script type="module" src="./js/../js/a.js"></script><script>log.push('classic')</script>`),
      'js/a.js': `import { b, bump } from './b.js'; export function name() { return 'a'; } bump();
        log.push('a ' + b + ' ' + document.getElementById('last')?.id); document.addEventListener('DOMContentLoaded', () => log.push('own'));`,
      'js/b.js':
        "import { name } from './a.js'; export let b = 1; export const bump = () => b++; log.push('b ' + name() + ' ' + this);",
      'defer.js': "log.push('defer')",
    },
    ['classic', 'b a undefined', 'a 2 last', 'defer', 'inline 2', 'parsed', 'own', 'loaded', 'end'],
    true,
  ],
  'lazy and computed imports, and import.meta': [
    {
      'index.html': page(`<script src="js/classic.js"></script>`, '<link rel="modulepreload" href="js/app.js">'),
      'js/classic.js': "addEventListener('load', () => import('./app.js').then(({ start }) => start('fr')));",
      'js/app.js': `export async function start(language) {
        const { default: word } = await import(\`./words/\${language}.mjs\`);
        const failure = await import('./words/' + word + '.mjs').catch((error) => error.name);
        log.push(word, failure, import.meta.url.replace(/.*\\/js/, ''), 'end'); }`,
      'js/words/fr.mjs': "export default 'é'",
    },
    ['parsed', 'loaded', 'é', 'TypeError', '/app.js', 'end'],
    true,
  ],
  'top-level await, which holds up no other script': [
    {
      'index.html': page('<script type="module" src="a.js"></script><script type="module" src="b.js"></script>'),
      'a.js': "import { slow } from './slow.js'; log.push(slow, import.meta.resolve('./x.js').slice(-5), 'end');",
      'slow.js':
        "log.push('slow'); export const slow = await new Promise((resolve) => addEventListener('load', () => resolve('ready')));",
      'b.js': "log.push('b')",
    },
    ['slow', 'b', 'parsed', 'loaded', 'ready', '/x.js', 'end'],
    false,
  ],
  'an import map': [
    {
      'index.html': page(
        `<script type="module">import a from 'a'; import b from 'lib/b.js'; onload = () => log.push(a, b, 'end');</script>`,
        '<script type="importmap">{ "imports": { "a": "./lib/a.js", "lib/": "./lib/" }, "scopes": { "./lib/": { "c": "./c.js" } } }</script>'
      ),
      'lib/a.js': "export { default } from 'c'",
      'lib/b.js': 'export default 2',
      'c.js': 'export default 1',
    },
    ['parsed', 'loaded', 1, 2, 'end'],
    false,
  ],
  'a CSP with a nonce and a hash, and integrity': [
    {
      'index.html': page(
        `<script type="module" nonce="n" src="assets/a-3f9a1c2b.js" integrity="${integrityOf(ENTRY)}"></script>
        <script type="module" nonce="n">onload = () => { ${INLINE.replace('./', './assets/')} }</script><script>log.push(self.a?.b ?? 0)</script>`,
        policyTag(
          `script-src 'nonce-n' '${integrityOf('log.push(self.a?.b ?? 0)').replaceAll('+', '-').replaceAll('/', '_').replace('=', '')}'`
        )
      ),
      'assets/a-3f9a1c2b.js': ENTRY,
      'assets/b.js': "log.push('b')",
    },
    [0, 'b', 'a', 'parsed', 'loaded', 'end'],
    true,
  ],
  'a module that throws or is missing, which stops no other': [
    {
      'index.html':
        page(`<script type="module">throw new Error('mine')</script><script type="module" src="none.js"></script>
        <script type="module">onload = () => log.push('end')</script>`),
    },
    ['parsed', 'loaded', 'end'],
    true,
  ],
};

const builtOf = memoize(async (name) => {
  const { run, root } = site({ 'log.js': LOG, ...CASES[name][0] });
  return { root, ...(await run(LOWER)) };
});

onEngines(['chromium-56', 'chromium-67', 'chromium'], (engine) => {
  let tab;
  beforeAll(async () => void (tab = await openTab(engine)));
  afterAll(() => tab?.close());

  async function logAt(url) {
    await tab.open(url);
    await tab.until("log.indexOf('end') >= 0");
    return tab.evaluate('log');
  }

  async function served(files) {
    const server = await serve(files);
    onTestFinished(server.close);
    return server;
  }

  describe.each(Object.entries(CASES))('%s', (name, [files, expected, isForChromium67]) => {
    it('on a server', async () => {
      const { origin, requests } = await served((await builtOf(name)).files);
      expect(await logAt(`${origin}/?a=/b#/c/d`)).toEqual(expected);
      const keepsModules = engine.name === 'chromium' || (engine.name === 'chromium-67' && isForChromium67);
      expect(requests.some((file) => /\.system\.js$|-0\.js$/.test(file))).toBe(!keepsModules);
    });

    if (engine.name === 'chromium')
      it('is what the untouched site does', async () => {
        expect(await logAt((await served({ 'log.js': LOG, ...files })).origin)).toEqual(expected);
      });

    it('on file://', async () => {
      expect(await logAt(pathToFileURL(`${(await builtOf(name)).root}/index.html`).href)).toEqual(expected);
    });
  });

  if (engine.name === 'chromium-56')
    it('refuses a copy that has been tampered with, if its module has an integrity', async () => {
      const { files } = await builtOf('a CSP with a nonce and a hash, and integrity');
      const copy = Object.keys(files).find((name) => /a-\w+\.system\.js$/.test(name));
      expect(await logAt((await served({ ...files, [copy]: `${files[copy]};` })).origin)).not.toContain('a');
    });

  if (engine.name !== 'chromium')
    it('a returning visitor gets the lowered files of the next deployment', async () => {
      const app =
        "import('./lazy-Bx3kQ9aZ.js').then(({ a }) => new Worker('/assets/w-0123abcd.js').onmessage = ({ data }) => log.push(a, data, 'end'));";
      const { run } = site({
        'log.js': LOG,
        'index.html': page(
          `<script src="/assets/app-3f9a1c2b.js" integrity="${integrityOf(app)}"></script><script>fetch('/assets/lazy-Bx3kQ9aZ.js'); fetch('/assets/w-0123abcd.js')</script>`
        ),
        'assets/app-3f9a1c2b.js': app,
        'assets/lazy-Bx3kQ9aZ.js': 'export const a = self.none?.a ?? 1;',
        'assets/w-0123abcd.js': 'postMessage([2].at(0));',
      });
      const server = await served((await run({ targets: 'chrome 120' })).files);
      await tab.open(server.origin);
      await expect.poll(() => server.requests.filter((file) => file.startsWith('assets/')).length).toBeGreaterThan(2);
      server.files = (await run(LOWER)).files;
      expect((await logAt(server.origin)).slice(-3)).toEqual([1, 2, 'end']);
    });
});

describe('what is left', () => {
  const gapsOf = async (files, options) =>
    (await site({ 'log.js': '', ...files }).run({ ...LOWER, ...options })).unsupported.map(
      ({ name, uses }) => `${name} ${uses.length}`
    );

  it.each(Object.keys(CASES).slice(0, -1))('is nothing for: %s', async (name) => {
    const { unsupported, verdicts } = await builtOf(name);
    expect([unsupported, verdicts]).toEqual([[], [{ targets: ['tizen 4'], failing: [], gaps: [], styleSheets: [] }]]);
  });

  it.each([
    '<script type="module" src="https://example.com/a.js"></script>',
    '<script type="module">import "https://example.com/a.js"</script>',
    '<script type="module">import("https://example.com/a.js")</script>',
  ])('is a gap for %s', async (tag) => {
    expect(
      await gapsOf({ 'index.html': page(`${tag}\n<script type="module" src="a.js"></script>`), 'a.js': '' })
    ).toEqual(['module-scripts 1']);
  });

  it('is a gap, with the cause, if the CSP would block the copies', async () => {
    const html = `<!doctype html>${policyTag(`script-src '${integrityOf('f()')}'`)}<script type="module">f()</script>`;
    const { files, warnings, verdicts } = await site({ 'index.html': html }).run(LOWER);
    expect([files, warnings, verdicts[0].failing]).toMatchObject([
      { 'index.html': html },
      [expect.stringContaining('its CSP would block')],
      [{ page: 'index.html', reason: expect.stringContaining('module scripts') }],
    ]);
  });

  it.each([
    ['all targets can run the modules', 'chrome 67', ''],
    ['the page has a fallback of its own', 'tizen 4', '<script nomodule src="log.js"></script>'],
  ])('is the page as it was if %s', async (_, targets, more) => {
    const files = {
      'log.js': '',
      'index.html': page(`<script type="module" src="a.js"></script>${more}`),
      'a.js': 'export {}',
    };
    expect((await site(files).run({ lower: true, targets })).files).toEqual(files);
  });
});
