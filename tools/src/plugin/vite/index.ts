import { resolve } from 'node:path';
import type { OutputBundle, Plugin as RollupPlugin, PluginContext } from 'rollup';
import type { Plugin, ResolvedConfig } from 'vite';
import { isPageName } from '../../html/page-names';
import { NOT_LOWERED } from '../../pipeline/messages';
import { checkPages, loweredPage } from '../../pipeline/pages';
import { Pipeline } from '../../pipeline/pipeline';
import { checkOptions, type PluginOptions } from '../../project/options';
import { Project } from '../../project/project';
import { resolveTargets } from '../../targets/query';
import type { Target } from '../../targets/targets';
import { resolveCoreJs } from '../esbuild/core-js';
import { hashHooks, report, resolveHook } from '../rollup/hooks';
import { rollupOutput } from '../rollup/output';
import { tooOld } from '../versions';
import { cssTargetOf } from './css-target';
import { developmentHooks, scriptTag } from './development';
import { isLegacyBundle, LegacyChunks, modernTargets } from './legacy';
import { ViteLoaders } from './on-demand';
import { buildsServiceWorker, isSvelteKit, ServiceWorkers } from './service-workers';

type BundleHandler = (context: PluginContext, bundle: OutputBundle, format: string) => Promise<unknown>;

export default function esfill(givenOptions?: PluginOptions): { name: string } {
  const options = checkOptions(givenOptions);
  let config: ResolvedConfig;
  let project: Project;
  let pipeline: Pipeline;
  let legacy: LegacyChunks;
  let serviceWorkers: ServiceWorkers;
  let pages: ViteLoaders;
  let isPreview: boolean | undefined;
  const resolver = options.replaceCoreJs ? { resolveId: resolveHook(() => project) } : {};

  function targetsOf(context: PluginContext): Target[] {
    const { environment } = context as { environment?: { config: { consumer: string } } };
    if (environment ? environment.config.consumer === 'server' : config.build.ssr) return project.serverTargets;
    return legacy.hasBundle ? modernTargets(project.targets, config) : project.targets;
  }

  function finish(context: PluginContext): void {
    const outcome = pipeline.finish();
    pipeline = new Pipeline(project);
    report(context, outcome);
    config.logger.info(`esfill: ${outcome.summary}`);
  }

  async function polyfillServiceWorkers(context: object): Promise<void> {
    if (config.command === 'build' && (await serviceWorkers.polyfill(pipeline))) finish(context as PluginContext);
  }

  /** Other plugins may change a page's tags until it is written. */
  async function reportOnPages(context: PluginContext, bundle: OutputBundle): Promise<void> {
    const built = Object.entries(bundle).flatMap(([file, output]) =>
      output.type === 'asset' && isPageName(file) ? { file, html: Buffer.from(output.source).toString() } : []
    );
    report(context, await checkPages(built, project));
  }

  function pluginFor(handle: BundleHandler, targets?: typeof targetsOf): Plugin {
    const plugin: RollupPlugin = {
      name: 'esfill',
      ...resolver,
      ...hashHooks(() => project, targets),
      generateBundle: {
        // This runs before Vite writes the pages and the manifest.
        order: 'pre',
        async handler({ format }, bundle) {
          await handle(this, bundle, format);
        },
      },
    };
    return plugin as Plugin;
  }

  /** Each worker is a separate build, nested in the page's. */
  const forWorkers = (): Plugin[] => [
    pluginFor((...output) => pipeline.run(rollupOutput(...output, project, true), { targets: project.targets })),
  ];

  const plugin: Plugin = {
    ...pluginFor(async (context, bundle, format) => {
      if (legacy.isPresent && isLegacyBundle(bundle)) return;
      const targets = targetsOf(context);
      const isOnDemand = options.onDemand && targets !== project.serverTargets;
      const polyfilled = await pipeline.run(rollupOutput(context, bundle, format, project), {
        targets,
        takeOver: ({ entries }, script) =>
          !!isOnDemand &&
          pages.takeOver(
            entries.map(({ output }) => output),
            script,
            pipeline
          ),
      });
      await pages.emitLoaders(context, project);
      if (config.build.lib && polyfilled.length) pipeline.warnOfLibrary();
      finish(context);
    }, targetsOf),
    ...developmentHooks(() => project),
    config(this: { meta?: object } | void, given, environment) {
      // Vite does not tell plugins its version before 7, but this property was added in 5.
      if (!('isSsrBuild' in environment)) throw tooOld('Vite');
      ({ isPreview } = environment);
      const prebundling =
        this?.meta && 'rolldownVersion' in this.meta
          ? { rolldownOptions: { plugins: [{ name: 'esfill', ...resolver }] } }
          : { esbuildOptions: { plugins: [{ name: 'esfill', setup: resolveCoreJs(() => project) }] } };
      const cssTarget = cssTargetOf(resolveTargets(options.targets, resolve(given.root ?? ''), () => {}));
      return {
        build: given.build?.cssTarget === undefined ? { cssTarget } : {},
        worker: { plugins: forWorkers },
        ...(options.replaceCoreJs && { optimizeDeps: prebundling as never }),
      };
    },
    configResolved(resolved) {
      config = resolved;
      project = new Project(options, config.root);
      pipeline = new Pipeline(project);
      legacy = new LegacyChunks(config, project.targets, () => pipeline, finish);
      pages = new ViteLoaders(config);
      serviceWorkers = new ServiceWorkers(config);
      if (options.lower && config.command === 'serve' && !isPreview) config.logger.warn(`esfill: ${NOT_LOWERED}`);
      project.workers.expectsServiceWorker = buildsServiceWorker(config);
    },
    transformIndexHtml: {
      order: 'post',
      async handler(html, page) {
        if (page.server) return [scriptTag(page.server.config.base)];
        // plugin-legacy tests the browser with inline scripts that have new syntax on purpose.
        const lowered = legacy.isPresent
          ? legacy.rename(html)
          : await loweredPage({ file: page.path.slice(1), html }, project);
        return pages.addLoader(lowered, page);
      },
    },
    writeBundle: {
      order: 'post',
      sequential: true,
      async handler(_, bundle) {
        await reportOnPages(this as unknown as PluginContext, bundle as unknown as OutputBundle);
        serviceWorkers.noteOwnFiles();
        // SvelteKit's adapter copies the files when the build closes.
        if (isSvelteKit(config)) await polyfillServiceWorkers(this);
      },
    },
    closeBundle: {
      order: 'post',
      sequential: true,
      async handler() {
        if (!isSvelteKit(config)) await polyfillServiceWorkers(this);
      },
    },
  };
  return plugin;
}
