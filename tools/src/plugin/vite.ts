import type { OutputBundle, Plugin as RollupPlugin, PluginContext } from 'rollup';
import type { Plugin, ResolvedConfig } from 'vite';
import type { Target } from '../targets/targets';
import { Build } from './build';
import { resolveCoreJs } from './esbuild';
import { checkOptions, type PluginOptions } from './options';
import { Project } from './project';
import { hashHooks, polyfillBundle, report, resolveHook } from './rollup-hooks';
import { developmentHooks, scriptTag } from './vite-dev';
import { isLegacyBundle, LegacyChunks, modernTargets } from './vite-legacy';

type BundleHandler = (context: PluginContext, bundle: OutputBundle, format: string) => Promise<void>;

export default function esfill(givenOptions?: PluginOptions): { name: string } {
  const options = checkOptions(givenOptions);
  let config: ResolvedConfig;
  let project: Project;
  let build: Build;
  let legacy: LegacyChunks;
  const resolver = options.replaceCoreJs ? { resolveId: resolveHook(() => project) } : {};

  function targetsOf(context: PluginContext): Target[] {
    const { environment } = context as { environment?: { config: { consumer: string } } };
    if (environment ? environment.config.consumer === 'server' : config.build.ssr) return project.serverTargets;
    return legacy.hasBundle ? modernTargets(project.targets, config) : project.targets;
  }

  function finish(context: PluginContext): void {
    const outcome = build.finish();
    build = new Build(project);
    report(context, outcome);
    config.logger.info(`esfill: ${outcome.summary}`);
  }

  function pluginFor(handle: BundleHandler): Plugin {
    const plugin: RollupPlugin = {
      name: 'esfill',
      ...resolver,
      ...hashHooks(() => project),
      generateBundle: {
        // Before Vite writes the pages and the manifest.
        order: 'pre',
        handler({ format }, bundle) {
          return handle(this, bundle, format);
        },
      },
    };
    return plugin as Plugin;
  }

  /** Each worker is a build of its own, inside the page's. */
  const forWorkers = (): Plugin[] => [pluginFor((...output) => polyfillBundle(...output, build, project.targets))];

  const plugin: Plugin = {
    ...pluginFor(async (context, bundle, format) => {
      if (legacy.isPresent && isLegacyBundle(bundle)) return;
      await polyfillBundle(context, bundle, format, build, targetsOf(context));
      finish(context);
    }),
    ...developmentHooks(() => project),
    config(this: { meta?: object } | void) {
      const prebundling =
        this?.meta && 'rolldownVersion' in this.meta
          ? { rolldownOptions: { plugins: [{ name: 'esfill', ...resolver }] } }
          : { esbuildOptions: { plugins: [{ name: 'esfill', setup: resolveCoreJs(() => project) }] } };
      return { worker: { plugins: forWorkers }, ...(options.replaceCoreJs && { optimizeDeps: prebundling as never }) };
    },
    configResolved(resolved) {
      config = resolved;
      project = new Project(options, config.root);
      build = new Build(project);
      legacy = new LegacyChunks(config, project.targets, () => build, finish);
    },
    transformIndexHtml: {
      order: 'post',
      handler: (html, { server }) => (server ? [scriptTag(server.config.base)] : legacy.rename(html)),
    },
  };
  return plugin;
}
