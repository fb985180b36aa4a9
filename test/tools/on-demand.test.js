// The loader, which has each browser download only what it lacks.
import { gzipSync } from 'node:zlib';
import { inject } from 'esfill-tools';
import HtmlWebpackPlugin from 'html-webpack-plugin';
import { beforeAll, describe, expect, it } from 'vitest';
import { findEngine } from '../runners/install';
import { readFolder } from '../../scripts/shared/files';
import { loadRecordings } from '../../scripts/support/recordings';
import { DETECT, onEngines } from '../support/engines';
import { temporaryProject } from '../support/project';
import { allIds, recordOf } from '../../tools/src/catalog/catalog';
import { browsersWith, knownBrowsers } from '../../tools/src/on-demand/browsers';
import { checksFor } from '../../tools/src/on-demand/checks';
import { lacksFeature } from '../../tools/src/targets/targets';
import { CHROMIUM, hasPolyfill, open, tell, workshop } from './support';

const project = temporaryProject();
const application = workshop();
const NEWEST = findEngine('chromium');
const gzipped = (code) => gzipSync(code, { level: 9 }).length;

const USES = `function unused(x) {
  return [new Map(x), Promise.allSettled(x), x.flat().sort(x).at(0), Object.groupBy(x), structuredClone(x), new URL(x).searchParams.has(x, x),
    JSON.stringify(x), new Error(x, x).cause, x.includes(x), x.replaceAll(x), x.values().map(x), new Set(x).union(x), Array.from(x)];
}`;

async function injected(name, files, options) {
  project.write(Object.fromEntries(Object.entries(files).map(([path, text]) => [`${name}/${path}`, text])));
  const result = await inject(project.path(name), options);
  return { ...result, files: readFolder(project.path(name)) };
}

/** What the page tells, and the files of esfill's that the browser asks for. */
async function visitCounting(built, engine, options) {
  const requested = [];
  const told = await open(built, engine, {
    ...options,
    onRequest: (file) => file.includes('esfill-') && requested.push(file),
  });
  return { told, requested, bytes: requested.reduce((sum, file) => sum + gzipped(built.files[file] ?? ''), 0) };
}

describe('a page for IE 11', () => {
  const FILES = { 'index.html': '<!doctype html><script src="app.js"></script>', 'app.js': USES };
  let single, onDemand, forChrome67;

  /** The probes come after the scan, or it would find every feature in them. */
  const reporting = (built) => ({
    files: { ...built.files, 'app.js': `${DETECT}; ${tell('detect()')}` },
  });
  const soundIn = (statuses) =>
    single.features.map(({ id }) => id).filter((id) => statuses[id] === 'native' || statuses[id] === 'patched');

  beforeAll(async () => {
    single = await injected('single', FILES, { targets: 'ie 11' });
    onDemand = await injected('on-demand', FILES, { targets: 'ie 11', onDemand: true });
    forChrome67 = await injected('chrome-67', FILES, { targets: 'chrome 67' });
  });

  onEngines(['phantomjs', 'webkit-602', 'chromium-67', 'chromium'], (engine) =>
    it('has its features as sound as with the single script, for no more bytes than promised', async () => {
      const expected = soundIn(await open(reporting(single), engine));
      const { told, requested, bytes } = await visitCounting(reporting(onDemand), engine);
      expect(expected.length).toBeGreaterThan(25);
      expect(soundIn(told)).toEqual(expect.arrayContaining(expected));
      const limits = { chromium: 1200, 'chromium-67': 1200 + 1.3 * forChrome67.scripts[0].gzipped };
      expect(bytes).toBeLessThanOrEqual(limits[engine.name] ?? 1200 + single.scripts[0].gzipped);
      expect(requested.length).toBe(engine.name === 'chromium' ? 1 : 2);
    })
  );

  it.skipIf(!NEWEST)('gives a larger script to a browser that lacks what none like it does', async () => {
    const files = { ...onDemand.files, 'app.js': tell('[[1]].flat()'), 'odd.js': 'delete Array.prototype.flat;' };
    files['index.html'] = files['index.html'].replace('<script', '<script src="odd.js"></script><script');
    expect(await open({ files }, NEWEST)).toEqual([1]);
  });

  it.skipIf(!CHROMIUM)('goes on, and says why, if the script cannot be fetched', async () => {
    const files = Object.fromEntries(Object.entries(onDemand.files).filter(([name]) => !/-\d+\.js$/.test(name)));
    files['index.html'] = files['index.html'].replace(
      '<script',
      '<script>console.error = (text) => (window.said = text);</script><script'
    );
    files['app.js'] = tell('window.said');
    expect(await open({ files })).toMatch(/^esfill: could not load http.*esfill-\w+-\d+\.js/);
  });
});

