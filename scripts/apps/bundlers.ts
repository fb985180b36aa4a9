// One way to ask each bundler for a build, for the applications and for the plugin's tests.
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import type { BuildOptions } from 'esbuild';
import type { PluginOptions } from '../../tools/src/plugin/options';

export const BUNDLERS = ['vite', 'rollup', 'webpack', 'rspack', 'esbuild'] as const;
export type Bundler = (typeof BUNDLERS)[number];

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each bundler has a configuration of its own
export type Config = Record<string, any>;

export interface Job {
  root: string;
  /** The page loads the first. */
  entries: string[];
  out: string;
  /** The plugin's. Without them, the build has no plugin. */
  options?: PluginOptions;
  /** Another version of Vite than the checkout's. */
  vite?: typeof import('vite');
  /** Changes the bundler's configuration. */
  configure?: (config: Config) => unknown;
}

export interface Built {
  /** By path in the output folder. */
  files: Record<string, string>;
  warnings: string[];
}

interface Emitted {
  warnings: string[];
  /** The tags for a page, unless the bundler has written one. */
  tags?: string;
}

const inputsOf = ({ root, entries }: Job): Record<string, string> =>
  Object.fromEntries(entries.map((entry) => [parse(entry).name, join(root, entry)]));

const tag = (file: string, isModule: boolean): string =>
  `<script${isModule ? ' type="module"' : ''} src="/${file}"></script>`;

async function configured(job: Job, config: Config): Promise<Config> {
  await job.configure?.(config);
  return config;
}

async function withWebpack(run: Config, job: Job, plugins: object[]): Promise<Emitted> {
  const config = await configured(job, {
    mode: 'production',
    context: job.root,
    entry: inputsOf(job),
    target: ['web', 'es5'],
    output: { path: job.out, publicPath: '/', filename: '[name]-[contenthash].js' },
    module: { rules: [] },
    optimization: {},
    resolve: {},
    performance: false,
    infrastructureLogging: { level: 'warn' },
    plugins,
  });
  const compiler = run.call(undefined, config);
  const stats = await new Promise<Config>((resolve, reject) =>
    compiler.run((error: Error | null, result: Config) => (error ? reject(error) : resolve(result)))
  );
  const { errors, warnings, entrypoints } = stats.toJson({
    all: false,
    errors: true,
    warnings: true,
    entrypoints: true,
  });
  await new Promise((resolve) => compiler.close(resolve));
  const textsOf = (list: Error[]): string[] => list.map(({ message }) => message);
  if (errors.length) throw new Error(textsOf(errors).join('\n'));
  const scripts: { name: string }[] = entrypoints[parse(job.entries[0]).name].assets;
  return { warnings: textsOf(warnings), tags: scripts.map(({ name }) => tag(name, !!config.output.module)).join('') };
}

const BUILDS: Record<Bundler, (job: Job, plugins: object[]) => Promise<Emitted>> = {
  async vite(job, plugins) {
    const { build, createLogger } = job.vite ?? (await import('vite'));
    const warnings: string[] = [];
    const [first, ...others] = job.entries;
    writeFileSync(
      join(job.root, 'index.html'),
      `<!doctype html><body><script type="module" src="./${first}"></script></body>`
    );
    const input = [join(job.root, 'index.html'), ...others.map((entry) => join(job.root, entry))];
    const config = {
      root: job.root,
      configFile: false,
      logLevel: 'warn',
      customLogger: { ...createLogger('error'), warn: (message: string) => warnings.push(message) },
      plugins,
      build: {
        outDir: job.out,
        emptyOutDir: true,
        target: 'chrome67',
        rollupOptions: { input, output: {}, ...(!job.vite && { checks: { bundlerTimings: false } }) },
      },
    };
    await build(await configured(job, config));
    return { warnings };
  },

  async rollup(job, plugins) {
    const [{ rollup }, { nodeResolve }, commonjs, { transform }] = await Promise.all([
      import('rollup'),
      import('@rollup/plugin-node-resolve'),
      import('@rollup/plugin-commonjs') as Promise<Config>,
      import('esbuild'),
    ]);
    const warnings: string[] = [];
    const minifier = {
      name: 'minify',
      renderChunk: (code: string) => transform(code, { minify: true, target: 'chrome67', sourcemap: true }),
    };
    const { output, ...input } = await configured(job, {
      input: inputsOf(job),
      plugins: [nodeResolve({ browser: true }), commonjs.default(), ...plugins, minifier],
      onLog: (level: string, { message }: Error) => level === 'warn' && warnings.push(message),
      output: { dir: job.out, format: 'es', entryFileNames: '[name]-[hash].js' },
    });
    const written = await (await rollup(input)).write(output);
    return { warnings, tags: tag(written.output[0].fileName, output.format === 'es') };
  },

  webpack: async (job, plugins) => withWebpack((await import('webpack')).default, job, plugins),

  rspack: async (job, plugins) => withWebpack((await import('@rspack/core')).rspack, job, plugins),

  async esbuild(job, plugins) {
    const { build } = await import('esbuild');
    const config = await configured(job, {
      absWorkingDir: job.root,
      entryPoints: inputsOf(job),
      outdir: job.out,
      entryNames: '[name]-[hash]',
      bundle: true,
      minify: true,
      splitting: true,
      format: 'esm',
      target: 'chrome67',
      logLevel: 'silent',
      plugins,
    });
    const { warnings } = await build(config as BuildOptions);
    const file = readdirSync(job.out).find((name) => new RegExp(`^${parse(job.entries[0]).name}\\b.*js$`).test(name))!;
    return { warnings: warnings.map(({ text }) => text), tags: tag(file, config.format === 'esm') };
  },
};

/** Builds into `out`, with an index.html. */
export async function buildWith(bundler: Bundler, job: Job): Promise<Built> {
  rmSync(job.out, { recursive: true, force: true });
  mkdirSync(job.out, { recursive: true });
  const plugins = job.options ? [(await import(`esfill-tools/${bundler}`)).default(job.options)] : [];
  const { warnings, tags } = await BUILDS[bundler](job, plugins);
  if (tags) writeFileSync(join(job.out, 'index.html'), `<!doctype html><body>${tags}`);
  const paths = readdirSync(job.out, { recursive: true, encoding: 'utf8' }).filter((path) =>
    statSync(join(job.out, path)).isFile()
  );
  return {
    warnings,
    files: Object.fromEntries(paths.sort().map((path) => [path, readFileSync(join(job.out, path), 'utf8')])),
  };
}
