// Follows the migration page, and then the README, with both packages installed from their tarballs.
import { existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { transformSync } from '@babel/core';
import { expect, it } from 'vitest';
import { visit } from '../apps/visit';
import { installed } from '../../scripts/shared/files';
import { blocksOf, runExample } from '../support/examples';
import { temporaryProject } from '../support/project';
import { CHROMIUM } from './support';

const project = temporaryProject();
const step = (language, index = 0) => blocksOf('docs/migrating.md', language)[index];
const shell = (command) => project.run('sh', ['-c', command]);

const CONFIG = `const config = (module.exports = {
  mode: 'production',
  optimization: { minimize: false },
  module: { rules: [{ test: /\\.js$/, exclude: /node_modules/, loader: 'babel-loader' }] },
  plugins: [],
});\n`;

/** The toolchain is the checkout's. npm clears such links away, so they are made anew. */
async function buildAndOpen() {
  mkdirSync(project.path('node_modules/@babel'), { recursive: true });
  for (const name of ['webpack', 'babel-loader', '@babel/preset-env'].filter(
    (each) => !existsSync(project.path('node_modules', each))
  ))
    symlinkSync(installed(name), project.path('node_modules', name));
  const build =
    "require('webpack')(require('./webpack.config.js'), (error, stats) => console.log(error ?? stats.toString('errors-warnings')))";
  const messages = await project.run(process.execPath, ['-e', build]);
  const code = readFileSync(project.path('dist/main.js'), 'utf8');
  const says = await visit(CHROMIUM, {
    'index.html': '<!doctype html><script src="/main.js"></script>',
    'main.js': code,
  });
  return { says, hasCoreJs: code.includes('__core-js_shared__'), messages };
}

it.skipIf(!CHROMIUM)('a project comes from core-js to `npm uninstall core-js`', async () => {
  await project.install('core-js@3', 'core-js-pure@3', 'query-string@6');
  project.write({
    '.browserslistrc': 'chrome 67',
    'babel.config.json': '{ "presets": [["@babel/preset-env", { "useBuiltIns": "usage", "corejs": "3.52" }]] }',
    'webpack.config.js': `${CONFIG}config.performance = false;`,
    'src/index.js': `import 'core-js/stable/structured-clone'; import groupBy from 'core-js-pure/stable/object/group-by'; import { parse } from 'query-string';
      parent.postMessage(structuredClone(groupBy(Object.values(parse('a=1&a=2&b=3')).flat(), (n) => n % 2))[1].at(-1), '*');`,
  });
  expect(await buildAndOpen()).toEqual({ says: '3', hasCoreJs: true, messages: 'webpack compiled successfully' });

  const tarballs = { esfill: await project.pack('.'), 'esfill-tools': await project.pack('tools') };
  await shell(step('sh').replace(/esfill(-tools)?/g, (name) => `--prefer-offline --no-audit "${tarballs[name]}"`));
  project.write({ 'webpack.config.js': CONFIG + step('jsx'), 'babel.config.json': step('json') });
  await shell(`${step('sh', 1).trim()} --no-audit`);

  expect(existsSync(project.path('node_modules/core-js'))).toBe(false);
  expect(await buildAndOpen()).toEqual({ says: '3', hasCoreJs: false, messages: 'webpack compiled successfully' });
});

it.skipIf(!CHROMIUM)("that project runs the README's examples", async () => {
  for (const code of blocksOf('README.md', 'js')) await runExample(project, code);
  const settings = { ...JSON.parse(blocksOf('README.md', 'json')[0]), cwd: project.path(), configFile: false };
  expect(transformSync('x.flat()', settings).code).toContain('esfill/auto/array/flat');
  expect(await shell(blocksOf('README.md', 'sh').find((line) => line.startsWith('npx esfill build')))).toContain(
    'array/flat'
  );

  const [tag] = blocksOf('README.md', 'html');
  const [, path] = /src="(.*)"/.exec(tag);
  const page = `<!doctype html>${tag}<script>parent.postMessage([[7]].flat()[0], '*');</script>`;
  expect(await visit(CHROMIUM, { 'index.html': page, [path]: readFileSync(project.path(path), 'utf8') })).toBe(7);
});
