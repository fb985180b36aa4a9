import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, it } from 'vitest';
import { CAUSES } from '../../scripts/test262/limits';
import { fromRoot, read } from '../../scripts/shared/files';
import { FEATURES } from '../support/engines';
import { temporaryProject } from '../support/project';

const require = createRequire(fromRoot('package.json'));
const project = temporaryProject();
const PAGES = [
  'README.md',
  ...readdirSync(fromRoot('docs'))
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
];

const EXAMPLES = FEATURES.flatMap(({ id }) =>
  [...read(`src/builtins/${id}.ts`).matchAll(/@example (.*); \/\/ (resolves to )?(.*)/g)].map(
    ([, code, , expected]) => [code, expected]
  )
);

it('every ponyfill has an example', () => {
  expect(EXAMPLES.length).toBe(
    FEATURES.flatMap(({ ponyfills }) => ponyfills.filter((name) => name !== 'globalThis')).length
  );
});

it.each(EXAMPLES)('%s gives %s', async (code, expected) => {
  const ponyfills = { ...require('esfill'), stringNormalize: require('esfill/pony/string/normalize').default };
  const evaluate = (expression) =>
    new Function(...Object.keys(ponyfills), `return (${expression});`)(...Object.values(ponyfills));
  expect(await evaluate(code)).toEqual(evaluate(expected));
});

const BLOCKS = PAGES.flatMap((page) =>
  [...read(page).matchAll(/```js\n([^]*?)```/g)].map(([, code], index) => [page, index + 1, code])
);

it.each(BLOCKS)('%s: example %i runs, and gives what its comments say', async (_page, _index, code) => {
  const checked = code.replace(/^(?!import|const)(\S.*); \/\/ ([['\d{tf].*)$/gm, 'assert.deepStrictEqual($1, $2);');
  const { stderr, status } = await project.attempt(
    process.execPath,
    ['--input-type=module', '-e', `import assert from 'node:assert';\n${checked}`],
    fromRoot()
  );
  expect({ stderr, status }).toEqual({ stderr: '', status: 0 });
});

it('the links between pages lead somewhere', () => {
  for (const page of PAGES) {
    for (const [, target] of read(page).matchAll(/\]\((?!http|#)([^)#]+)/g))
      expect(() => read(fromRoot(page, '..', target)), `${page}: ${target}`).not.toThrow();
  }
});

it('the feature table is up to date, and each cause of a test262 failure is among the limits', () => {
  expect([...read('docs/features.md').matchAll(/^\| `(\S+\/\S+)`/gm)].map(([, id]) => id).sort()).toEqual(
    FEATURES.map(({ id }) => id).sort()
  );
  for (const cause of Object.keys(CAUSES)) expect(read('docs/limits.md')).toContain(`\`${cause}\``);
});
