// The rules that all plugins share, tried on chunks without a bundler.
import MagicString from 'magic-string';
import { describe, expect, it } from 'vitest';
import { findCoreJsImports } from '../../tools/src/core-js/imports';
import { checkOptions } from '../../tools/src/project/options';
import { Pipeline } from '../../tools/src/pipeline/pipeline';
import { memoryFile } from '../../tools/src/pipeline/output';
import { wantedIn } from '../../tools/src/pipeline/select';
import { Project } from '../../tools/src/project/project';
import { locatorFor } from '../../tools/src/sources/source-map';
import { temporaryProject } from '../support/project';

const folder = temporaryProject();
const projectWith = (options) => new Project({ targets: 'chrome 67', ...options }, folder.path());
const chunk = (name, code, more) => ({ ...memoryFile(name, code), modules: [{ id: `src/${name}` }], ...more });
const entry = (name, code, more) => chunk(name, code, { isEntry: true, ...more });

/** Each realm is a list of chunks that starts with its entry. */
async function build(realms, options, coreJsImports, targetsOf = ({ targets }) => targets) {
  const pipeline = new Pipeline(projectWith(options));
  const output = {
    files: realms.flat(),
    realms: realms.map((chunks) => ({ entries: [chunks[0]], chunks })),
    coreJsImports,
  };
  const selections = realms.map(() => ({ features: [], gaps: [] }));
  function takeOver(realm, { selection }) {
    selections[output.realms.indexOf(realm)] = selection;
    return true;
  }
  await pipeline.run(output, { targets: targetsOf(pipeline.project), takeOver });
  return { selections, wanted: selections.map(wantedIn), ...pipeline.finish() };
}

describe('the options', () => {
  it.each([[null], [['chrome 67']], ['chrome 67']])('cannot be %j', (options) => {
    expect(() => checkOptions(options)).toThrow('esfill: the options must be an object');
  });

  it("may name targets that only the project's files can resolve", () => {
    const options = { targets: 'extends browserslist-config-of-the-team' };
    expect(checkOptions(options)).toBe(options);
    expect(() => checkOptions({ targets: 'no such browser' })).toThrow('esfill: ');
  });
});

describe('a script', () => {
  it('wants only what the targets lack and `exclude` leaves', async () => {
    const realm = [entry('a.js', '[].at(0); [].flat(); Math.trunc(x);')];
    expect((await build([realm], { exclude: ['array/flat'] })).wanted).toEqual([['array/at']]);
  });

  it('is empty for a server if all targets are browsers', async () => {
    const realm = [entry('a.js', '[].flat();')];
    const { wanted, summary } = await build(
      [realm],
      { include: ['array/at'] },
      [],
      ({ serverTargets }) => serverTargets
    );
    expect([wanted, summary]).toEqual([[[]], 'added no feature (0 bytes)']);
  });

  it('takes its syntax from the entries, since a later chunk may never load', async () => {
    const isModernWith = async (first, later) =>
      (await build([[entry('a.js', first), chunk('b.js', later)]])).selections[0].isModern;
    const [old, modern] = ['[].at(0);', 'class A { b = () => [].at(0) }'];
    expect([await isModernWith(modern, old), await isModernWith(old, modern)]).toEqual([true, false]);
  });

  it("has no polyfill of the DOM in a worker's chunk", async () => {
    const code = 'new ResizeObserver(f);';
    const realms = [[entry('a.js', code)], [entry('w.js', code, { isWorker: true })]];
    const { selections } = await build(realms, { targets: 'chrome 56', webApis: true });
    expect(selections.map(({ gaps }) => gaps)).toEqual([['ResizeObserver'], []]);
  });
});

it("another tool's polyfill needs no feature and has no gaps, but has to parse", async () => {
  const polyfill = chunk('polyfill.js', '[].flat(); new WeakRef(a?.b);', { isPolyfill: true });
  const { wanted, warnings } = await build([[entry('a.js', '[].at(0);'), polyfill]]);
  expect([wanted, warnings]).toEqual([[['array/at']], [expect.stringContaining('optional chaining')]]);
});

