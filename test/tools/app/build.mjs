// Usage: node build.mjs BUNDLER ENTRY OPTIONS, in a project that has the bundlers. Writes out/bundle.js and its map.
import { resolve } from 'node:path';

const [bundler, entry, optionsJson] = process.argv.slice(2);
const options = JSON.parse(optionsJson);
const plugins = options ? [(await import(`esfill-tools/${bundler}`)).default(options)] : [];
const output = { format: 'iife', sourcemap: true, dir: 'out', entryFileNames: 'bundle.js' };

const BUILDS = {
  async esbuild() {
    const { build } = await import('esbuild');
    await build({ entryPoints: [entry], bundle: true, sourcemap: true, outfile: 'out/bundle.js', plugins });
  },
  async rollup() {
    const [{ rollup }, { nodeResolve }, commonjs] = await Promise.all(
      ['rollup', '@rollup/plugin-node-resolve', '@rollup/plugin-commonjs'].map((name) => import(name))
    );
    await (await rollup({ input: entry, plugins: [nodeResolve(), commonjs.default(), ...plugins] })).write(output);
  },
  async vite() {
    const { build } = await import('vite');
    const { dir, sourcemap, ...rest } = output;
    await build({
      logLevel: 'error',
      plugins,
      build: {
        outDir: dir,
        sourcemap,
        minify: false,
        modulePreload: false,
        rollupOptions: { input: entry, output: rest },
      },
    });
  },
  async webpack() {
    const { default: webpack } = await import('webpack');
    const config = {
      mode: 'production',
      entry: resolve(entry),
      target: ['web', 'es5'],
      devtool: 'source-map',
      optimization: { minimize: false },
      output: { path: resolve('out'), filename: 'bundle.js' },
      plugins,
    };
    const stats = await new Promise((done, fail) =>
      webpack(config, (error, result) => (error ? fail(error) : done(result)))
    );
    if (stats.hasErrors()) throw new Error(stats.toString('errors-only'));
  },
};

await BUILDS[bundler]();
