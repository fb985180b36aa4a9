import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, it } from 'vitest';
import { fromRoot, read } from '../../scripts/shared/files';

const { entries } = createRequire(import.meta.url)('@tc39/ecma262-biblio');

it('each link to the specification leads to a clause', () => {
  const clauses = new Set(entries.map(({ id }) => id));
  const links = readdirSync(fromRoot('src'), { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .flatMap((file) => [...read(`src/${file}`).matchAll(/tc39\.es\/ecma262\/#(\S+)/g)].map(([, id]) => [file, id]));
  expect(links.length).toBeGreaterThan(200);
  expect(links.filter(([, id]) => !clauses.has(id))).toEqual([]);
});
