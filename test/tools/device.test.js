// People keep a device's code in their configuration.
import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { loadRecordings } from '../../scripts/support/recordings';
import { allIds, recordOf, support } from '../../tools/src/catalog/catalog';
import { decodeDevice, encodeDevice } from '../../tools/src/targets/device-code';
import { resolveTargets } from '../../tools/src/targets/query';

const order = support().deviceOrder;
const lackingOf = (code) => resolveTargets(code)[0].lacking;

it('the list has every recorded probe once, and starts as it did for the first codes', () => {
  expect(order).toEqual(expect.arrayContaining(loadRecordings().features));
  expect(new Set(order).size).toBe(order.length);
  expect(createHash('sha256').update(order.slice(0, 313).join()).digest('hex').slice(0, 16)).toBe('75f0ad5e23496728');
});

it('the code of version 1 that Chromium 67 gave still tells what it lacks', () => {
  const lacking = lackingOf('device-1-06916h-b1jg20-76');
  expect(
    ['array/flat', 'object/from-entries', 'promise/finally', 'map/constructor'].map((id) => lacking.has(id))
  ).toEqual([true, true, false, false]);
});

it('a feature whose probe is newer than the code counts as lacking', () => {
  const revised = allIds().filter((id) => recordOf(id).revision);
  const ofSoundDevice = (length) => [...lackingOf(encodeDevice(Array(length).fill(false)))];
  // The last release had 317 entries.
  expect(revised).toContain('iterator/flat-map');
  expect(ofSoundDevice(317)).toEqual(expect.arrayContaining(revised));
  expect(ofSoundDevice(317)).not.toContain('iterator/map');
  expect(ofSoundDevice(order.length)).not.toContain('iterator/flat-map');
});

it('a code gives back what it was made of, and takes later features for lacking', () => {
  fc.assert(
    fc.property(fc.array(fc.boolean(), { minLength: 1, maxLength: 400, size: 'max' }), (isLacking) => {
      expect(decodeDevice(encodeDevice(isLacking), isLacking.length + 2)).toEqual([...isLacking, true, true]);
    })
  );
});

it('is read as people type it, and refused if a digit is wrong', () => {
  const code = encodeDevice(order.map((_, index) => index % 50 > 30));
  const digits = code.slice('device-1-'.length);
  expect(lackingOf(` DEVICE-1-${digits.replaceAll('-', '').replaceAll('0', 'O').replaceAll('1', 'l')} `)).toEqual(
    lackingOf(code)
  );
  for (let index = 'device-1-'.length; index < code.length; index++) {
    const mistyped = code.slice(0, index) + (code[index] === '7' ? '8' : '7') + code.slice(index + 1);
    expect(() => resolveTargets(mistyped)).toThrow('is not a valid device code');
  }
  expect(() => resolveTargets('device-2-abc')).toThrow('a later version of esfill-tools');
});
