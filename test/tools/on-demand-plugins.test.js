// The option `onDemand`, beside other plugins and unusual addresses.
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import legacy from '@vitejs/plugin-legacy';
import HtmlWebpackPlugin from 'html-webpack-plugin';
import webpack from 'webpack';
import { describe, expect, it } from 'vitest';
import { HAS_TOOLCHAINS, loadToolchain } from '../toolchains/load';
import { policyTag } from './sites';
import { CHROMIUM, filesWithPolyfill, open, tell, workshop } from './support';

const application = workshop('@vitejs/plugin-legacy');
const options = { onDemand: true };
const app = application({ 'main.js': tell('[7].at(0)'), 'exposed.js': 'export const last = [8].at(0);' });
const refusal = (reason) => expect.stringMatching(new RegExp(`onDemand cannot be honoured.*${reason}`));
const withPage =
  (settings, ...plugins) =>
  (config) =>
    config.plugins.push(new HtmlWebpackPlugin(settings), ...plugins);

describe.skipIf(!CHROMIUM)('the tag resolves as the entry does', () => {
  it.each([
    [
      'a hash in the public path',
      'webpack',
      (config) => void (withPage()(config), (config.output.publicPath = '/v/[fullhash]/')),
    ],
    ["html-webpack-plugin's own public path", 'webpack', withPage({ publicPath: '/static/' })],
    ['renderBuiltUrl', 'vite', (config) => (config.experimental = { renderBuiltUrl: (file) => `/static/${file}` })],
  ])('with %s', async (_, bundler, configure) => {
    const { files, warnings } = await app.build(bundler, { options, configure });
    const [prefix] = /(?<=src="?\/)(v\/\w+|static)\//.exec(files['index.html'].split('esfill-').at(-1));
    const served = Object.entries(files).map(([name, text]) => [name === 'index.html' ? name : prefix + name, text]);
    expect([await open({ files: Object.fromEntries(served) }), warnings]).toEqual([7, []]);
  });
});

describe.skipIf(!CHROMIUM)('where it cannot be honoured, the entry gets its whole script and a warning', () => {
  it("module federation's container", async () => {
    const federation = new webpack.container.ModuleFederationPlugin({
      name: 'remote',
      filename: 'remoteEntry.js',
      exposes: { './it': './exposed.js' },
    });
    const { files, warnings } = await app.build('webpack', { options, configure: withPage({}, federation) });
    const host = `<!doctype html><script src="/remoteEntry.js"></script><script>remote.get('./it').then((make) => { ${tell('make().last')} })</script>`;
    expect([await open({ files }), await open({ files: { ...files, 'index.html': host } }), warnings]).toEqual([
      7,
      8,
      [refusal('outside this build')],
    ]);
  });

  it('an integrity plugin', async () => {
    const { HtmlRspackPlugin, SubresourceIntegrityPlugin } = await import('@rspack/core');
    function configure(config) {
      config.output.crossOriginLoading = 'anonymous';
      config.plugins.push(new HtmlRspackPlugin(), new SubresourceIntegrityPlugin());
    }
    const built = await app.build('rspack', { options, configure });
    expect([await open(built), built.warnings]).toEqual([7, [refusal('SubresourceIntegrityPlugin')]]);
    expect(built.files['index.html'].match(/<script/g).length).toBe(
      built.files['index.html'].match(/integrity=/g).length
    );
  });

  it.each(["require-trusted-types-for 'script'", 'script-src *.test'])('a page with the policy %s', async (policy) => {
    const built = await app.build('webpack', {
      options,
      configure: withPage({ templateContent: `<!doctype html><head>${policyTag(policy)}</head>` }),
    });
    const loaded = filesWithPolyfill(built, 'at').filter((file) => built.files['index.html'].includes(file));
    expect([loaded.length, built.warnings]).toEqual([1, [refusal('(Trusted Types|CSP)')]]);
  });

  it('plugin-legacy', async () => {
    function configure(config) {
      delete config.build.target;
      config.plugins.unshift(legacy({ targets: 'chrome 67', renderModernChunks: false }));
    }
    const built = await app.build('vite', { options, configure });
    expect([await open(built), built.warnings]).toEqual([7, [refusal('plugin-legacy')]]);
  });
});

it.skipIf(!CHROMIUM || !HAS_TOOLCHAINS).each(['after', 'before'])(
  'webpack 4 has the polyfills in the copies that are compressed %s the page is made',
  async (order) => {
    const [toolchain, { default: Html }, { default: Compression }] = await Promise.all(
      ['webpack', 'html-webpack-plugin-4', 'compression-webpack-plugin-6'].map(loadToolchain)
    );
    const plugins = [new Html(), new Compression({ minRatio: Infinity, cache: false })];
    const configure = (config) => config.plugins.push(...(order === 'after' ? plugins : plugins.reverse()));
    const { files, warnings } = await app.build('webpack', { toolchain, options, configure });
    for (const name of Object.keys(files).filter((each) => each.endsWith('.gz')))
      files[name.slice(0, -3)] = gunzipSync(readFileSync(`${app.root}/out/${name}`)).toString();
    expect([await open({ files }), warnings]).toEqual([7, order === 'after' ? [] : [refusal('Compression')]]);
  }
);

it.each([
  ["new Worker('/copied.js')", 'copied.js'],
  ["navigator.serviceWorker.register('/sw.js')", 'sw.js'],
  ['new Worker(URL.createObjectURL(new Blob([location.hash])))', 'a blob or a string'],
])('a plugin warns that %s gets no polyfills', async (code, words) => {
  const { build } = application({ 'main.js': code });
  expect((await build('vite')).warnings).toEqual([expect.stringContaining(words)]);
  expect((await build('webpack', { options: { accept: ['unreached-worker'] } })).warnings).toEqual([]);
});
