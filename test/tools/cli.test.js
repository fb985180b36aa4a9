import { readFileSync, symlinkSync, truncateSync } from 'node:fs';
import { parse } from 'acorn';
import { expect, it } from 'vitest';
import { fromRoot } from '../../scripts/shared/files';
import { DETECT, evaluate, onEngines } from '../support/engines';
import { temporaryProject } from '../support/project';
import { REGEXP_FEATURES } from '../support/regexps';

const project = temporaryProject();
const esfill = (...args) => project.attempt(process.execPath, [fromRoot('tools/bin/esfill.js'), ...args]);
const json = async (...args) => JSON.parse((await esfill(...args, '--json')).stdout);
const contentOf = (file) => readFileSync(project.path(file), 'utf8');

const SOURCE = "var é = '😀';\nlist.flat();\nnew Proxy(a, b);\n";
project.write({ 'app.js': SOURCE, 'bad.js': '\n\nlet = = 1;', '.browserslistrc': 'chrome 45' });

it("list takes the project's targets by default, and says who needs what", async () => {
  expect((await json('list')).features).toContainEqual({ id: 'array/flat', targets: ['chrome 45'] });
  expect((await esfill('list', '--targets', 'chrome 66-67, duktape')).stdout).toMatch(
    /array\/flat +chrome <= 67, duktape/
  );
});

it('scan gives files and lines, and --check fails on what esfill cannot give', async () => {
  expect(await json('scan', 'app.js')).toEqual({
    features: [{ id: 'array/flat', targets: ['chrome 45'], uses: [{ file: 'app.js', line: 2 }] }],
    unsupported: [{ name: 'Proxy', kind: 'impossible', targets: ['chrome 45'], uses: [{ file: 'app.js', line: 3 }] }],
    errors: [],
  });
  const statuses = await Promise.all(
    [[], ['--check'], ['--check', '--targets', 'chrome 67']].map(
      async (flags) => (await esfill('scan', 'app.js', ...flags)).status
    )
  );
  expect(statuses).toEqual([0, 1, 0]);
});

it("a typed array's method needs both its name and a typed array", async () => {
  project.write({ 'typed.js': 'use(new Uint8Array(1)); list.fill(0);', 'plain.js': 'list.fill(0);' });
  const idsIn = async (file) => (await json('scan', file, '--targets', 'node 0.10')).features.map(({ id }) => id);
  expect(await idsIn('typed.js')).toContain('typed-array/fill');
  expect(await idsIn('typed.js')).not.toContain('typed-array/sort');
  expect(await idsIn('plain.js')).toEqual(['array/fill']);
});

it('files as people save them give the same result', async () => {
  const utf16 = Buffer.from(`\ufeff${SOURCE}`, 'utf16le');
  const variants = {
    bom: `\ufeff${SOURCE}`,
    crlf: SOURCE.replaceAll('\n', '\r\n'),
    'little endian': utf16,
    'big endian': Buffer.from(utf16).swap16(),
    latin1: Buffer.from(SOURCE.replace('😀', ''), 'latin1'),
    hashbang: SOURCE.replace(/.*/, '\ufeff#!/usr/bin/env node'),
  };
  project.write(Object.fromEntries(Object.entries(variants).map(([name, content]) => [`my code/${name}.js`, content])));
  symlinkSync('.', project.path('my code/loop'));
  symlinkSync('self.js', project.path('my code/self.js'));
  const { features, errors } = await json('scan', 'my code');
  expect([errors, features[0].uses.map(({ line }) => line)]).toEqual([[], [2, 2, 2, 2, 2, 2]]);
});

it('UTF-16 with no byte order mark, which no browser could read, gets an error that says so', async () => {
  project.write({ 'unmarked.js': Buffer.from(SOURCE, 'utf16le') });
  expect((await json('scan', 'unmarked.js')).errors).toEqual([
    expect.stringContaining('UTF-16 with no byte order mark'),
  ]);
});

it('a page is read in the encoding that it declares, and may be XHTML', async () => {
  project.write({
    'pages/a.html': Buffer.from(`<meta charset="shift_jis">\n<script>'\x83\x5c'.at(0)</script>`, 'latin1'),
    'pages/b.xhtml':
      '<html>\n<script>//<![CDATA[\nif (a < b && c)\n"".at(0); //]]></script><script>a &amp;&amp; b</script></html>',
  });
  const { features, errors } = await json('scan', 'pages');
  expect([errors, features[0].uses.map(({ line }) => line)]).toEqual([[], [2, 4]]);
});

