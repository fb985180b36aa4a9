import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { DiskCache } from '../../tools/src/cache/cache';
import { scriptFor } from '../../tools/src/pipeline/select';
import { Project } from '../../tools/src/project/project';
import { temporaryProject } from '../support/project';

const project = temporaryProject();
project.write({ 'node_modules/.keep': '' });
const FOLDER = project.path('node_modules/.cache/esfill');

async function build() {
  const built = new Project({ targets: 'chrome 67' }, project.path());
  return (await scriptFor(built, { targets: built.targets, usages: [await built.scan('x.flat()', 'a.js')] })).code;
}

it.each([
  ['cut short', (text) => text.slice(0, -20)],
  ['empty', () => ''],
  ['changed inside', (text) => text.replaceAll('flat', 'flop')],
])('an entry that is %s is made again', async (_, damage) => {
  const whole = await build();
  expect(whole).toContain('flat');
  for (const name of readdirSync(FOLDER))
    writeFileSync(`${FOLDER}/${name}`, damage(readFileSync(`${FOLDER}/${name}`, 'utf8')));
  expect(await build()).toBe(whole);
});

it('a file for a bundler is written again if it differs', () => {
  const cache = new DiskCache(project.path());
  writeFileSync(cache.fileWith('stub.js', 'whole'), 'wh');
  expect(readFileSync(cache.fileWith('stub.js', 'whole'), 'utf8')).toBe('whole');
});
