import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { parse } from 'acorn';
import { build } from 'esbuild';
import ts from 'typescript';
import { beforeAll, expect, it } from 'vitest';
import { fromRoot, installed, read, ROOT } from '../../scripts/shared/files';
import { FEATURES, onEngines } from '../support/engines';
import { temporaryProject } from '../support/project';

const project = temporaryProject();
const bin = (name) => installed(`.bin/${name}`);
const shipped = (file) => readFileSync(project.path('node_modules/esfill', file), 'utf8');
let tarball;
let files;
let subpaths;

beforeAll(async () => {
  tarball = await project.pack('.');
  await project.install(tarball);
  files = readdirSync(project.path('node_modules/esfill'), { recursive: true });
  const entries = files
    .filter((file) => /^(auto|pony)\/.*\.js$/.test(file))
    .map((file) => `esfill/${file.slice(0, -3)}`);
  subpaths = ['esfill', 'esfill/detect', 'esfill/auto', ...entries];
  project.write({
    'all.cjs': `${subpaths.map((path) => `require('${path}');`).join('\n')}\nconsole.log(require('esfill/pony/array/flat').default([[7]])[0], [[8]].flat()[0]);`,
    'all.mjs': `${subpaths.map((path, index) => `export * as m${index} from '${path}';`).join('\n')}\nimport flat, { arrayFlat } from 'esfill/pony/array/flat'; console.log(flat([[7]])[0], arrayFlat([[8]])[0]);`,
  });
});

it('has no dependency, install script, or path of the machine that built it', () => {
  const { dependencies, scripts } = JSON.parse(shipped('package.json'));
  expect([dependencies, scripts.install, scripts.preinstall, scripts.postinstall]).toEqual([
    undefined,
    undefined,
    undefined,
    undefined,
  ]);
  expect(files.filter((file) => /\.(m?[jt]s|map)$/.test(file) && shipped(file).includes(ROOT))).toEqual([]);
});

it("the manual's links work in the installed package", () => {
  const anchorsOf = (page) =>
    Array.from(shipped(page).matchAll(/^#+ (.*)/gm), ([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-')
    );
  const isDead = (page, link) => {
    const [path, anchor] = link.split('#');
    const target = path ? posix.join(page, '..', path) : page;
    return !files.includes(target) || (!!anchor && !anchorsOf(target).includes(anchor));
  };
  for (const page of files.filter((file) => file.endsWith('.md'))) {
    const links = Array.from(shipped(page).matchAll(/\]\((?!http)([^)]+)\)/g), ([, link]) => link);
    expect(
      links.filter((link) => isDead(page, link)),
      page
    ).toEqual([]);
  }
});

it('every subpath loads from CommonJS, from ES modules and through a bundler', async () => {
  expect(subpaths.length).toBeGreaterThan(450);
  await build({ entryPoints: [project.path('all.mjs')], bundle: true, outfile: project.path('bundled.cjs') });
  for (const file of ['all.cjs', 'all.mjs', 'bundled.cjs'])
    expect(await project.run(process.execPath, [file])).toBe('7 8');
});

onEngines(['node-0.10'], (engine) => {
  it('every subpath loads', async () => expect(await project.run(engine.path, ['all.cjs'])).toBe('7 8'));
});