it.each([
  [['list', '--targets', 'chrom 67'], "unknown target 'chrom'; the nearest is 'chrome'"],
  [['list', '--targets', 'ducktape'], "the nearest is 'duktape'"],
  [['list', '--targets', 'chrome 677'], "unknown target 'chrome 677'; the nearest is 'chrome "],
  [['list', '--tragets', 'x'], "unknown option '--tragets'; the nearest is '--targets'"],
  [['lst'], "the nearest is 'list'"],
  [['build', '-o', 'out.js', '--include', 'array/flatt'], "unknown feature 'array/flatt'; the nearest is 'array/flat'"],
  [['scan', 'bad.js'], 'bad.js:3: '],
  [['scan', 'absent.js'], 'absent.js: no such file'],
])('%j gets one line', async (args, message) => {
  const { status, stderr } = await esfill(...args);
  expect([status, stderr.trim().split('\n').length]).toEqual([2, 1]);
  expect(stderr).toContain(message);
});

it('a file over the limit is refused', async () => {
  project.write({ 'huge.js': '' });
  truncateSync(project.path('huge.js'), 2 ** 30);
  expect((await esfill('scan', 'huge.js')).stderr).toContain('over the limit of 20 MiB');
});

it('a failed build leaves the output as it was', async () => {
  project.write({ 'kept.js': 'before' });
  expect((await esfill('build', 'app.js', 'bad.js', '-o', 'kept.js')).status).toBe(2);
  expect(contentOf('kept.js')).toBe('before');
});

onEngines(['mujs'], (engine) => {
  it('build writes just what is asked for, with a source map', async () => {
    const { stdout } = await esfill(
      'build',
      'app.js',
      '--targets',
      'mujs',
      '--include',
      'map',
      '--exclude',
      'map/group-by',
      '-o',
      'out/some.js'
    );
    expect(stdout).toMatch(/array\/flat\n[^]*6 features, \d+ bytes/);
    expect(JSON.parse(contentOf('out/some.js.map')).sources).toContain('dist/esm/builtins/array/flat.mjs');
    expect(
      await evaluate(engine, [contentOf('out/some.js')], () => [
        [[1]].flat(),
        new Map([[1, 2]]).get(1),
        typeof Map.groupBy,
        typeof Set,
      ])
    ).toEqual([[1], 2, 'undefined', 'undefined']);
  });

  it('build with no path fills all that the target lacks, except the syntax of regular expressions', async () => {
    const { stdout } = await esfill('build', '--targets', 'mujs', '-o', 'out/all.js');
    expect(stdout).toMatch(/^out\/all\.js: \d+ features, .*\n$/);
    expect((await esfill('build', '--targets', 'node 22', '--verbose', '-o', 'out/few.js')).stdout).toContain(
      '  error/is-error\n'
    );
    expect(
      await evaluate(engine, [contentOf('out/all.js'), DETECT], () =>
        Object.entries(detect())
          .filter(([, status]) => !/native|patched/.test(status))
          .map(([id]) => id)
      )
    ).toEqual([
      'array-buffer/transfer',
      'array-buffer/transfer-to-fixed-length',
      'async-iterator/async-dispose',
      'object/set-prototype-of',
      ...REGEXP_FEATURES.toSorted(),
      'web/set-immediate',
    ]);
  });
});

it.each([
  ['var flat = list.flat();', 'chrome 67', 5],
  ['async function flat() { return list.flat(); }', 'chrome 67, ie 11', 5],
  ['async function flat() { return list.flat(); }', 'chrome 67', 2015],
])("the script's syntax is no newer than that of %s, for %s", async (code, targets, edition) => {
  project.write({ 'syntax.js': code });
  const { stdout } = await esfill('build', 'syntax.js', '--targets', targets, '-o', '-');
  const parses = (ecmaVersion) => {
    try {
      return !!parse(stdout, { ecmaVersion });
    } catch {
      return false;
    }
  };
  expect([5, 2015].find(parses)).toBe(edition);
});

it('build with the targets `none` gives the features in use', async () => {
  expect((await esfill('build', 'app.js', '--targets', 'none', '-o', 'none.js')).stdout).toContain('array/flat');
});
