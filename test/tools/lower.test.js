// The option `lower`, in `inject` and in the plugins.
import { existsSync, readdirSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { parse } from 'acorn';
import { transformSync } from 'esbuild';
import HtmlPlugin from 'html-webpack-plugin';
import { describe, expect, it } from 'vitest';
import { SYNTAX_ENTRIES } from '../../tools/src/gaps/syntax-entries';
import { findEngine } from '../runners/install';
import { onEngines } from '../support/engines';
import { SYNTAX_SAMPLES } from '../support/syntax-samples';
import { HAS_TOOLCHAINS, loadToolchain, MAJOR_VERSIONS } from '../toolchains/load';
import { integrityOf, policyTag, siteMaker } from './sites';
import { CHROMIUM, open, projectWith, scriptsIn, tell, workshop } from './support';

const project = projectWith();
project.write({ 'node_modules/.keep': '' });
const site = siteMaker(project);
const application = workshop();
const pageOf = (...names) => `<!doctype html><body>${names.map((name) => `<script src="${name}"></script>`).join('')}`;
const lowered = (code, options) =>
  site({ 'index.html': pageOf('app.js'), 'app.js': code }).run({ lower: true, ...options });
const namesOf = ({ unsupported }) => unsupported.map(({ name }) => name);

/** The line of the source that the first `word` in the code came from. */
function sourceLineOf(word, code, map) {
  const lines = code.slice(0, code.lastIndexOf(word)).split('\n');
  return originalPositionFor(new TraceMap(map), { line: lines.length, column: lines.at(-1).length }).line;
}

describe('inject', () => {
  it('turns every kind that it can into ES5', async () => {
    const names = Object.keys(SYNTAX_ENTRIES).filter(
      (name) => !SYNTAX_ENTRIES[name].needs && name !== 'export-namespace-from'
    );
    const files = Object.fromEntries(
      names.map((name) => [`${name}.js`, name === 'hashbang' ? '#!a\nf()' : SYNTAX_SAMPLES[name]])
    );
    const result = await site({ 'index.html': pageOf(...Object.keys(files)), ...files }).run({
      lower: true,
      targets: 'ie 10',
    });
    expect(namesOf(result)).toEqual([]);
    for (const name of Object.keys(files))
      expect(() => parse(result.files[name], { ecmaVersion: 5, allowHashBang: false }), name).not.toThrow();
  });

  it('leaves other files as they are, and changes nothing the second time', async () => {
    const files = {
      'index.html': pageOf('a.js', 'b.js'),
      'a.js': '/* kept */ let  a = async () => 1',
      'b.js': 'b = a?.b ?? /(?<=a)b/; c = 1n',
    };
    const { run } = site(files);
    const first = await run({ lower: true, targets: 'tizen 4' });
    expect([first.files['a.js'], namesOf(first)]).toEqual([files['a.js'], ['BigInt']]);
    expect(first.files['b.js']).not.toContain('?.');
    expect((await run({ lower: true, targets: 'tizen 4' })).changes).toEqual([]);
  });

  it('is off by default, and the warning names it', async () => {
    const { files, unsupported } = await lowered('a?.b', { lower: undefined });
    expect([files['app.js'], unsupported[0].remedy]).toEqual(['a?.b', expect.stringContaining('--lower')]);
  });

  it("keeps its results in the project's cache, and not in the site", async () => {
    const { files } = await lowered('cached?.()');
    const cache = project.path('node_modules/.cache/esfill');
    expect(existsSync(cache) && readdirSync(cache).some((name) => name.endsWith('.lowered.json'))).toBe(true);
    expect(Object.keys(files).sort()).toEqual(['.esfill-originals', 'app.js', 'index.html']);
  });

  it.each(['tizen 4', 'ie 11'])(
    'keeps the top-level names for %s, and adds none that two scripts share',
    async (targets) => {
      const counter = (name) =>
        `class ${name} { #n = 0; static kind = 1; next() { return ++this.#n; } } var of${name} = { ...{ a: new ${name}() } };`;
      const { files } = await site({
        'index.html': pageOf('a.js', 'b.js'),
        'a.js': counter('A'),
        'b.js': counter('B'),
      }).run({ lower: true, targets });
      const [a, b] = ['a.js', 'b.js'].map((name) => Object.keys(runInNewContext(`${files[name]}; this`)));
      expect(a.filter((name) => b.includes(name))).toEqual([]);
      const both = `${files['a.js']}\n${files['b.js']}\n[ofA.a.next(), ofB.a.next(), ofA.a.next(), A.kind].join()`;
      expect(runInNewContext(both)).toBe('1,1,2,1');
    }
  );

  it.each(['tizen 4', 'ie 11'])('keeps the names of classes for %s', async (targets) => {
    const code =
      'class Film { static first = new Film(); } function f() { class Film {} return Film; } [Film.name, f().name].join()';
    const { files } = await lowered(code, { targets });
    expect(runInNewContext(files['app.js'])).toBe('Film,Film');
  });

  it('keeps ** working on a BigInt', async () => {
    const { files } = await lowered('result = [2 ** 3, BigInt(3) ** BigInt(41)].join()', { targets: 'chrome 50' });
    expect([files['app.js'].includes('**'), runInNewContext(files['app.js'])]).toEqual([false, `8,${3n ** 41n}`]);
  });

  it('keeps a header, and the names that a minifier has spared', async () => {
    const code = `// ==UserScript==\nf(function($scope){return $scope?.a});${'g(1);'.repeat(100)}\n//# debugId=7`;
    expect((await lowered(code)).files['app.js']).toMatch(
      /^\/\/ ==UserScript==\nf\(function\(\$scope\)\{.*\n\/\/# debugId=7$/
    );
  });

  it.each([
    ['external', 'tizen 4'],
    ['inline', 'tizen 4'],
    ['external', 'ie 11'],
  ])('keeps an %s source map right for %s', async (sourcemap, targets) => {
    const source = 'class A { #a = 1 }\n\nconst b = async () => a?.b;\n\nmarker(new A());';
    const { code, map } = transformSync(source, {
      sourcemap,
      minify: true,
      sourcefile: 'src/a.js',
      banner: '/* top */',
    });
    const files = map
      ? { 'app.js': `${code}//# sourceMappingURL=app.js.map\n`, 'app.js.map': map }
      : { 'app.js': code };
    const result = (await site({ 'index.html': pageOf('app.js'), ...files }).run({ lower: true, targets })).files;
    const json = result['app.js.map'] ?? atob(result['app.js'].split('base64,')[1]);
    expect([sourceLineOf('marker', result['app.js'], json), JSON.parse(json)]).toMatchObject([
      5,
      { sources: ['src/a.js'], sourcesContent: [source] },
    ]);
  });

  it('leaves the script of an SVG image, which is markup, and lowers the one after it', async () => {
    const image = '<svg><script>a?.b</script></svg>';
    const page = `<!doctype html>${image}<script>c?.d</script>`;
    const { files } = await site({ 'index.html': page }).run({ lower: true });
    expect([files['index.html'].includes(image), files['index.html'].includes('c?.d')]).toEqual([true, false]);
  });

  it('never writes an inline script that would hide its own end tag', async () => {
    const page = String.raw`<!doctype html><script>a?.("\x3c!--\x3cscript>")</script><p>after`;
    const { files } = await site({ 'index.html': page }).run({ lower: true });
    expect(files['index.html']).not.toContain('<!--<script>');
  });

  it('leaves a file whose encoding it cannot know, and reports its syntax', async () => {
    const bytes = Buffer.from('a?.("\xe9")', 'latin1');
    const { run, read } = site({ 'index.html': pageOf('app.js'), 'app.js': bytes });
    expect([namesOf(await run({ lower: true })), read('latin1')['app.js']]).toEqual([
      ['optional-chaining'],
      bytes.toString('latin1'),
    ]);
  });

  onEngines(['chromium-56'], (engine) => {
    const run = async (files, options) =>
      open(await site(files).run({ lower: true, targets: 'tizen 4' }), engine, options);

    it('gives a pattern that has become a call, and the helpers, their polyfills', async () => {
      const code = tell("[/(?<year>\\d+).b/s.exec('20\\nb').groups.year, { ...{ a: 1 } }]");
      expect(await run({ 'index.html': pageOf('app.js'), 'app.js': code })).toEqual(['20', { a: 1 }]);
    });

    it('lowers inline scripts and workers, and renews their digests', async () => {
      const [inline, app] = [
        'var first = self.none?.a ?? "</" + "script>";',
        `new Worker('w.js').onmessage = ({ data }) => { ${tell('[first, data?.a]')} };`,
      ];
      const page = `<!doctype html>${policyTag(`script-src 'self' '${integrityOf(inline)}'`)}<script>${inline}</script><script src="app.js" integrity="${integrityOf(app)}"></script>`;
      expect(await run({ 'index.html': page, 'app.js': app, 'w.js': 'postMessage({ ...{ a: [7].at(0) } })' })).toEqual([
        '</script>',
        7,
      ]);
    });

    it('lowers a script in XHTML', async () => {
      const page = `<html xmlns="http://www.w3.org/1999/xhtml"><body><script><![CDATA[ ${tell('[self.none?.a ?? 1 < 2]')} ]]></script></body></html>`;
      expect(await run({ 'a.xhtml': page }, { path: '/a.xhtml' })).toEqual([true]);
    });
  });

  it.skipIf(!CHROMIUM || !findEngine('chromium-56')).each([undefined, "script-src 'self'"])(
    'lets a script with import() load its module, under the CSP %s',
    async (policy) => {
      const code = `import('./lazy.js').then(({ a }) => a, (error) => error.name).then((result) => { ${tell('result')} });`;
      const built = await site({
        'index.html': pageOf('js/app.js'),
        'js/app.js': code,
        'js/lazy.js': 'export var a = 7;',
      }).run({ lower: true, targets: 'tizen 4' });
      const openIn = (engine, files = built.files) => open({ files }, engine, { policy });
      expect([await openIn(CHROMIUM), await openIn(findEngine('chromium-56')), namesOf(built)]).toEqual([7, 7, []]);
      // A page that a server renders has no loader.
      expect(await openIn(CHROMIUM, { ...built.files, 'index.html': pageOf('js/app.js') })).toBe(7);
    }
  );
});

/** Each build has source maps, and leaves the syntax as it is. */
const CONFIGURE = {
  vite: ({ build }) => Object.assign(build, { sourcemap: true, target: 'esnext' }),
  rollup: ({ output, plugins }) => [plugins.pop(), (output.sourcemap = true)],
  rolldown: (config) => Object.assign(config, { transform: {}, output: { ...config.output, sourcemap: true } }),
  webpack: (config) => (config.devtool = 'source-map'),
  rspack: (config) => (config.devtool = 'source-map'),
  esbuild: (config) => Object.assign(config, { sourcemap: true, target: 'esnext' }),
};

describe.skipIf(!CHROMIUM || !HAS_TOOLCHAINS).each(MAJOR_VERSIONS)('%s', (version, bundler, alias) => {
  const files = {
    'main.js': `import { Box } from 'box';\nimport('./lazy.js').then(({ year }) => {\n\n  self.marker = 1; ${tell('[new Box().size, year, new AbortController().signal.reason ?? 0]')} });`,
    'lazy.js': "export const year = /(?<y>\\d+)/.exec('20')?.groups.y;",
    'node_modules/box/package.json': '{ "main": "index.js" }',
    'node_modules/box/index.js': 'export class Box { #items = [1, 2]; get size() { return this.#items?.at(-1); } }',
  };

  // webpack 4 cannot parse anything after ES2019.
  const older = {
    'main.js': files['main.js'].replace('??', '||'),
    'lazy.js': files['lazy.js'].replace('?.', '.'),
    'node_modules/box/index.js': 'export class Box { get size() { return { ...{ a: [1, 2] } }.a.at(-1); } }',
  };
  const [sources, browser, targets] =
    version === 'webpack 4' ? [older, 'chromium-56', 'chrome 56'] : [files, 'chromium-67', 'chrome 67'];

  it('makes an application run, with right maps and new names', async () => {
    const { build } = application(sources);
    const job = { toolchain: alias && (await loadToolchain(alias)), configure: CONFIGURE[bundler] };
    const plain = await build(bundler, { ...job, options: { targets, webApis: true } });
    expect(plain.warnings[0]).toMatch(/lacking in chrome \d+.*the option lower/);
    const built = await build(bundler, { ...job, options: { targets, webApis: true, lower: true, check: true } });
    expect([await open(built, findEngine(browser)), built.warnings]).toEqual([[2, '20', 0], []]);
    const name = scriptsIn(built).find((each) => built.files[each].includes('marker'));
    expect(sourceLineOf('marker', built.files[name], built.files[`${name}.map`])).toBe(4);
    expect(scriptsIn(built).filter((each) => each in plain.files && plain.files[each] !== built.files[each])).toEqual(
      []
    );
  });
});

it.skipIf(!CHROMIUM).each(['vite', 'webpack'])('%s lowers the scripts inside its pages', async (bundler) => {
  const page = '<body><script>self.first = self.none?.a ?? 7</script>';
  const plugin = {
    vite: { name: 'page', transformIndexHtml: (html) => html.replace('<body>', page) },
    webpack: new HtmlPlugin({ templateContent: `<!doctype html>${page}</body>`, minify: false }),
  }[bundler];
  const { build } = application({ 'main.js': tell('self.first') });
  expect(
    await open(await build(bundler, { options: { lower: true }, configure: ({ plugins }) => plugins.push(plugin) }))
  ).toBe(7);
});
