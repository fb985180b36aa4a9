// The development servers, and watch mode.
import { readFileSync } from 'node:fs';
import { rspack } from '@rspack/core';
import { context } from 'esbuild';
import { plugin } from 'esfill-tools';
import { watch } from 'rollup';
import { createServer } from 'vite';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import webpack from 'webpack';
import WebpackDevServer from 'webpack-dev-server';
import { visitAddress } from '../apps/visit';
import { CHROMIUM, installs, tell, workshop } from './support';

const application = workshop();
const options = { targets: 'chrome 67', replaceCoreJs: true };
const messageAt = async (port) => JSON.parse(await visitAddress(CHROMIUM, `http://127.0.0.1:${port}/`));

describe.skipIf(!CHROMIUM)('the development server of', () => {
  it('Vite serves pages, prebundled dependencies and classic workers', async () => {
    const { root } = application({
      'index.html': '<!doctype html><script type="module" src="/main.js"></script>',
      'main.js': `import 'core-js/stable'; import flat from 'dependency';
        new Worker(new URL('./worker.js', import.meta.url)).onmessage = ({ data }) => { ${tell('[flat, data]')} };`,
      'worker.js': 'postMessage([2].at(0));',
      'node_modules/dependency/package.json': '{ "name": "dependency" }',
      'node_modules/dependency/index.js': "export { default } from './flat.js';",
      'node_modules/dependency/flat.js': "import flat from 'core-js-pure/es/array/flat'; export default flat([[1]]);",
    });
    const server = await createServer({
      root,
      configFile: false,
      logLevel: 'error',
      plugins: [plugin.vite(options)],
      server: { host: '127.0.0.1', port: 0 },
      optimizeDeps: { rolldownOptions: { transform: { target: 'chrome67' } } },
    });
    onTestFinished(() => server.close());
    await server.listen();
    expect(await messageAt(server.httpServer.address().port)).toEqual([[1], 2]);
  });

  const PAGE = { 'index.html': '<!doctype html><script src="/main.js"></script>', 'main.js': tell('[[1]].flat()') };

  it('webpack serves a page that is ready for any hot update', async () => {
    const { root } = application({ ...PAGE, 'main.js': tell("[[[1]].flat(), typeof [][location.hash + 'a' + 't']]") });
    const compiler = webpack({
      mode: 'development',
      context: root,
      entry: './main.js',
      target: ['web', 'es5'],
      stats: 'none',
      infrastructureLogging: { level: 'error' },
      plugins: [plugin.webpack(options)],
    });
    const server = new WebpackDevServer(
      { host: '127.0.0.1', port: 0, static: root, hot: true, client: false },
      compiler
    );
    onTestFinished(() => server.stop());
    await server.start();
    expect(await messageAt(server.server.address().port)).toEqual([[1], 'function']);
  });

  it('esbuild serves a page', async () => {
    const { root } = application({ 'out/index.html': PAGE['index.html'], 'main.js': PAGE['main.js'] });
    const builder = await context({
      absWorkingDir: root,
      entryPoints: ['main.js'],
      bundle: true,
      outdir: 'out',
      write: false,
      logLevel: 'error',
      plugins: [plugin.esbuild(options)],
    });
    onTestFinished(() => builder.dispose());
    const { port } = await builder.serve({ host: '127.0.0.1', port: 0, servedir: `${root}/out` });
    expect(await messageAt(port)).toEqual([1]);
  });
});

function watchWith(run, name) {
  return (root) => {
    const config = {
      mode: 'development',
      devtool: false,
      context: root,
      entry: './main.js',
      output: { path: `${root}/out` },
      infrastructureLogging: { level: 'error' },
    };
    const watching = run({ ...config, plugins: [plugin[name](options)] }).watch({}, () => {});
    return () => new Promise((resolve) => watching.close(resolve));
  };
}

/** Each starts to watch, and gives the function that stops it. */
const WATCHERS = {
  webpack: watchWith(webpack, 'webpack'),
  rspack: watchWith(rspack, 'rspack'),
  rollup(root) {
    const watcher = watch({
      input: `${root}/main.js`,
      output: { dir: `${root}/out` },
      logLevel: 'warn',
      plugins: [plugin.rollup(options)],
    });
    return () => watcher.close();
  },
  async esbuild(root) {
    const builder = await context({
      absWorkingDir: root,
      entryPoints: ['main.js'],
      bundle: true,
      format: 'esm',
      splitting: true,
      outdir: 'out',
      logLevel: 'error',
      plugins: [plugin.esbuild(options)],
    });
    await builder.watch();
    return () => builder.dispose();
  },
};

it.each([
  ['webpack', webpack],
  ['rspack', rspack],
])('in watch mode, %s drops the error of an import that has been removed', async (name, run) => {
  const { root, write } = application({ 'main.js': "import 'core-js/proposals/observable'; console.log(1);" });
  let errors;
  const config = {
    context: root,
    entry: './main.js',
    output: { path: `${root}/out` },
    infrastructureLogging: { level: 'error' },
  };
  const compiler = run({ ...config, mode: 'development', plugins: [plugin[name]({ ...options, check: true })] });
  const watching = compiler.watch({}, (_, stats) => (errors = stats.toJson({ all: false, errors: true }).errors));
  onTestFinished(() => new Promise((resolve) => watching.close(resolve)));
  await vi.waitFor(() => expect(errors[0].message).toContain('esnext.observable'), 30_000);
  await vi.waitFor(
    () => {
      write({ 'main.js': 'console.log(2);' });
      expect(errors).toEqual([]);
    },
    { timeout: 30_000, interval: 1000 }
  );
});

it.each(Object.keys(WATCHERS))("in watch mode, %s follows a lazy chunk's changes", async (bundler) => {
  const { root, write } = application({ 'main.js': "import('./lazy.js');", 'lazy.js': 'console.log([[1]].flat());' });
  onTestFinished(await WATCHERS[bundler](root));
  const polyfills = () =>
    ['flat', 'findLast'].filter((name) => installs(readFileSync(`${root}/out/main.js`, 'utf8'), name));
  await vi.waitFor(() => expect(polyfills()).toEqual(['flat']), 30_000);
  // A watcher that has only just started may miss one change.
  await vi.waitFor(
    () => {
      write({ 'lazy.js': 'console.log([1].findLast(Boolean));' });
      expect(polyfills()).toEqual(['findLast']);
    },
    { timeout: 30_000, interval: 1000 }
  );
});
