// Applications made of published packages: what the tests open in real browsers, and the benchmark weighs.
import { cpSync } from 'node:fs';
import { fromRoot, TESTS, write } from '../../scripts/shared/files';
import { type Built, buildWith, type Bundler, type Config } from './bundlers';

interface Application {
  bundler: Bundler;
  /** What its page tells at its end. */
  says: string;
  configure?: (config: Config, targets: string) => unknown;
}

export const APPLICATIONS: Record<string, Application> = {
  'react-router': {
    bundler: 'webpack',
    says: 'drama: Ikiru, Stalker; last Stalker',
    async configure(config, targets) {
      // The default of webpack 5.114 breaks React 16, with the plugin or without.
      config.optimization.minimizer = [new (await import('minimizer-webpack-plugin')).default()];
      const presets = [
        ['@babel/preset-env', { targets: targets === 'phantomjs' ? 'ie 11' : targets }],
        '@babel/preset-react',
      ];
      config.module.rules.push({
        test: /\.js$/,
        exclude: /node_modules/,
        loader: 'babel-loader',
        options: { presets, cwd: TESTS },
      });
    },
  },
  'vue-3': {
    bundler: 'vite',
    says: 'Ikiru 1952|Stalker 1979|Playtime 1967 (3)',
    configure: async (config) => config.plugins.push((await import('@vitejs/plugin-vue')).default()),
  },
  'vue-2': {
    bundler: 'rspack',
    says: 'drama=2 comedy=1 done',
    configure: (config, targets) =>
      config.module.rules.push({
        test: /\.js$/,
        loader: 'builtin:swc-loader',
        options: { env: { targets }, isModule: 'unknown' },
      }),
  },
  svelte: {
    bundler: 'rollup',
    says: 'Ikiru, Playtime, Stalker / Stalker',
    async configure(config) {
      const { compile } = await import('svelte/compiler');
      config.plugins.unshift({
        name: 'svelte',
        transform: (code: string, filename: string) =>
          filename.endsWith('.svelte') ? compile(code, { filename }).js : undefined,
      });
    },
  },
  preact: {
    bundler: 'esbuild',
    says: 'seen: Playtime; genre=drama&genre=comedy',
    configure: (config) => Object.assign(config, { loader: { '.js': 'jsx' }, jsxFactory: 'h' }),
  },
  worker: { bundler: 'vite', says: '1950s: Ikiru; 1960s: Playtime; 1970s: Stalker' },
};

/** Each is built in a copy under test/.cache/, where the tests' packages resolve. */
const folderOf = (name: string, targets: string): string => fromRoot('test/.cache/apps', `${name} for ${targets}`);

export const outputFolderOf = (name: string, targets: string): string => `${folderOf(name, targets)}/out`;

export function buildApplication(name: string, targets: string, hasPlugin: boolean): Promise<Built> {
  const { bundler, configure } = APPLICATIONS[name];
  const root = folderOf(name, targets);
  cpSync(fromRoot('test/apps/programs', name), root, { recursive: true });
  cpSync(fromRoot('test/apps/programs/films.js'), fromRoot('test/.cache/apps/films.js'));
  write('test/.cache/apps/package.json', '{}');
  const options = hasPlugin ? { targets } : undefined;
  return buildWith(bundler, {
    root,
    entries: ['main.js'],
    out: outputFolderOf(name, targets),
    options,
    configure: (config) => configure?.(config, targets),
  });
}
