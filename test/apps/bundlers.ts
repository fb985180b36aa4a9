// One way to ask each bundler for a build, for the applications and for the plugin's tests.
import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import type { PluginOptions } from '../../tools/src/project/options';
import { readFolder } from '../../scripts/shared/files';

export const BUNDLERS = ['vite', 'rollup', 'webpack', 'rspack', 'esbuild'] as const;
export type Bundler = (typeof BUNDLERS)[number] | 'rolldown';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each bundler has a configuration of its own
export type Config = Record<string, any>;

export interface Job {
  root: string;
  /** The page loads the first. */
  entries: string[];
  out: string;
  /** The plugin's. Without them, the build has no plugin. */
  options?: PluginOptions;
  /** The bundler's module, for another version than the checkout's. */
  toolchain?: Config;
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

const firstEntryOf = (job: Job, output: Config[]): string =>
  output.find(({ name, isEntry }) => isEntry && name === parse(job.entries[0]).name)!.fileName;

async function configured(job: Job, config: Config): Promise<Config> {
  await job.configure?.(config);
  return config;
}

async function withWebpack(run: Config, job: Job, plugins: object[]): Promise<Emitted> {
  const isVersion4 = run.version.startsWith('4.');
  const config = await configured(job, {
    mode: 'production',
    context: job.root,
    entry: inputsOf(job),
    target: isVersion4 ? 'web' : ['web', 'es5'],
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
  if (!isVersion4) await new Promise((resolve) => compiler.close(resolve));
  const textsOf = (list: Config[]): string[] => list.map((each) => each.message ?? each);
  if (errors.length) throw new Error(textsOf(errors).join('\n'));
  const files: string[] = entrypoints[parse(job.entries[0]).name].assets.map((asset: Config) => asset.name ?? asset);
  const scripts = files.filter((name) => /\.m?js$/.test(name));
  return { warnings: textsOf(warnings), tags: scripts.map((name) => tag(name, !!config.output.module)).join('') };
}

const BUILDS: Record<Bundler, (job: Job, plugins: object[]) => Promise<Emitted>> = {
  async vite(job, plugins) {
    const { build, createLogger } = job.toolchain ?? (await import('vite'));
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
        rollupOptions: { input, output: {}, ...(!job.toolchain && { checks: { bundlerTimings: false } }) },
      },
    };
    await build(await configured(job, config));
    return { warnings };
  },

  async rollup(job, plugins) {
    const [{ rollup }, { nodeResolve }, commonjs, { transform }] = await Promise.all([
      job.toolchain ?? import('rollup'),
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
    const bundle = await rollup(input);
    const written = await bundle.write(output);
    // A later build may take this up.
    if (input.cache) Object.assign(input.cache, bundle.cache);
    return { warnings, tags: tag(firstEntryOf(job, written.output), output.format === 'es') };
  },

  async rolldown(job, plugins) {
    const warnings: string[] = [];
    const { output, ...input } = await configured(job, {
      input: inputsOf(job),
      plugins,
      transform: { target: 'chrome67' },
      checks: { bundlerTimings: false },
      onLog: (level: string, { message }: Error) => level === 'warn' && warnings.push(message),
      output: { dir: job.out, format: 'es', entryFileNames: '[name]-[hash].js', minify: true },
    });
    const written = await (await job.toolchain!.rolldown(input)).write(output);
    return { warnings, tags: tag(firstEntryOf(job, written.output), true) };
  },

  webpack: async (job, plugins) => withWebpack((job.toolchain ?? (await import('webpack'))).default, job, plugins),

  rspack: async (job, plugins) => withWebpack((job.toolchain ?? (await import('@rspack/core'))).rspack, job, plugins),

  async esbuild(job, plugins) {
    const { build } = job.toolchain ?? (await import('esbuild'));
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
    const { warnings } = await build(config);
    const file = readdirSync(job.out).find((name) => new RegExp(`^${parse(job.entries[0]).name}\\b.*js$`).test(name))!;
    return { warnings: warnings.map(({ text }: Config) => text), tags: tag(file, config.format === 'esm') };
  },
};

/** Builds into `out`, with an index.html. */
export async function buildWith(bundler: Bundler, job: Job): Promise<Built> {
  rmSync(job.out, { recursive: true, force: true });
  mkdirSync(job.out, { recursive: true });
  const plugins = job.options ? [(await import(`esfill-tools/${bundler}`)).default(job.options)] : [];
  const { warnings, tags } = await BUILDS[bundler](job, plugins);
  if (tags && !existsSync(join(job.out, 'index.html')))
    writeFileSync(join(job.out, 'index.html'), `<!doctype html><body>${tags}`);
  return { warnings, files: readFolder(job.out) };
}
