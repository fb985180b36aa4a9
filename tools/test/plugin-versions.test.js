// Older versions of the bundlers, which tools/test/toolchains installs.
import { beforeAll, describe, expect, it } from 'vitest';
import { CHROMIUM, hasPolyfill, open, tell, workshop } from './support';
import { HAS_TOOLCHAINS, loadToolchain } from './toolchains/load';

const application = workshop();

const SOURCES = {
  'main.js': `import { flat } from './vendor.js'; import('./lazy.js').then(({ last }) => { ${tell('[flat, last]')} });`,
  'vendor.js': "import './vendor.css'; export const flat = [[location.hash]].flat();",
  'vendor.css': 'body { margin: 0 }',
  'lazy.js': 'export const last = [1, 2].at(-1);',
  'other.js': "import { flat } from './vendor.js'; console.log(flat[0].toWellFormed());",
};

describe.skipIf(!CHROMIUM || !HAS_TOOLCHAINS).each(['vite-5', 'vite-6', 'vite-7'])('%s', (name) => {
  let vite;
  beforeAll(async () => {
    vite = await loadToolchain(name);
  });

  it('runs a page with a vendor chunk and a lazy one', async () => {
    const configure = ({ build }) => (build.rollupOptions.output.manualChunks = (id) => /vendor/.exec(id)?.[0]);
    expect(await open(await application(SOURCES).build('vite', { vite, configure }))).toEqual([[''], 2]);
  });

  it('runs one of two entries that share a chunk, and lists the script in the manifest', async () => {
    const configure = ({ build }) => (build.manifest = true);
    const built = await application(SOURCES).build('vite', { vite, configure, entries: ['main.js', 'other.js'] });
    expect(await open(built)).toEqual([[''], 2]);
    expect(hasPolyfill(built, 'toWellFormed')).toBe(true);
    expect(built.files['.vite/manifest.json']).toMatch(/assets\/esfill-\w+\.js/);
  });
});
