// surface.txt lists every public name. A program that uses one must keep working, so lines and names are only added.
import { expect, it } from 'vitest';
import { read, ROOT, write } from '../../scripts/shared/files';
import { FEATURES, RECORDED_IDS } from '../support/engines';
import { difference, formatSurface, parseSurface, surfaceOf } from './surface';

const FILE = 'test/package/surface.txt';
const listed = parseSurface(read(FILE));
const current = await surfaceOf(ROOT);

it('nothing public has been removed', () => {
  expect(difference(listed, current)).toEqual([]);
});

it('all that is public is listed; run this test with RECORD=1 to add it', ({ skip }) => {
  skip(!process.env.RECORD && RECORDED_IDS.length < FEATURES.length, 'a new feature is listed when it is recorded');
  const keys = Object.keys({ ...listed, ...current });
  const both = Object.fromEntries(keys.map((key) => [key, [...(listed[key] ?? []), ...(current[key] ?? [])]]));
  if (process.env.RECORD) write(FILE, formatSurface(both));
  expect(difference(current, parseSurface(read(FILE)))).toEqual([]);
});
