// surface.txt lists the entry points, exports, options and flags that the manual shows. A program that uses one must keep
// working, so a name goes only with an upgrade step in CHANGELOG.md.
import { readdirSync } from 'node:fs';
import { expect, it } from 'vitest';
import { fromRoot, read, ROOT, write } from '../../scripts/shared/files';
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

it('the tools export nothing that the manual does not show', () => {
  const manual = readdirSync(fromRoot('docs'))
    .map((page) => read(`docs/${page}`))
    .join();
  const names = Object.keys(current).flatMap((key) => (/^(esfill-tools|\$)/.test(key) ? current[key] : []));
  const isShown = (name) => new RegExp(`(?<![\\w-])${name.split('.').at(-1)}(?![\\w-])`).test(manual);
  expect(names.filter((name) => !/^(default|\(require\)|-\w|--help|--version)$/.test(name) && !isShown(name))).toEqual(
    []
  );
});
