// Lowered code does what its source does in a current engine, on real engines that need it lowered.
import { createContext, runInContext } from 'node:vm';
import { setImmediate as jobsDone } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { outputOf } from '../runners/run';
import { onEngines, QUERIES } from '../support/engines';
import { siteMaker } from './sites';
import { open, tell } from './support';

const site = siteMaker();

/** Each is one or more classic scripts that pass their result to `out`. */
const PROGRAMS = {
  'a function in a block is a global': ['if (true) { function toggle() { return this.a?.b; } }', 'out(typeof toggle)'],
  'parameters keep their names': `function users() {} function Main($scope, users) { return users?.a; } async function Late($http, $q) {}
    out([Main, Late].map((f) => /\\((.*?)\\)/.exec(f)[1]))`,
  'classes keep their names': `var HttpError = class extends Error { #code; }; var Other = class { static a = 1; };
    function f() { { class A {} let g = () => 1; var names = [A.name, g.name]; } let A, g; return names; } out([HttpError.name, Other.name, f()])`,
  'two copies of a script have two counters': [
    'var all = []',
    ...Array(2).fill('{ let n = 0; all.push(() => ++n); }'),
    'out([all[0](), all[1]()])',
  ],
  'a class in a loop has its own private fields': `var made = [], turn = 0;
    for (let i = 0; i < 2; i++) { class A { #a = i; get() { return this.#a; } } made.push(new A()); }
    while (turn++ < 2) made.push(new (class { #a = turn; get() { return this.#a; } })()); out(made.map((a) => a.get()))`,
  'a pattern assigns to its own source': `function ugly(e) { var { a: e, b: t } = e; return t; } function rest(e) { var { a: e, ...t } = e; return t; }
    out([ugly, rest].map((f) => f({ a: { b: 1 }, b: 2 })))`,
  'the old total is added to':
    'var total = 1; async function add() { total = 10; return 1; } (async () => out((total += await add())))()',
  'a default sees a rest': 'function show({ id, ...rest }, shown = rest) { return shown; } out(show({ id: 1, a: 2 }))',
  'MobX can tell a generator':
    'class Store { *load() {} } var kind = new Store().load.constructor; out([kind.name, kind.displayName].indexOf("GeneratorFunction") >= 0)',
  'an optional call takes a spread': 'var missing; out(missing?.(...[], 0) === undefined)',
  'a rest takes from a literal': "var [head, ...tail] = ['a', 'b']; out(tail)",
  'an async arrow runs': '(async () => 1)().then(out)',
  'a template uses toString': 'out(`${{ valueOf: () => 1, toString: () => 2 }}`)',
  'a property escape matches': "out(/^[\\p{L}]+$/u.test('\\u00e9\\u0436'))",
  'a template may look like a comment': 'out(this.none?.a ?? `a\n//# sourceURL=b`)',
};

const scriptsOf = (name) => [PROGRAMS[name]].flat();

async function resultHere(scripts) {
  const context = createContext({ out: (value) => (context.result = JSON.stringify(value)) });
  for (const script of scripts) runInContext(script, context);
  await jobsDone();
  return context.result;
}

/** Returns the polyfills, and then each program's scripts. */
async function lowered(programs, targets) {
  const names = programs.map((scripts, index) => scripts.map((_, part) => `${index}-${part}.js`));
  const page = `<!doctype html>${names
    .flat()
    .map((name) => `<script src="${name}"></script>`)
    .join('')}`;
  const sources = names.flat().map((name, index) => [name, programs.flat()[index]]);
  const { files, pages } = await site({ 'index.html': page, ...Object.fromEntries(sources) }).run({
    lower: true,
    targets,
  });
  return [files[pages[0].script] ?? '', ...names.map((some) => some.map((name) => files[name]))];
}

const OUT = 'function out(value) { print(JSON.stringify(value)); done(); }';

onEngines(
  ['node-0.10', 'node-0.12', 'node-4', 'node-14', 'hermes', 'safari-12', 'chromium-56', 'chromium-67'],
  (engine) => {
    it('runs each program as a current engine runs its source', async () => {
      const names = Object.keys(PROGRAMS).filter(
        // Hermes keeps no source text.
        (name) => !(engine.name === 'hermes' && /parameters/.test(name))
      );
      const [polyfills, ...programs] = await lowered(names.map(scriptsOf), QUERIES[engine.name]);
      for (const [index, name] of names.entries())
        expect
          .soft(await outputOf(engine, [OUT, polyfills, ...programs[index]]).catch(String), name)
          .toBe(await resultHere(scriptsOf(name)));
    });
  }
);

onEngines(['node-4'], (engine) =>
  it('a lowered subclass of Array gets the polyfills that it needs', async () => {
    const code =
      'class Queue extends Array { last() { return this[this.length - 1]; } } var queue = new Queue(); queue.push(1, 2); out(queue.filter(Boolean).last())';
    const [polyfills, scripts] = await lowered([[code]], 'node 4');
    expect(await outputOf(engine, [OUT, polyfills, ...scripts])).toBe('2');
  })
);

onEngines(['chromium-67'], (engine) =>
  it('typeof works on a window of another origin', async () => {
    const code = `var frame = document.createElement('iframe'); frame.sandbox = ''; frame.srcdoc = 'a';
      frame.onload = () => { ${tell('typeof frame.contentWindow')} }; document.body.appendChild(frame);`;
    const built = await site({ 'index.html': `<!doctype html><body><script>${code}</script>` }).run({
      lower: true,
      targets: 'chrome 30',
    });
    expect([/_\$typeof/.test(built.files['index.html']), await open(built, engine)]).toEqual([true, 'object']);
  })
);

describe('what lowering cannot keep', () => {
  const run = (code, targets) =>
    site({ 'index.html': '<!doctype html><script src="a.js"></script>', 'a.js': code }).run({ lower: true, targets });

  it.each(['status', 'open'])('stops at a top-level let %s, and names it', async (name) => {
    await expect(run(`let ${name} = document.body;`, 'chrome 38')).rejects.toThrow(
      new RegExp(`a\\.js: .*'${name}'.*window\\.${name}`)
    );
  });

  it('warns of a function whose text is used, if it now needs a helper', async () => {
    const worker = (body) =>
      `function work() { ${body} } new Worker(URL.createObjectURL(new Blob(['(' + work + ')()'])));`;
    const isWarned = async (body) =>
      (await run(worker(body), 'chrome 56')).warnings.some((text) => text.includes('Lowering breaks'));
    expect([await isWarned('postMessage({ ...self.a })'), await isWarned('postMessage(self.a?.b)')]).toEqual([
      true,
      false,
    ]);
  });

  it('does not escape text that is not ASCII', async () => {
    expect((await run("text = self.a?.b ?? 'Привет'", 'chrome 56')).files['a.js']).toContain('Привет');
  });
});