it.skipIf(!CHROMIUM)(
  'the script runs before every kind of script, under a policy that takes only a nonce',
  async () => {
    const kinds = ['', 'async', 'defer', 'type="module"'];
    const built = await injected(
      'kinds',
      {
        'index.html': `<!doctype html>${kinds.map((kind) => `<script nonce="abc" ${kind} src="app.js"></script>`).join('')}`,
        'app.js': `(self.seen = self.seen || []).push(typeof [].flat); if (seen.length === ${kinds.length}) ${tell('seen')}`,
      },
      { targets: 'chrome 60', onDemand: true }
    );
    expect(await open(built, CHROMIUM, { policy: "script-src 'nonce-abc'" })).toEqual(kinds.map(() => 'function'));
  }
);

describe('the tests that the loader makes for one feature', () => {
  const ids = allIds().filter((id) => !recordOf(id).standalone);

  it('fail on every browser that lacks it, by the support data', () => {
    const wrong = ids.filter((id) => {
      const { names, probes } = checksFor([id]);
      const fails = (browser) =>
        names.some((name) => !browsersWith(name).has(browser)) || probes.some((each) => lacksFeature(browser, each));
      return knownBrowsers().some((browser) => lacksFeature(browser, id) && !fails(browser));
    });
    expect(wrong).toEqual([]);
  });

  it('go by data that has every recorded browser', () => {
    const recorded = loadRecordings().recordings.filter(({ engine }) => engine === 'chrome' || engine === 'firefox');
    const lackingOf = (browser) => ids.filter((id) => lacksFeature(browser, id)).join();
    const known = new Set(knownBrowsers().map(lackingOf));
    expect(recorded.length).toBeGreaterThan(20);
    expect(recorded.filter(({ engine, version }) => !known.has(lackingOf({ engine, version })))).toEqual([]);
  });
});

describe.skipIf(!CHROMIUM || !NEWEST)('the option onDemand', () => {
  const options = { targets: 'chrome 64', onDemand: true };
  const app = application({
    'main.js': `new Worker(new URL('./worker.js', import.meta.url)).onmessage = ({ data }) => { ${tell('[data].flat()')} };`,
    'worker.js': 'postMessage([[7]].at(0));',
    'other.js': 'console.log([1].findLast(Boolean));',
  });

  it.each(['vite', 'webpack', 'rspack'])(
    '%s gives the page a loader, and the worker its whole script',
    async (bundler) => {
      async function configure(config) {
        if (bundler === 'vite') return void (config.build.target = 'chrome67');
        const Plugin = bundler === 'webpack' ? HtmlWebpackPlugin : (await import('@rspack/core')).HtmlRspackPlugin;
        config.plugins.push(new Plugin());
        Object.assign(config.optimization, { runtimeChunk: 'single' });
      }
      const built = await app.build(bundler, { options, configure });
      const [old, current] = [await visitCounting(built, CHROMIUM), await visitCounting(built, NEWEST)];
      expect([built.warnings, old.told, current.told, current.requested.length]).toEqual([[], [7], [7], 1]);
    }
  );

  it.each(['vite', 'rollup', 'webpack', 'esbuild'])(
    '%s points to `esfill inject` for an entry without a page',
    async (bundler) => {
      const built = await app.build(bundler, {
        options,
        entries: bundler === 'vite' ? ['main.js', 'other.js'] : ['other.js'],
      });
      expect([built.warnings, hasPolyfill(built, 'findLast')]).toEqual([
        [expect.stringContaining('esfill inject')],
        true,
      ]);
    }
  );
});
