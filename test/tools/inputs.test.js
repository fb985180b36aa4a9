// Where the command line's input may come from, and what it refuses.
import { spawnSync } from 'node:child_process';
import { linkSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { fromRoot } from '../../scripts/shared/files';
import { temporaryProject } from '../support/project';
import { scanSource } from '../../tools/src/scan/source';

const project = temporaryProject();

/** Through a shell, whose pipes are not Node's sockets. */
function esfill(words, input = '') {
  const command = `cat | "${process.execPath}" "${fromRoot('tools/bin/esfill.js')}" ${words}`;
  return spawnSync(command, { shell: true, cwd: project.path(), input, encoding: 'utf8' });
}

function placesIn(words, input) {
  const { features } = JSON.parse(esfill(`scan ${words} --json`, input).stdout);
  return features.flatMap(({ id, uses }) => uses.map(({ file, line }) => `${id} ${file}:${line}`));
}

project.write({ '.browserslistrc': 'chrome 67', 'a.js': 'x.flat();' });

it('takes the targets of the application that it is pointed at', () => {
  project.write({ 'apps/web/package.json': '{ "browserslist": "chrome 40" }', 'apps/web/a.js': 'x.padEnd();' });
  expect(placesIn('apps/web')).toEqual(['string/pad-end apps/web/a.js:1']);
});

it('reads the scripts of pages and components, and says what it has not read', () => {
  project.write({
    'ui/a.astro': '---\nconst a: number = x.flat();\n---\n<script>\nx.flat()</script>',
    'ui/b.html':
      '<!-- <script>no(</script> -->\n<script type="application/json">{"a":</script><script src="x"></script>\n<SCRIPT>x.flat()</SCRIPT>',
    'ui/c.svelte': '<script lang="ts">\nlet a: Array<1> = x.flat();\n</script>{a < 1}',
    'ui/d.vue':
      '<template><Icon /></template>\n<script setup lang="ts" generic="T extends A<1>">\nx.flat(); new WeakRef(x)\n</script>',
  });
  expect(placesIn('ui').map((place) => place.replace('array/flat ui/', ''))).toEqual([
    'a.astro:2',
    'a.astro:5',
    'b.html:3',
    'c.svelte:2',
    'd.vue:3',
  ]);
  const { status, stderr } = esfill('scan ui --check');
  expect([status, stderr]).toEqual([
    1,
    expect.stringContaining('ui/a.astro and 2 more, but no expression in the markup'),
  ]);
});

it('--accept passes over a gap by its name', () => {
  const statusWith = (flags) => esfill(`scan - --check ${flags}`, 'new WeakRef(a?.b)').status;
  expect(['--accept WeakRef', '--accept WeakRef,optional-chaining', '--accept WeakReef'].map(statusWith)).toEqual([
    1, 0, 2,
  ]);
});

it('reads standard input and globs, and writes to standard output', () => {
  expect([placesIn('-', 'x.flat()'), placesIn('/dev/stdin', 'x.flat()'), placesIn("'*.js'")].flat()).toEqual(
    ['-', '/dev/stdin', 'a.js'].map((file) => `array/flat ${file}:1`)
  );
  expect(esfill('build - -o -', 'x.flat()').stdout).toMatch(/^\/\*! esfill.*\n.*"flat".*\n$/);
  expect(esfill("scan '*.none'").stderr).toBe('esfill: *.none: matches no file\n');
});

it('never writes over a source, under any of its names, but does over its own script', () => {
  linkSync(project.path('a.js'), project.path('same.txt'));
  for (const output of ['a.js', './ui/../a.js', 'same.txt'])
    expect(esfill(`build a.js -o ${output}`).stderr).toContain('a.js: is an input');
  expect(readFileSync(project.path('a.js'), 'utf8')).toBe('x.flat();');
  const [first, second] = [1, 2].map(() => esfill('build apps -o apps/polyfills.js -t "chrome 40"').stdout);
  expect([first, second]).toEqual([expect.stringContaining('1 features'), first]);
});

const DEEP = {
  brackets: (n) => '['.repeat(n) + ']'.repeat(n),
  functions: (n) => '(function(){'.repeat(n) + '})'.repeat(n),
  templates: (n) => '`${'.repeat(n) + 'a' + '}`'.repeat(n),
  elements: (n) => '<a>'.repeat(n) + '</a>'.repeat(n),
  negations: (n) => `${'!'.repeat(n)}a`,
  assignments: (n) => `${'a='.repeat(n)}1`,
  arrows: (n) => `${'a=>'.repeat(n)}1`,
  choices: (n) => `${'a?b:'.repeat(n)}1`,
  branches: (n) => `${'if(a)b;else '.repeat(n)};`,
  blocks: (n) => `${'if(a){b}else '.repeat(n)};`,
  loops: (n) => `${'while(a)'.repeat(n)};`,
  labels: (n) => `${Array.from({ length: n }, (_, index) => `a${index}:`).join('')};`,
  constructions: (n) => `${'new '.repeat(n)}A`,
  sums: (n) => `${'"a,"+'.repeat(n)}1`,
  calls: (n) => `a${'.b()'.repeat(n)}`,
  tags: (n) => `a${'``'.repeat(n)}`,
};

it('refuses deep nesting of every kind by name, and still reports on the other files', () => {
  project.write({
    'deep/fine.js': 'x.flat()',
    ...Object.fromEntries(Object.entries(DEEP).map(([name, make]) => [`deep/${name}.js`, make(50_000)])),
  });
  const { status, stdout, stderr } = esfill('scan deep');
  expect([status, stdout]).toEqual([2, expect.stringContaining('deep/fine.js:1')]);
  expect(stderr.trim().split('\n')).toEqual(
    Object.keys(DEEP)
      .sort()
      .map((name) => `esfill: deep/${name}.js: is nested too deeply to scan; the limit is 1000 levels`)
  );
});

it('takes what is merely long', () => {
  const long = [
    ...Object.values(DEEP).map((make) => make(200)),
    'exports.a = b.c(1)\n'.repeat(20_000),
    'function f() {}\nif (a) {} else {}\n'.repeat(5000),
    'if (a) b()\n'.repeat(5000),
    `switch (a) { ${'case 1: '.repeat(5000)} }`,
    `x = [${'{ a: -1 },'.repeat(5000)}]; y = '${'[\\n'.repeat(2e6)}'; z = /[([{]/`,
    `<p>${'<b>{a}</b><i/>'.repeat(2000)}</p>`,
    `class A { ${'a() {} b = 1\n'.repeat(5000)} }`,
  ];
  for (const code of long) expect(() => scanSource(code, 'a.js'), code.slice(0, 40)).not.toThrow();
});

it('names a folder that cannot be read, without a stack', () => {
  project.write({ 'locked/inner/a.js': '' });
  // Root may read any folder, so the refusal is made up.
  const refusal = `import fs from 'node:fs'; import { syncBuiltinESMExports } from 'node:module';
    const { readdirSync } = fs;
    fs.readdirSync = (path, ...rest) => {
      if (String(path).endsWith('inner')) throw Object.assign(new Error(), { code: 'EACCES' });
      return readdirSync(path, ...rest);
    };
    syncBuiltinESMExports();`;
  project.write({ 'refuse.mjs': refusal });
  const args = ['--import', './refuse.mjs', fromRoot('tools/bin/esfill.js'), 'scan', 'locked'];
  expect(spawnSync(process.execPath, args, { cwd: project.path(), encoding: 'utf8' })).toMatchObject({
    status: 2,
    stderr: 'esfill: locked/inner: cannot be read (EACCES)\n',
  });
});
