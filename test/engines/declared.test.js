// esfill changes only what the features' records declare, and a failed trial leaves nothing behind.
import { expect, it } from 'vitest';
import { loadFeatures } from '../../scripts/build/features';
import { ENGINE_NAMES } from '../runners/catalog';
import { outputOf } from '../runners/run';
import { bundle } from '../support/bundle';
import { read } from '../../scripts/shared/files';
import { AUTO, onEngines } from '../support/engines';

const RECORDS = await loadFeatures();
const INVENTORY = read('test/support/inventory.js');
const START = `var changes = Boolean, report = function (id) {
  var found = changes();
  for (var index = 0; index < found.length; index++) print('change ' + id + ' ' + found[index][0] + ' ' + found[index][1]);
};
takeInventory(); changes = takeInventory(); changes();`;

/** Installs this feature and no other, once its needs are there. */
const installOf = ({ id, entryLoads }) => `require('./${entryLoads ? 'dist/auto/bare' : 'auto'}/${id}.js');`;

const EACH_FEATURE = await bundle(RECORDS.map((record) => `${installOf(record)} report('${record.id}');`).join('\n'));

/** Each install that has a trial runs first with one that fails after any change, and then as usual. */
const EACH_REVERSED = await bundle(
  RECORDS.map(({ id, entryLoads, trial, hasInstaller }) => {
    const source = `require('./dist/cjs/builtins/${id}.js')`;
    const install = hasInstaller ? `${source}.install` : "require('./dist/cjs/install/install.js').installMethod";
    const failing = `var runs = 0; ${source}; changes();
      require('./dist/cjs/install/trial.js').installOnTrial(${install}, ${source}.feature, [function () { return !runs++; }]);
      report('${id}');`;
    return `${trial ? failing : ''} ${installOf({ id, entryLoads })}`;
  }).join('\n')
);

async function changesBy(engine, script) {
  const output = await outputOf(engine, [INVENTORY, START, script, 'done();'], { timeout: 150_000 });
  return Array.from(output.matchAll(/^change (\S+) (\S+) (.*)$/gm), ([, id, path, change]) => ({ id, path, change }));
}

/** Typed arrays' methods live on each kind where the engine gives the kinds no parent. */
const PLACES = { TypedArray: '(Typed|\\w+\\d+\\w*)Array' };

function declares({ changes, names }, path) {
  return (changes ?? names.slice(0, 1)).some((pattern) => {
    const source = pattern.replaceAll('.', '\\.').replaceAll('*', '[^.]*').replace('TypedArray', PLACES.TypedArray);
    return new RegExp(`^(${source})$`).test(path);
  });
}

/** What the standard says of a property that a replacement gives other attributes than it had. */
function hasStandardAttributes({ path, change }) {
  const isOfWebInterface = /^URL(SearchParams)?\.(?!.*(constructor|@iterator)$)/.test(path);
  return change === (isOfWebInterface ? 'now enumerable configurable' : 'now configurable') && path.includes('.');
}

/** A native kind's methods move up to the parent that it is given. */
const isMovedUp = ({ path }) => /^\w+\d\w*Array\.prototype\./.test(path);

const isHarmless = (found) =>
  found.change === 'removed' ? isMovedUp(found) : !found.change.startsWith('now') || hasStandardAttributes(found);

const lines = (changes) => changes.map(({ id, path, change }) => `${id}: ${path} ${change}`);

onEngines(ENGINE_NAMES, (engine) => {
  it('each feature changes only what its record declares', async () => {
    const recordOf = (id) => RECORDS.find((record) => record.id === id);
    const changes = await changesBy(engine, EACH_FEATURE);
    expect(lines(changes.filter((found) => !declares(recordOf(found.id), found.path) || !isHarmless(found)))).toEqual(
      []
    );
  });

  it('so does the plain script', async () => {
    const changes = await changesBy(engine, `${AUTO}\nreport('script');`);
    const isDeclared = ({ path }) => RECORDS.some((record) => declares(record, path));
    expect(lines(changes.filter((found) => !isDeclared(found) || !isHarmless(found)))).toEqual([]);
  });

  it('an install that fails its trial is reversed', async () => {
    // A constant cannot be taken back, and does no harm.
    const changes = (await changesBy(engine, EACH_REVERSED)).filter(({ path }) => !path.endsWith('BYTES_PER_ELEMENT'));
    // When MuJS deletes a property, the one next to it may get its getter. A bare MuJS does that too.
    const isLostByMuJS = ({ path }) => engine.name === 'mujs' && /^RegExp\.prototype\.(sticky|@match)$/.test(path);
    expect(lines(changes.filter((found) => !isLostByMuJS(found)))).toEqual([]);
  });
});

onEngines(['node-14'], (engine) => {
  it('the inventory sees each kind of change', async () => {
    const script = `this.stray = 1; delete Math.abs; Array.prototype.map = Boolean;
      Object.defineProperty(Date, 'now', { enumerable: true }); Object.setPrototypeOf(JSON, null); report('x');`;
    expect(lines(await changesBy(engine, script)).sort()).toEqual([
      'x: Array.prototype.map replaced',
      'x: Date.now now enumerable configurable',
      'x: JSON.__proto__ replaced',
      'x: Math.abs removed',
      'x: stray added',
    ]);
  });
});