describe('an import of core-js', () => {
  const REALMS = [[entry('a.js', '')], [entry('b.js', '')]];
  const importOf = (feature, importer, unmatched) => ({
    importer,
    features: [feature],
    reachedFrom: new Set([importer]),
    unmatched,
  });

  it('counts for the realms that reach it, or for all if none does', async () => {
    const imports = [importOf('array/at', 'src/a.js'), importOf('array/flat', 'elsewhere.js')];
    expect((await build(REALMS, {}, imports)).wanted).toEqual([['array/at', 'array/flat'], ['array/flat']]);
  });

  it('that has no counterpart fails a check only if it is left out', async () => {
    const outcomeOf = async (isKept) => {
      const unmatched = { specifier: 'core-js/proposals/observable', modules: ['esnext.observable'], isKept };
      const { warnings, errors } = await build(REALMS, { check: true }, [importOf('array/at', 'src/a.js', unmatched)]);
      return { warnings: warnings.length, errors: errors.length };
    };
    expect([await outcomeOf(true), await outcomeOf(false)]).toEqual([
      { warnings: 1, errors: 0 },
      { warnings: 0, errors: 1 },
    ]);
  });

  it('is found if the bundler has left it external, and is listed by its importer', () => {
    const importers = { 'core-js/modules/esnext.math.clamp': ['b.js', 'a.js'], 'a.js': [], 'b.js': [] };
    const graph = { modules: Object.keys(importers), idOf: (id) => id, importersOf: (id) => importers[id] };
    const coreJs = { planFor: () => ({ features: [] }) };
    expect(findCoreJsImports(coreJs, graph).map(({ importer }) => importer)).toEqual(['a.js', 'b.js']);
  });
});

describe('a worker that starts from a string', () => {
  const CODE = 'new Worker(URL.createObjectURL(new Blob([text])));';
  it.each([
    ['gets a warning', {}, {}, 1],
    ['can be accepted', {}, { accept: ['unreached-worker'] }, 0],
    ['is fine if the bundler has built it', { modules: [{ id: 'w.js?worker&inline' }] }, {}, 0],
  ])('%s', async (_, more, options, count) => {
    expect((await build([[entry('a.js', CODE, more)]], options)).warnings).toHaveLength(count);
  });
});

it('a warning names three source files at most', async () => {
  const code = 'new WeakRef(a);';
  const modules = ['a', 'b', 'c', 'd'].map((name) => ({ id: `src/${name}.js`, code: () => code }));
  const { warnings } = await build([[entry('main.js', code, { modules })]]);
  expect(warnings.join().match(/src\/\w\.js|more/g)).toEqual(['src/a.js', 'src/b.js', 'src/c.js']);
});

it('`why` leaves out the uses that tree shaking has removed, and the files that only a loader can parse', async () => {
  const code = '[].at(0);';
  folder.write({ 'used.js': code, 'shaken.js': `export const unused = () => ${code}`, 'odd.js': '%% macro' });
  const modules = Object.entries({ 'shaken.js': '', 'odd.js': '', 'used.js': code }).map(([name, compiled]) => ({
    id: folder.path(name),
    code: () => compiled,
  }));
  const { summary } = await build([[entry('main.js', code, { modules })]], { why: true });
  expect(summary.match(/\w+\.js(?=:\d)|\d+ more/g)).toEqual(['used.js']);
});

it('lowering and then placing the script keep an inline source map right', async () => {
  const source = 'var a = b?.c;\n[].at(marker);';
  const map = new MagicString(source).generateMap({ hires: true, source: 'source.js' }).toUrl();
  const file = entry('a.js', `${source}\n//# sourceMappingURL=${map}`);
  const pipeline = new Pipeline(projectWith({ lower: true }));
  await pipeline.run(
    { files: [file], realms: [{ entries: [file], chunks: [file] }] },
    { targets: pipeline.project.targets }
  );
  const code = file.read();
  expect([code.startsWith('/*! esfill'), code.includes('?.c')]).toEqual([true, false]);
  expect(locatorFor('a.js', code, String)(code.indexOf('marker'))).toEqual({ file: 'source.js', line: 2, column: 7 });
});
