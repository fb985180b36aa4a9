import { defineConfig } from 'tsup';

const BUNDLERS = ['vite', 'rollup', 'rolldown', 'webpack', 'rspack', 'esbuild'];
const API = {
  index: 'src/index.ts',
  babel: 'src/babel/provider.ts',
  ...Object.fromEntries(BUNDLERS.map((name) => [name, `src/plugin/${name}.ts`])),
};

export default defineConfig({
  entry: { ...API, cli: 'src/cli/main.ts' },
  dts: { entry: API },
  format: 'esm',
  target: 'node20',
  clean: true,
  silent: true,
});
