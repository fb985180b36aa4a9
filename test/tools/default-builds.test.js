// The README's one command, on sites as their own tools build them.
import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, rmSync } from 'node:fs';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { fromRoot, read, readFolder, write } from '../../scripts/shared/files';
import { gzippedLength } from '../../tools/src/script/size';
import { memoize } from '../../tools/src/util/collections';
import { findEngine } from '../runners/install';
import { outputOf } from '../runners/run';
import { onEngines } from '../support/engines';
import { temporaryProject } from '../support/project';
import { openTab, serve } from '../support/tab';
import { COMMAND, siteMaker } from './sites';

const project = temporaryProject();

const run = (command, args, cwd) =>
  promisify(execFile)(command, args, { cwd, env: { ...process.env, NODE_ENV: 'production' } });

/** A copy of the site's folder, beside it, so that it finds the packages. */
async function built(name, copy = name, config) {
  const folder = `test/default-builds/.built-${copy}`;
  rmSync(fromRoot(folder), { recursive: true, force: true });
  cpSync(fromRoot('test/default-builds', name), fromRoot(folder), { recursive: true });
  // Tailwind skips the sources that git ignores, unless they are in a repository of their own.
  mkdirSync(fromRoot(folder, '.git'));
  if (config) write(`${folder}/vite.config.js`, config);
  await run('sh', ['make.sh'], fromRoot(folder));
  return fromRoot(folder, 'dist');
}

const injected = memoize(async (name) => {
  const dist = await built(name);
  const output = await run(process.execPath, [
    COMMAND,
    'inject',
    dist,
    '--targets',
    'tizen 4',
    '--lower',
    '--web-apis',
  ]);
  return { ...output, files: readFolder(dist) };
});

const WITH_PLUGIN_LEGACY = `import react from '@vitejs/plugin-react';
import tailwind from '@tailwindcss/vite';
import legacy from '@vitejs/plugin-legacy';
export default { plugins: [react(), tailwind(), legacy({ targets: ['chrome 56'] })] };`;

const checkOf = (name) => JSON.parse(read(`test/default-builds/${name}/check.json`));

onEngines(['chromium-56', 'chromium-67', 'chromium'], (engine) => {
  let tab;
  beforeAll(async () => void (tab = await openTab(engine)));
  afterAll(() => tab?.close());

  /** Returns the scripts that the browser has fetched. */
  async function use(files, { ready, steps }) {
    const site = await serve(files);
    onTestFinished(site.close);
    await tab.open(site.origin);
    await tab.until(ready);
    for (const step of steps) {
      await tab.click(step.click);
      await tab.until(step.expect);
    }
    return [...new Set(site.requests)].filter((file) => file.endsWith('.js'));
  }

  async function keepScreenshot(name) {
    mkdirSync(fromRoot('.cache/screenshots'), { recursive: true });
    await tab.saveScreenshot(fromRoot(`.cache/screenshots/${name}-${engine.name}.png`));
  }

  it.each(['tailwind', 'sveltekit'])('%s passes its check, with either its modules or their copies', async (name) => {
    const { files, stdout, stderr } = await injected(name);
    const fetched = await use(files, checkOf(name));
    await keepScreenshot(name);
    expect(tab.errors).toEqual([]);
    const kinds = fetched.filter((file) => !file.startsWith('esfill-')).map((file) => file.endsWith('.system.js'));
    expect([...new Set(kinds)]).toEqual([engine.name === 'chromium-56']);
    expect(stdout).toMatch(
      /\ntizen 4: no page is expected to fail at its start; the styles of .*\nAdded \d+ bytes.*\n$/
    );
    if (name === 'tailwind') expect(stderr).toMatch(/index-.*\.css: .*@layer/);
  });

  it('reveal.js passes its check', async () => {
    await use((await injected('reveal')).files, checkOf('reveal'));
    await keepScreenshot('reveal');
    expect(tab.errors).toEqual([]);
  });

  it('docsify starts, and the warning of its selectors is true', async () => {
    const { files, stderr } = await injected('docsify');
    const isCurrent = engine.name === 'chromium';
    await use(files, isCurrent ? checkOf('docsify') : { ready: "$('.sidebar')", steps: [] });
    await keepScreenshot('docsify');
    expect(stderr).toMatch(/:has\(\) .*a call with this selector throws there/);
    if (isCurrent) expect(tab.errors).toEqual([]);
    else await expect.poll(() => tab.errors.join(), { timeout: 10_000 }).toMatch(/is not a valid selector/);
  });

  if (engine.name === 'chromium-56')
    it('downloads fewer bytes for the Tailwind site than with plugin-legacy and core-js', async () => {
      const bytesOf = async (files) =>
        (await use(files, checkOf('tailwind')))
          .concat('index.html')
          .reduce((sum, file) => sum + gzippedLength(files[file]), 0);
      const own = await bytesOf((await injected('tailwind')).files);
      const peers = await bytesOf(readFolder(await built('tailwind', 'legacy', WITH_PLUGIN_LEGACY)));
      console.log(`Gzipped bytes of the page and its scripts: esfill ${own}, plugin-legacy ${peers}`);
      expect(own).toBeLessThan(peers);
    });
});

const MARKDOWN =
  'Write to ann@example.com, (bob@example.org) or «zoë.c@example.net», not a/b@example.com.\n\n| ~~a~~ |\n| - |\n| www.example.com |';

onEngines(['safari-12'], (engine) =>
  it('remark-gfm gives what it gives on a current Node', async () => {
    const contents = `import { remark } from 'remark'; import gfm from 'remark-gfm';
      const processor = remark().use(gfm);
      print(escape(JSON.stringify(processor.parse(${JSON.stringify(MARKDOWN)}))));`;
    const stdin = { contents, resolveDir: fromRoot('test/default-builds') };
    const { outputFiles } = await build({ stdin, bundle: true, write: false, minify: true, conditions: ['worker'] });
    const [{ text }] = outputFiles;
    const site = siteMaker(project)({ 'index.html': '<script src="app.js"></script>', 'app.js': text });
    const { files, pages } = await site.run({ targets: 'safari 12', lower: true });
    const expected = await outputOf(findEngine('node'), [text]);
    expect(unescape(expected)).toContain('mailto:bob@example.org');
    expect(await outputOf(engine, [files[pages[0].script], files['app.js']])).toBe(expected);
  })
);
