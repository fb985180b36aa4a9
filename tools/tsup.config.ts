import { defineConfig } from 'tsup';

const API = {
  index: 'src/index.ts',
  babel: 'src/babel/provider.ts',
  vite: 'src/plugin/vite/index.ts',
  rollup: 'src/plugin/rollup/index.ts',
  rolldown: 'src/plugin/rollup/index.ts',
  webpack: 'src/plugin/webpack/index.ts',
  rspack: 'src/plugin/webpack/index.ts',
  esbuild: 'src/plugin/esbuild/index.ts',
};

export default defineConfig({
  entry: { ...API, cli: 'src/cli/main.ts' },
  // The bundlers' types are installed with the tests, and `npm run typecheck` uses them. No exported type needs them.
  dts: { entry: API, compilerOptions: { noCheck: true } },
  format: 'esm',
  target: 'node20',
  clean: true,
  silent: true,
  metafile: true,
  // See src/babel/running-babel.ts.
  noExternal: ['@babel/core'],
  esbuildOptions(options) {
    options.alias = { '@babel/core': './src/babel/running-babel.ts' };
    // What the helper depends on is CommonJS, and requires Node's modules.
    options.banner = { js: "const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);" };
  },
});
