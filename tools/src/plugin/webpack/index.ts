// For webpack and for Rspack, which has the same hooks.
import type { Compiler } from 'webpack';
import type { Problems } from '../../pipeline/messages';
import { checkPages } from '../../pipeline/pages';
import { Pipeline } from '../../pipeline/pipeline';
import { checkOptions, type PluginOptions } from '../../project/options';
import { Project } from '../../project/project';
import { Assets } from './assets';
import { alwaysEmitAssets } from './config';
import { dialectOf, NAME } from './dialects';
import { WebpackLoaders } from './on-demand';

/**
 * Of the child compilers that plugins start, these make scripts that are shipped. The output of the others runs only
 * during the build.
 */
const WORKER_COMPILERS = /worker|InjectManifest/i;

function apply(compiler: Compiler, options: PluginOptions): void {
  const dialectFor = dialectOf(compiler);
  const project = new Project(options, compiler.context);
  if (project.coreJs)
    compiler.hooks.normalModuleFactory.tap(NAME, (factory) =>
      factory.hooks.beforeResolve.tap(NAME, (data) => {
        data.request = project.coreJs!.resolve(data.request, data.contextInfo.issuer, 'commonjs') ?? data.request;
      })
    );
  compiler.hooks.afterEnvironment.tap(NAME, () => alwaysEmitAssets(compiler));

  let pipeline: Pipeline;
  compiler.hooks.thisCompilation.tap(NAME, () => void (pipeline = new Pipeline(project)));
  compiler.hooks.compilation.tap(NAME, (compilation) => {
    const isChild = compilation.compiler !== compiler && compilation.compiler.isChild();
    if (isChild && !WORKER_COMPILERS.test(compilation.compiler.name ?? '')) return;
    const dialect = dialectFor(compilation);
    const assets = new Assets(compilation, dialect, pipeline);
    const pages = options.onDemand && !isChild ? new WebpackLoaders(assets) : undefined;

    function report({ warnings, errors }: Problems): void {
      for (const warning of warnings) compilation.warnings.push(dialect.toError(`${NAME}: ${warning}`));
      for (const error of errors) compilation.errors.push(dialect.toError(`${NAME}: ${error}`));
    }

    function finish(): void {
      const outcome = pipeline.finish();
      report(outcome);
      compiler.getInfrastructureLogger?.(NAME).info(outcome.summary);
    }

    dialect.onAssets(async () => {
      await assets.polyfill(pages?.takeOver);
      if (!isChild && !pages) finish();
    });
    if (isChild) return;
    dialect.onPages(async () => {
      report(await checkPages(await assets.lowerPages(), project));
      await pages?.addLoaders().then(finish);
    });
  });
}

export default function esfill(givenOptions?: PluginOptions): { apply(compiler: unknown): void } {
  const options = checkOptions(givenOptions);
  return { apply: (compiler: Compiler) => apply(compiler, options) };
}
