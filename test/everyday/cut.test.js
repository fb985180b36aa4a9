// A build that is cut to its targets degrades feature by feature on an engine that is older.
import { runInNewContext } from 'node:vm';
import { expect, it } from 'vitest';
import { lackingOn } from '../runners/detect';
import { buildFor, cutBuild, uncutBuild } from '../support/cut';
import { OLD_ENGINES, onEngines } from '../support/engines';
import { REGEXP_FEATURES } from '../support/regexps';
import { harmBetween, isRight, outcomesOn } from './outcomes';
import { USES } from './uses';

const QUERIES = ['chrome 45', 'chrome 53', 'chrome 67', 'chrome 87', 'safari 10', 'chrome 109, safari 16.4', 'node 20'];

const built = new Map();
const once = (build, query) =>
  built.get(build.name + query) ?? built.set(build.name + query, build(query)).get(build.name + query);

onEngines(OLD_ENGINES, (engine) => {
  let bare;

  it.each(QUERIES)('a build for %s does no harm', async (query) => {
    bare ??= await outcomesOn(engine, []);
    const loaded = await outcomesOn(engine, [await once(cutBuild, query)]);
    expect(harmBetween(bare, loaded, engine)).toEqual([]);
  });
});

it("a method does not hide a helper that the minifier has given the method's name", async () => {
  const program = 'JSON.stringify([7].at(0))';
  expect(runInNewContext(`delete Array.prototype.at; ${await buildFor(program, 'chrome 50')} ${program}`)).toBe('7');
});

/** By engine, targets that are up to some twenty versions ahead of it. */
const AHEAD = {
  'node-0.12': ['chrome 53'],
  'node-4': ['chrome 53', 'chrome 67'],
  'node-6': ['chrome 67'],
  'node-8': ['chrome 67', 'chrome 87'],
  'chromium-67': ['chrome 87'],
  'node-14': ['chrome 109'],
  'spidermonkey-78': ['firefox 102'],
  'webkit-602': ['safari 10', 'safari 12'],
};

/** Uncut, the emulation of syntax also gives named groups and flags, which these targets have natively. */
const uncutBuiltIns = (query) => uncutBuild(query, (id) => !REGEXP_FEATURES.includes(id));

onEngines(Object.keys(AHEAD), (engine) => {
  it.each(AHEAD[engine.name])('a build for %s gives nine tenths of what its features give uncut', async (query) => {
    const scripts = [[], [await once(cutBuild, query)], [await once(uncutBuiltIns, query)]];
    const [bare, cut, uncut] = await Promise.all(scripts.map((script) => lackingOn(engine, script)));
    const given = bare.filter((id) => !uncut.includes(id));
    const missed = given.filter((id) => cut.includes(id));
    const outcomes = await Promise.all(scripts.map((script) => outcomesOn(engine, script)));
    const mended = USES.filter((_, index) => !isRight(outcomes[0], index) && isRight(outcomes[2], index));
    const unmended = mended.filter((use) => !isRight(outcomes[1], USES.indexOf(use)));
    expect(missed.length, missed.join(' ')).toBeLessThanOrEqual(given.length / 10);
    expect(unmended.length, unmended.join('\n')).toBeLessThanOrEqual(mended.length / 10);
  });
});
