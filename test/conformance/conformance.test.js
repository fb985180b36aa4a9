import { readdirSync } from 'node:fs';
import { beforeAll, describe, expect, it } from 'vitest';
import { SHORT_NAMES } from '../../scripts/build/short-names';
import { lackingOn } from '../runners/detect.ts';
import { outputOf } from '../runners/run';
import { bundle, bundleProgram } from '../support/bundle';
import { cutBuild, modernBuild } from '../support/cut';
import { fromRoot, read } from '../../scripts/shared/files';
import { AUTO, FEATURES, OLD_ENGINES, onEngines, QUERIES } from '../support/engines';
import { REGEXP_ENTRIES } from '../support/regexps';
import { LIMITS, NEVER_ENDING } from './limits';

const files = readdirSync(fromRoot('test/builtins')).filter((file) => file.endsWith('.cases.js'));
const CASES = await bundleProgram(
  `${files.map((file) => `import './test/builtins/${file}';`).join('')} import { runCases } from './test/conformance/harness.js'; runCases(typeof hotTime === 'number' ? hotTime : 0);`
);
/** The features that no shared entry has. */
const STANDALONE = await bundle(`import 'esfill/auto/string/normalize'; ${REGEXP_ENTRIES}`);

/** Fails the probe of every method, so that esfill's algorithm replaces the native. Constructors, and what only reads their emulation, are left to the other realms. */
function forceAlgorithms() {
  const methods = FEATURES.filter(
    ({ id }) =>
      !/^symbol|constructor$|^dom|frozen-keys|symbol-keys|^error|property-symbols|sticky|dot-all|from-string|standard$|getters|lookbehind|unicode|escapes|indices|date.parse/.test(
        id
      )
  );
  const refuseNative = ({ id }) => `refuse(require('./dist/cjs/builtins/${id}.js').feature);`;
  // By path: a bundler resolves the package's name to the ES modules, which are another copy.
  return bundle(`function refuse(feature) {
      var native = require('./dist/cjs/install/feature.js').findWorking(feature);
      if (typeof native === 'function') feature.${SHORT_NAMES.probe} = function (found) { return found !== native; };
    }
    ${methods.map(refuseNative).join('\n')}
    require('./auto/index.js');
    require('./auto/string/normalize.js');
    if (/native code/.test([].flat)) throw new Error('the natives are still in place');`);
}

/** A browser's engine on its own needs what the browser would add. */
const hostFor = ({ kind }) =>
  /spidermonkey|javascriptcore|webkit/.test(kind) ? bundle("import 'esfill/auto/web';") : '';

function suite(engine, scripts, isBare) {
  const limits = LIMITS[engine.name] ?? {};
  let results;
  let output;
  beforeAll(async () => {
    const neverEnding = `var neverEnding = ${JSON.stringify(NEVER_ENDING[engine.name] ?? [])};`;
    output = await outputOf(engine, [...(await Promise.all(scripts)), neverEnding, CASES], { timeout: 240_000 });
    results = output
      .split('\n')
      .filter((line) => line.startsWith('case '))
      .map((line) => JSON.parse(line.slice(5)));
    // No engine has every feature. The two that are run bare have all but a few between them.
    const lacking = isBare ? await lackingOn(engine) : [];
    for (const result of results)
      if (result.ids.some((id) => lacking.includes(id))) Object.assign(result, { failure: '', isSkipped: true });
  });

  it('runs to the end, with cases for every feature', () => {
    expect(output).toContain('all cases ran');
    expect([...new Set(results.flatMap(({ ids }) => ids))].sort()).toEqual(FEATURES.map(({ id }) => id).sort());
  });

  it.for([...new Set(FEATURES.map(({ id }) => id.split('/')[0]))])('%s', (builtIn, { skip }) => {
    const own = results.filter(({ ids }) => ids[0].startsWith(`${builtIn}/`));
    const failed = own.filter(({ name, failure }) => failure && !limits[name]);
    expect(failed.map(({ ids, name, failure }) => `${ids[0]}: ${name}: ${failure}`)).toEqual([]);
    // The cases are known only once the engine has run, so a built-in passes only if all of its cases ran.
    const skipped = own.filter(({ isSkipped }) => isSkipped).map(({ name }) => name);
    skip(skipped.length > 0, `the others passed, but this engine cannot run: ${skipped.join('; ')}`);
  });

  it('fails each case that is listed as a limit', () => {
    const failed = results.filter(({ failure }) => failure).map(({ name }) => name);
    expect(Object.keys(limits).filter((name) => !failed.includes(name))).toEqual([]);
  });
}

describe('the natives', () => onEngines(['node-26', 'chromium'], (engine) => suite(engine, [], true)));
describe("esfill's algorithms", () => onEngines(['node'], (engine) => suite(engine, [forceAlgorithms()])));
describe('a realm without the natives', () =>
  onEngines(['node'], (engine) => suite(engine, [read('test/runners/remove-natives.js'), AUTO, STANDALONE])));
describe('the built script', () =>
  onEngines([...OLD_ENGINES, 'node', 'chromium'], (engine) => suite(engine, [AUTO, STANDALONE])));
describe('the built script, hot', () =>
  onEngines(
    ['node-0.10', 'node-0.12', 'node-4', 'node-6', 'node-8', 'javascriptcore', 'spidermonkey-78', 'phantomjs'],
    (engine) => suite(engine, [AUTO, STANDALONE, 'var hotTime = 20;'])
  ));
describe('a build cut to the engine', () =>
  onEngines(Object.keys(QUERIES), (engine) => suite(engine, [hostFor(engine), cutBuild(QUERIES[engine.name])])));
describe('a build cut to the engine, in the syntax of ES2015', () =>
  onEngines(['node-8', 'node-12', 'chromium-56', 'chromium-67', 'safari-12', 'spidermonkey-78'], (engine) =>
    suite(engine, [hostFor(engine), modernBuild(QUERIES[engine.name])])
  ));
describe('a build cut to Safari 12', () =>
  onEngines(['safari-12', 'safari-13', 'javascriptcore', 'bun-0.5', 'chromium-67'], (engine) =>
    suite(engine, [hostFor(engine), cutBuild('safari 12, chrome 67')])
  ));
