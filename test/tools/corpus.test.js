// Ten real programs, in real old browsers, with only the script that the scan gives them.
import { gzipSync } from 'node:zlib';
import { inject } from 'esfill-tools';
import { describe, expect, it } from 'vitest';
import { readFolder } from '../../scripts/shared/files';
import { CORPUS, corpusBundle } from '../corpus/bundles';
import { findEngine } from '../runners/install';
import { buildFor } from '../support/cut';
import { onEngines } from '../support/engines';
import { temporaryProject } from '../support/project';
import { CHROMIUM, open, tell } from './support';

const project = temporaryProject();
const NEWEST = findEngine('chromium');
const gzipped = (code) => gzipSync(code, { level: 9 }).length;

/** zod calls BigInt as it loads. No polyfill can give that, and its program does not compute with one. */
const HOST = `self.BigInt = self.BigInt || Number; var line;
  function print(text) { line = text; } function done() { ${tell('line')} }`;

const pageOf = (...scripts) =>
  `<!doctype html><meta charset="utf-8"><body>${scripts.map((name) => `<script src="${name}.js"></script>`).join('')}`;

function run(engine, polyfills, app) {
  const files = {
    'index.html': pageOf('host', 'polyfills', 'app'),
    'host.js': HOST,
    'polyfills.js': polyfills,
    'app.js': app,
  };
  return open({ files }, engine);
}

it.skipIf(!CHROMIUM || !NEWEST).each(CORPUS)(
  '%s prints on Chromium 67 what it prints on a current one',
  async (name) => {
    const code = await corpusBundle(name);
    const expected = await run(NEWEST, '', code);
    expect(expected).toMatch(/^ok /);
    expect(await run(CHROMIUM, await buildFor(code, 'chrome 67'), code)).toBe(expected);
  }
);

describe.each(['react', 'vue', 'forms'])('%s for IE 11, on demand', (name) => {
  let site;

  async function injected() {
    const code = await corpusBundle(name);
    project.write({ [`${name}/index.html`]: pageOf('app'), [`${name}/app.js`]: code });
    await inject(project.path(name), { targets: 'ie 11', onDemand: true });
    return { code, files: readFolder(project.path(name)) };
  }

  onEngines(['chromium-56', 'chromium-67', 'chromium'], (engine) =>
    it('costs little more than a build for that browser alone', async () => {
      const { code, files } = await (site ??= injected());
      let bytes = 0;
      const onRequest = (file) => void (bytes += file.includes('esfill-') ? gzipped(files[file]) : 0);
      const app = tell('/Chrome.(\\d+)/.exec(navigator.userAgent)[1]');
      const version = await open({ files: { ...files, 'app.js': app } }, engine, { onRequest });
      expect(bytes).toBeGreaterThan(500);
      expect(bytes).toBeLessThanOrEqual(1200 + 1.3 * gzipped(await buildFor(code, `chrome ${version}`)));
    })
  );
});
