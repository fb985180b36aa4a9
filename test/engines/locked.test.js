// Some hosts make built-ins read-only, as Qt Quick does. A locked one costs only the features that have to change it.
import { expect, it } from 'vitest';
import { loadFeatures } from '../../scripts/build/features';
import { lackingOn } from '../runners/detect';
import { AUTO, onEngines } from '../support/engines';

const RECORDS = await loadFeatures();

/** The methods of ES5 that the installs of whole built-ins replace along the way. */
const LOCKS = [
  ...'getOwnPropertyNames keys create defineProperty defineProperties getOwnPropertyDescriptor freeze seal'
    .split(' ')
    .map((key) => `Object.${key}`),
  'Object.prototype.propertyIsEnumerable',
  'Object.prototype.toString',
  'Array.prototype.concat',
  'String.prototype.split',
  'JSON.stringify',
];

/** Whether the feature is a repair of that very method, or has no way to work but through it. */
const dependsOn = ({ id, names, changes = [] }, path) =>
  [...names, ...changes.slice(0, 1)].includes(path) ||
  (id === 'weak-map/frozen-keys' && /freeze|seal/.test(path)) ||
  (id === 'json/raw-json' && path === 'JSON.stringify');

onEngines(['node-0.10'], (engine) => {
  let usual;

  it.each(LOCKS)('a read-only %s stops no other feature', async (path) => {
    usual ??= await lackingOn(engine, [AUTO]);
    const [, owner, key] = /^(.*)\.(\w+)$/.exec(path);
    const lock = `Object.defineProperty(${owner}, '${key}', { writable: false, configurable: false });`;
    const lost = (await lackingOn(engine, [lock, AUTO])).filter((id) => !usual.includes(id));
    expect(
      RECORDS.filter((record) => lost.includes(record.id) && !dependsOn(record, path)).map(({ id }) => id)
    ).toEqual([]);
  });
});
