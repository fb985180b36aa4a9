// Replaces core-js in the polyfill chunks of @vitejs/plugin-legacy, which makes them in a separate build.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, posix } from 'node:path';
import type { BuildOptions, BuildResult } from 'esbuild';
import type { OutputBundle, OutputChunk, PluginContext } from 'rollup';
import type { ResolvedConfig } from 'vite';
import { isOfCoreJs } from '../../core-js/entries';
import { moduleSupport, needsModule } from '../../core-js/modules';
import { hasGap, syntaxGap } from '../../gaps/gaps';
import { notHonoured, OF_LEGACY } from '../../on-demand/pages';
import { memoryFile } from '../../pipeline/output';
import type { Pipeline } from '../../pipeline/pipeline';
import type { Chunk } from '../../pipeline/realms';
import { asChrome, type Target } from '../../targets/targets';
import { UsageError } from '../../util/errors';
import { hashOf } from '../../util/hash';
import { compareVersions } from '../../util/versions';
import { chunksOf, coreJsImportsOf, toChunk } from '../rollup/output';

type Hook = (this: PluginContext, options: unknown, bundle: OutputBundle, isWrite: boolean) => Promise<void>;

const GENERATOR = 'vite:legacy-generate-polyfill-chunk';

const HASH = /(?<=[-./]|^)(?!.{0,2}legacy)[\w-]{8}(?=\.\w+$)/;

/** An engine without data lacks everything. */
const ANY_ENGINE: Target = { name: "plugin-legacy's targets", engine: 'unknown', version: '0' };

/** Leaves a module's own syntax as it is, and keeps the rest of the bundle in ES5. */
const ADDING_NO_SYNTAX: BuildOptions = {
  target: 'es2015',
  minifySyntax: false,
  supported: { arrow: false, 'template-literal': false },
};

/** What SystemJS needs to load a chunk. */
const LOADER = { ...memoryFile('systemjs.js', 'Promise.all([Promise.resolve()]);'), modules: [], isEntry: true };

export const isLegacyBundle = (bundle: OutputBundle): boolean =>
  chunksOf(bundle).some(({ isEntry, fileName }) => isEntry && fileName.includes('-legacy'));

/** The targets that run the modern chunks, when the others get legacy chunks. */
export function modernTargets(targets: Target[], { build }: ResolvedConfig): Target[] {
  const minimums = [build.target || []].flat().map((name) => /^([a-z]+)(.*)/.exec(name)!);
  return targets.filter((target) => {
    const { engine, version } = asChrome(target);
    const minimum = minimums.find(([, name]) => name === engine);
    return minimum ? compareVersions(version, minimum[2]) >= 0 : !hasGap(target, syntaxGap('import-meta'));
  });
}

/** Runs plugin-legacy's hook and captures the chunk that it makes, with a source map that lists its contents. */
async function intercept(
  hook: Hook,
  context: PluginContext,
  args: Parameters<Hook>,
  config: ResolvedConfig
): Promise<OutputChunk | undefined> {
  const [, bundle] = args;
  const before = new Set(Object.keys(bundle));
  const files: OutputChunk[] = [];
  const { sourcemap } = config.build;
  config.build.sourcemap = 'hidden';
  try {
    await hook.apply(Object.create(context, { emitFile: { value: files.push.bind(files) } }), args);
  } finally {
    config.build.sourcemap = sourcemap;
  }
  // Before version 8 it writes to the bundle.
  for (const name of Object.keys(bundle).filter((key) => !before.has(key))) {
    files.push(bundle[name] as OutputChunk);
    delete bundle[name];
  }
  return files.find(({ code }) => code);
}

/**
 * plugin-legacy's targets cannot be read, but the core-js modules that it chose show whether they include older
 * browsers.
 */
function neededBeyond(targets: Target[], { map }: OutputChunk): string | undefined {
  const texts = map!.sourcesContent!.join();
  return map!.sources
    .flatMap((source) => /core-js\/modules\/(.*)\.js$/.exec(source)?.[1] ?? [])
    .filter((module) => moduleSupport()[module] && !texts.includes(`/modules/${module}')`))
    .find((module) => !targets.some((target) => needsModule(target, module)));
}

