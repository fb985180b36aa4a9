import { readdirSync } from 'node:fs';
import { expect, it } from 'vitest';
import { outputOf } from '../runners/run';
import { fromRoot, read } from '../../scripts/shared/files';
import { LIMITS } from '../conformance/limits';
import { AUTO, FEATURES, onEngines, RECORDED_IDS } from '../support/engines';
import { blocksOf, runExample } from '../support/examples';
import { temporaryProject } from '../support/project';

const project = temporaryProject();
const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(fromRoot('docs'))
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
];

const BLOCKS = PAGES.flatMap((page) => blocksOf(page, 'js').map((code, index) => [page, index + 1, code]));

it.each(BLOCKS)('%s: example %i runs, and gives what its comments say', (_page, _index, code) =>
  runExample(project, code, fromRoot())
);

const linesIn = (language) =>
  [...PAGES, 'tools/README.md'].flatMap((page) => blocksOf(page, language).flatMap((code) => code.trim().split('\n')));

/** `npm run recipes` runs these, with the real frameworks. */
const OF_RECIPES = blocksOf('docs/frameworks.md', 'sh').flatMap((code) => code.trim().split('\n'));

const COMMANDS = [...new Set(linesIn('sh').flatMap((line) => line.replace(/ +#.*/, '').split(' && ')))].filter(
  (command) => !OF_RECIPES.includes(command) || command.startsWith('npx esfill build')
);

/** Commands that bring their own test: this very run, and the installs of tarball.test.js and migration.test.js. */
const RUN_ELSEWHERE =
  /^npm (ci|test|run test:all|install (--save-dev )?esfill(-tools)?|run new-feature .*|uninstall .*)$/;

it.each(COMMANDS.filter((command) => !RUN_ELSEWHERE.test(command)))(
  '`%s` works',
  { timeout: 120_000 },
  async (command) => {
    if (command.startsWith('npx esfill ')) {
      project.write({ 'src/main.js': '[[1]].flat();', 'dist/index.html': '<script>[[1]].flat();</script>' });
      const line = command.replace('npx esfill', `"${process.execPath}" "${fromRoot('tools/bin/esfill.js')}"`);
      expect(await project.run('sh', ['-c', line])).toMatch(
        / (src|dist) /.test(command) ? 'array/flat' : /polyfills\.js: \d{2,} features/
      );
    } else if (command.startsWith('TEST262=')) {
      // The suite may be absent, so this only shows that the flags are understood.
      const { stderr } = await project.attempt('sh', ['-c', command.replace(/^\S+/, 'TEST262=nowhere')], fromRoot());
      expect(stderr).toContain('Set TEST262 to a checkout');
    } else {
      expect(command).toBe('npm start');
      expect(await project.run('npm', ['start'], fromRoot())).toContain('with esfill/auto (the same as');
    }
  }
);

onEngines(['duktape'], (engine) => {
  it.each(linesIn('c'))('the script in `%s` runs the pending jobs', async (line) => {
    const scripts = [AUTO, 'Promise.resolve("job").then(print);', /"(.*)"/.exec(line)[1], 'print("after");'];
    expect(await outputOf(engine, scripts)).toBe('job\nafter');
  });
});

it('the feature table is up to date', () => {
  const listed = Array.from(read('docs/features.md').matchAll(/^\| `(\S+\/\S+)`/gm), ([, id]) => id);
  expect(listed).toEqual(expect.arrayContaining(RECORDED_IDS));
  expect(FEATURES.map(({ id }) => id)).toEqual(expect.arrayContaining(listed));
});

it('the cause of each expected failure, of a case or in test262, is on the conformance page', () => {
  const folder = 'test/test262/expected';
  const causes = new Set([
    ...Object.values(LIMITS).flatMap(Object.values),
    ...readdirSync(fromRoot(folder)).flatMap((file) => Object.keys(JSON.parse(read(`${folder}/${file}`)))),
  ]);
  expect([...causes].filter((cause) => !read('docs/conformance.md').includes(`| \`${cause}\``))).toEqual([]);
});
