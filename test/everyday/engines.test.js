// What is right on the bare engine is right with esfill.
import { createRequire } from 'node:module';
import { expect, it } from 'vitest';
import { ENGINE_NAMES } from '../runners/catalog';
import { bundle } from '../support/bundle';
import { read } from '../../scripts/shared/files';
import { AUTO, onEngines } from '../support/engines';
import { harmBetween, outcomesOn, RIGHT } from './outcomes';
import { USES } from './uses';

const published = (path) => read(createRequire(import.meta.url).resolve(path));

const BUILDS = {
  'the plain script': AUTO,
  'the ES2019 script': read('dist/esfill.es2019.min.js'),
  'the modules, bundled': await bundle("import 'esfill/auto'; import 'esfill/auto/web';"),
};

const EARLIER_POLYFILLS = {
  'core-js 2': published('core-js-2/client/shim.min.js'),
  'core-js 3': await bundle("require('core-js/stable');"),
  'es6-shim': await bundle("require('es6-shim');"),
};

onEngines(['node-26'], () => {
  it('the reference has a value for every use', () => {
    expect(USES.filter((_, index) => !RIGHT[index] || RIGHT[index].startsWith('throws')).map(String)).toEqual([]);
  });
});

onEngines(ENGINE_NAMES, (engine) => {
  let bare;

  it.each(Object.keys(BUILDS))('%s does no harm', async (name) => {
    bare ??= await outcomesOn(engine, []);
    expect(bare.filter((outcome, index) => outcome === RIGHT[index]).length).toBeGreaterThan(60);
    expect(harmBetween(bare, await outcomesOn(engine, [BUILDS[name]]), engine)).toEqual([]);
  });
});

onEngines(['node-0.10', 'node-4', 'node-8', 'phantomjs', 'webkit-602'], (engine) => {
  it.each(Object.keys(EARLIER_POLYFILLS))('does no harm after %s', async (name) => {
    const peer = EARLIER_POLYFILLS[name];
    expect(harmBetween(await outcomesOn(engine, [peer]), await outcomesOn(engine, [peer, AUTO]), engine)).toEqual([]);
  });
});