/** SystemJS, and the polyfills that the user has added. */
async function bundleTheRest({ map, fileName }: OutputChunk, root: string): Promise<Chunk> {
  const plugin = createRequire(join(root, 'package.json')).resolve('@vitejs/plugin-legacy');
  const folder = join(dirname(plugin), 'dist', dirname(fileName));
  const rest = map!.sources
    .map((source) => join(folder, source))
    .filter((file) => !isOfCoreJs(file) && existsSync(file));
  if (map!.sources.some((source) => source.includes('systemjs')) && !rest.length)
    throw new UsageError('esfill: this version of @vitejs/plugin-legacy is not supported');
  const esbuild = await import('esbuild');
  const bundle = (syntax: BuildOptions): Promise<BuildResult> =>
    esbuild.build({
      stdin: {
        contents: rest.map((file) => `import ${JSON.stringify(file)};`).join(''),
        resolveDir: root,
      },
      bundle: true,
      write: false,
      minifyIdentifiers: true,
      minifySyntax: true,
      minifyWhitespace: true,
      ignoreAnnotations: true,
      tsconfigRaw: {},
      logLevel: 'silent',
      ...syntax,
    });
  // esbuild cannot lower everything to ES5, and plugin-legacy would not have lowered this code either.
  const { outputFiles } = await bundle({ target: 'es5' }).catch(() => bundle(ADDING_NO_SYNTAX));
  return { ...memoryFile(fileName, outputFiles![0].text), modules: rest.map((id) => ({ id })), isPolyfill: true };
}

export class LegacyChunks {
  readonly isPresent: boolean;
  hasBundle = false;
  /** plugin-legacy has already recorded each chunk's name by the time its content changes. */
  private readonly newNames = new Map<string, string>();

  /** `finish` is called if the legacy bundle is the build's last. */
  constructor(
    config: ResolvedConfig,
    private readonly targets: Target[],
    private readonly pipeline: () => Pipeline,
    finish: (context: PluginContext) => void
  ) {
    const plugin = config.plugins.find(({ name }) => name === GENERATOR) as { generateBundle?: Hook } | undefined;
    const hook = plugin?.generateBundle;
    this.isPresent = typeof hook === 'function';
    if (!this.isPresent) return;
    const generate = async (context: PluginContext, args: Parameters<Hook>): Promise<void> => {
      const legacyBundle = isLegacyBundle(args[1]) ? args[1] : undefined;
      this.hasBundle ||= !!legacyBundle;
      const original = await intercept(hook!, context, args, config);
      const rest = original && (await bundleTheRest(original, config.root));
      // The modern chunks already have their scripts, as they would without plugin-legacy.
      const script = legacyBundle ? await this.polyfill(context, legacyBundle, original, rest) : '';
      if (original) this.emit(context, original, `${script}\n${rest!.read()}`);
      if (legacyBundle && [config.build.rollupOptions.output].flat().length === 1) finish(context);
    };
    plugin!.generateBundle = function (...args) {
      return generate(this, args);
    };
  }

  rename(html: string): string {
    return [...this.newNames].reduce((text, [from, to]) => text.replaceAll(from, to), html);
  }

  /** Returns the script if there is an `original` chunk of polyfills to put it in. Otherwise each entry gets it. */
  private async polyfill(
    context: PluginContext,
    bundle: OutputBundle,
    original?: OutputChunk,
    rest?: Chunk
  ): Promise<string> {
    const pipeline = this.pipeline();
    const beyond = original && neededBeyond(this.targets, original);
    if (beyond)
      pipeline.warn(
        `plugin-legacy has older targets, which need ${beyond}; give both plugins the same targets for a smaller script`
      );
    if (pipeline.project.options.onDemand) pipeline.warn(notHonoured('the legacy bundle', OF_LEGACY));
    const chunks = chunksOf(bundle).map((chunk): Chunk => toChunk(chunk, bundle, 'system'));
    const files = rest ? [...chunks, rest] : chunks;
    const realms = [{ entries: chunks.filter(({ isEntry }) => isEntry), chunks: [...files, LOADER] }];
    const coreJsImports = coreJsImportsOf(context, pipeline.project);
    let code = '';
    await pipeline.run(
      { files, realms, coreJsImports },
      {
        targets: beyond ? [ANY_ENGINE] : this.targets,
        loweringTargets: this.targets,
        takeOver: (_, script) => !!original && !!(code = script.code),
      }
    );
    return code;
  }

  private emit(context: PluginContext, { name, facadeModuleId, fileName: oldName }: OutputChunk, code: string): void {
    const fileName = oldName.replace(HASH, hashOf(code).slice(0, 8));
    this.newNames.set(posix.basename(oldName), posix.basename(fileName));
    context.emitFile({ type: 'prebuilt-chunk', fileName, code, name, facadeModuleId, isEntry: true } as never);
  }
}
