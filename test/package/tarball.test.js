import { readdirSync, readFileSync } from 'node:fs';
import { parse } from 'acorn';
import { build } from 'esbuild';
import { beforeAll, expect, it } from 'vitest';
import { fromRoot, read, ROOT } from '../../scripts/shared/files';
import { onEngines } from '../support/engines';
import { temporaryProject } from '../support/project';

const project = temporaryProject();
const bin = (name) => fromRoot('node_modules/.bin', name);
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
      ? shipped(file).replace(/^import [^;]*;|^export \{[^;]*;|^export (default )?/gm, '')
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
    expect(await project.attempt(bin('tsc'), [])).toMatchObject({ status: 0, stdout: '' });
  }
);

it('publint and are-the-types-wrong find nothing', async () => {
  expect(await project.run(bin('publint'), ['run', tarball, '--strict', '--level', 'warning'])).toContain('All good');
  const entries = ['.', 'detect', 'auto', 'auto/es2019', 'auto/array/flat', 'pony/map', 'pony/array/flat'];
  expect(await project.run(bin('attw'), [tarball, '--entrypoints', ...entries])).toContain('No problems found');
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
