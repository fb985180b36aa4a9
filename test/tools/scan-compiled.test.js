// A reason survives the program's build. Each program goes through each compiler, whole and split across files. It then
// runs on a real old engine with the script that its source asks for, and again with the one that the output asks for.
import { transformSync as babel } from '@babel/core';
import { buildSync, transformSync as esbuild } from 'esbuild';
import { minify_sync as terser } from 'terser';
import ts from 'typescript-es5';
import { describe, expect, it } from 'vitest';
import { runEach } from '../runners/run';
import { scriptForFiles } from '../support/cut';
import { onEngines, QUERIES } from '../support/engines';
import { temporaryProject } from '../support/project';

/** What a module exports, an expression that uses it, and the result. */
const PROGRAMS = {
  'a stored constructor': ['const kinds = { bad: TypeError };', "new kinds.bad('a', { cause: 1 }).cause", 1],
  'a built-in under another name': ['const Maths = Math;', 'Maths.cbrt(27)', 3],
  "a class's own join": ['class Table { join() { return [1, 2]; } }', "new Table().join('a').at(-1)", 2],
  'a spread before a helper': [
    'const keysOf = (map, ...args) => map.keys(...args);',
    'keysOf(new Map([[1, 2]])).map(String).next().value',
    '1',
  ],
  'a name that is compared': [
    "const run = (op, list) => { switch (op) { case 'flat': return list[op](); } };",
    "run(unescape('%66lat'), [[1]])[0]",
    1,
  ],
  'spread properties': ['const extend = (base) => ({ ...base, y: 2 });', 'extend({ x: 1 }).x', 1],
  'private members': [
    'class Counter { #n = 1; #next() { return this.#n + 1; } get() { return this.#next(); } }',
    'new Counter().get()',
    2,
  ],
  'a generator': ['function* count() { yield 1; yield 2; }', '[...count()].findLast(Boolean)', 2],
  'a lookbehind in pieces': ["const AFTER = '(?<=a)';", "'bab'.search(new RegExp(AFTER + 'b'))", 2],
  'a date in text': ['const hourOf = (text) => new Date(text).getHours();', "hourOf('2024-03-05T20:30')", 20],
};

const byBabel = (node) => (code) =>
  babel(code, { presets: [['@babel/preset-env', { targets: { node }, modules: false }]], configFile: false }).code;
const byTypeScript = (target) => (code) =>
  ts.transpileModule(code, { compilerOptions: { target, module: 'esnext', downlevelIteration: true } }).outputText;
const minified = (compile) => (code) => terser(compile(code), { module: true, ecma: 5 }).code;

/** TypeScript has no ES5 for private members, and esbuild has none at all. */
const COMPILERS = {
  'node-0.10': {
    Babel: byBabel('0.10'),
    'TypeScript and terser': minified((code) => byTypeScript('es5')(byTypeScript('es2015')(code))),
  },
  'node-6': {
    esbuild: (code) => esbuild(code, { target: 'es2015', minify: true }).code,
    TypeScript: byTypeScript('es2015'),
    'Babel and terser': minified(byBabel('6')),
  },
};

const project = temporaryProject();

function formsOf([declaration, use]) {
  const [, name] = /^\S+ (\w+)/.exec(declaration);
  const main = `print(JSON.stringify(${use}));`;
  return [
    { 'main.js': `${declaration} ${main} export {};` },
    { 'part.js': `export ${declaration}`, 'main.js': `import { ${name} } from './part.js'; ${main}` },
  ];
}

function linked(files, engine) {
  project.write(files);
  return buildSync({
    entryPoints: [project.path('main.js')],
    bundle: true,
    write: false,
    target: 'es6',
    // What the bundler adds must not need more syntax than the files do.
    supported: engine.name === 'node-6' ? {} : { arrow: false, 'object-extensions': false },
    tsconfigRaw: {},
  }).outputFiles[0].text;
}

describe.each(Object.entries(PROGRAMS))('%s', (_, program) =>
  onEngines(Object.keys(COMPILERS), (engine) =>
    it('runs with the script of its source, and with that of each output', async () => {
      const scriptFor = (files) => scriptForFiles(files, QUERIES[engine.name]);
      const runs = new Map();
      for (const source of formsOf(program))
        for (const [compiler, compile] of Object.entries(COMPILERS[engine.name])) {
          const output = Object.fromEntries(Object.entries(source).map(([name, code]) => [name, compile(code)]));
          const title = `${compiler}, ${Object.keys(source).length} files`;
          const code = linked(output, engine);
          runs
            .set(`${title}, source`, `${await scriptFor(source)};${code}`)
            .set(`${title}, output`, `${await scriptFor(output)};${code}`);
        }
      const outcomes = await runEach(engine, [...runs.values()]);
      const wrong = [...runs.keys()].flatMap((title, index) =>
        outcomes[index].output.trim() === JSON.stringify(program[2])
          ? []
          : `${title}: ${outcomes[index].output.match(/^\w*Error.*/m) ?? outcomes[index].output}`
      );
      expect(wrong).toEqual([]);
    })
  )
);
