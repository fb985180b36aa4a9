import { expect, it } from 'vitest';
import { lackingOn } from '../../scripts/engines/detect';
import { coreJsModules } from '../../scripts/shared/peers';
import { FEATURES, onEngines } from '../../test/support/engines';
import { featuresOf, modulesOf, NOT_NEEDED, SUPPORT } from '../src/core-js';
import { featuresLacking, resolveTargets } from '../src/targets/targets';
import { stricterModulesOf } from '../src/targets/stricter';

const lacking = (query) => [...featuresLacking(resolveTargets(query)).keys()];

const QUERIES = {
  'node-0.10': 'node 0.10',
  'node-4': 'node 4.9',
  'node-6': 'node 6.17',
  'node-8': 'node 8.17',
  'node-10': 'node 10.24',
  node: 'current node',
  duktape: 'duktape',
  mujs: 'mujs',
  phantomjs: 'phantomjs',
  'chromium-67': 'chrome 67',
};

onEngines(Object.keys(QUERIES), (engine) => {
  it('the data leaves out nothing that the engine lacks', async () => {
    const listed = lacking(QUERIES[engine.name]);
    expect((await lackingOn(engine)).filter((id) => !listed.includes(id))).toEqual([]);
  });
});

it('a target is not given what it has', () => {
  expect(lacking('chrome 67')).not.toContain('map/constructor');
  expect(lacking('chrome 100')).not.toContain('array/flat');
  expect(featuresLacking(resolveTargets('chrome 67, firefox 120, mujs')).get('array/flat')).toEqual([
    'chrome 67',
    'mujs',
  ]);
});

it('a browser without data lacks everything', () => {
  expect(lacking('op_mini all')).toHaveLength(FEATURES.length);
});

it('every feature has data', () => {
  const modules = (id) => [...modulesOf(id), ...stricterModulesOf(id)];
  expect(FEATURES.filter(({ id }) => !modules(id).length || modules(id).some((name) => !SUPPORT[name]))).toEqual([]);
});

it("each of core-js's modules up to ES2019 is a feature, or has a reason not to be", () => {
  expect(coreJsModules(2019).filter((name) => !!featuresOf(name).length === name in NOT_NEEDED)).toEqual([]);
});