it('every run-time file is ES5, and makes no code from strings', () => {
  const scripts = files.filter((file) => /\.m?js$/.test(file));
  expect(scripts.length).toBeGreaterThan(1000);
  for (const file of scripts) {
    const code = file.endsWith('.mjs')
      ? shipped(file).replace(/^import [^;]*;|^export [{*][^;]*;|^export (default )?|export\{[^}]*\};$/gm, '')
      : shipped(file);
    expect(() => parse(code, { ecmaVersion: 5 }), file).not.toThrow();
    expect(code, file).not.toMatch(/\beval\(|[^\w.]Function\(/);
  }
});

it.each([
  ['es5', 'commonjs', 'node10', 'ts'],
  ['es2015', 'esnext', 'bundler', 'ts'],
  ['esnext', 'nodenext', 'nodenext', 'mts'],
])(
  'a strict consumer compiles with lib %s, module %s and resolution %s',
  async (lib, module, moduleResolution, extension) => {
    const compilerOptions = {
      strict: true,
      noEmit: true,
      types: [],
      lib: [lib],
      module,
      moduleResolution,
      target: lib,
    };
    const everyEntry = subpaths.map((path, index) => `import * as m${index} from '${path}';`).join('\n');
    project.write({
      [`consumer.${extension}`]: read('test/package/consumer.ts'),
      [`entries.${extension}`]: everyEntry,
      'tsconfig.json': JSON.stringify({ compilerOptions, files: [`consumer.${extension}`, `entries.${extension}`] }),
    });
    expect(await project.attempt(installed('typescript/bin/tsc'), [])).toMatchObject({ status: 0, stdout: '' });
  }
);

const compile = async (files, options) => {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    types: [],
    module: 'nodenext',
    typeRoots: [fromRoot('node_modules/@types')],
    ...options,
  };
  project.write({ ...files, 'tsconfig.json': JSON.stringify({ compilerOptions, files: Object.keys(files) }) });
  return (await project.attempt(installed('typescript/bin/tsc'), [])).stdout;
};

/** An expression that names a feature. */
function useOf([name]) {
  const [owner, member] = name.split('.prototype.');
  const instance = {
    TypedArray: 'Int8Array',
    Iterator: 'IteratorObject<1>',
    Array: '1[]',
    Promise: 'Promise<1>',
    Set: 'Set<1>',
    Map: 'Map<1, 1>',
    WeakMap: 'WeakMap<{}, 1>',
  };
  return member ? `(null! as ${instance[owner] ?? owner}).${member}` : name.replace('TypedArray', 'Int8Array');
}

it("each `auto` entry declares its feature, with no other entry's help", async () => {
  // Annex B's accessors have no types in any `lib`, and `…()` is a call with more arguments.
  const features = FEATURES.filter(({ names }) => names.length && !/__|\(\)/.test(names[0]));
  project.write(
    Object.fromEntries(
      features.map(({ id, names }, index) => [`use${index}.ts`, `import 'esfill/auto/${id}'; ${useOf(names)};`])
    )
  );
  const options = { strict: true, types: [], lib: ['lib.es2015.d.ts'], module: ts.ModuleKind.NodeNext };
  const host = ts.createCompilerHost(options);
  const [parseFile, parsed] = [host.getSourceFile, new Map()];
  host.getSourceFile = (file, ...rest) => parsed.get(file) ?? parsed.set(file, parseFile(file, ...rest)).get(file);
  const errors = features.flatMap(({ id }, index) => {
    const program = ts.createProgram([project.path(`use${index}.ts`)], options, host);
    return program
      .getSemanticDiagnostics(program.getSourceFile(project.path(`use${index}.ts`)))
      .map(({ messageText }) => `${id}: ${messageText}`);
  });
  expect(errors).toEqual([]);
});

it.each([
  [['es2015'], []],
  [['es2015'], ['node']],
  [['esnext', 'dom', 'dom.iterable'], []],
  [['esnext', 'webworker'], ['node']],
])("the `auto` entries' types hold beside lib %j and types %j", async (lib, types) => {
  const uses = `const sum: number = [[1]].flat()[0] + Math.sumPrecise([1]) + Iterator.zip([[1], ['a']]).toArray()[0][0];
    const url: URL = new URL('a:'); const query: string | null = new URLSearchParams({ a: btoa('') }).get(url.href);
    clearImmediate(setImmediate(() => {})${types.length ? '.unref()' : ''}); new DOMException('').code; structuredClone({ a: 1 }).a;
    // @ts-expect-error
    url.nothing;`;
  const files = {
    'a.mts': `import 'esfill/auto'; import 'esfill/auto/web'; ${uses}`,
    'b.cts': "import 'esfill/auto';",
  };
  expect(await compile(files, { lib, types })).toBe('');
});

it('an entry declares no other feature, and a ponyfill none', async () => {
  const files = {
    'a.mts':
      "import 'esfill'; import 'esfill/pony/array/at'; import 'esfill/auto/array/flat'; [[1]].flat(); [1].at(0); new URL('a:');",
  };
  expect((await compile(files, { lib: ['es2015'] })).match(/Property '\w+'|name '\w+'/g)).toEqual([
    "Property 'at'",
    "name 'URL'",
  ]);
});

it('on Node the entries share their built-ins, however they are mixed', async () => {
  project.write({
    'empty.cjs': '',
    'mixed.mjs': `import { createRequire } from 'node:module';
      const require = createRequire(import.meta.url);
      // Node's own loader needs the natives, until it has read CommonJS once.
      await import('./empty.cjs');
      for (const name of ['Map', 'Promise', 'DisposableStack']) delete globalThis[name];
      const entries = [require('esfill'), await import('esfill')];
      const own = { Map: require('esfill/pony/map'), Promise: await import('esfill/pony/promise'), DisposableStack: await import('esfill/pony/disposable-stack') };
      await import('esfill/auto');
      console.log(Object.keys(own).map((name) => new Set([...entries, own[name], globalThis].map((from) => from[name])).size).join());`,
  });
  expect(await project.run(process.execPath, ['mixed.mjs'])).toBe('1,1,1');
});

it('a bundler for Node still shakes out what is unused', async () => {
  const { outputFiles } = await build({
    stdin: { contents: "import { arrayFlat } from 'esfill'; sink(arrayFlat);", resolveDir: project.path() },
    bundle: true,
    minify: true,
    write: false,
    platform: 'node',
  });
  expect(outputFiles[0].text.length).toBeLessThan(3000);
});

it('publint and are-the-types-wrong find nothing', async () => {
  expect(await project.run(bin('publint'), ['run', tarball, '--strict', '--level', 'warning'])).toContain('All good');
  const entries = ['.', 'detect', 'auto', 'auto/es2019', 'auto/array/flat', 'pony/map', 'pony/array/flat'];
  expect(await project.run(bin('attw'), [tarball, '--entrypoints', ...entries])).toContain('No problems found');
});

it('nor do they in the tools', async () => {
  const tools = await project.pack('tools');
  expect(await project.run(bin('publint'), ['run', tools, '--strict', '--level', 'warning'])).toContain('All good');
  expect(await project.run(bin('attw'), [tools])).toContain('No problems found');
});

it('an unused ponyfill costs nothing, and the Unicode tables come only by name', async () => {
  const { outputFiles } = await build({
    stdin: { contents: "import 'esfill'; import { flat } from 'esfill/pony/array';", resolveDir: project.path() },
    bundle: true,
    minify: true,
    write: false,
    format: 'esm',
    logLevel: 'silent',
  });
  expect(outputFiles[0].text).toBe('');
  const loaded =
    "require('esfill'); require('esfill/auto'); require('esfill/detect'); Object.keys(require.cache).some((file) => file.includes('generated'))";
  expect(await project.run(process.execPath, ['-p', loaded])).toBe('false');
});
