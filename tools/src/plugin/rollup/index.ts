// For Rollup and for Rolldown, which has the same hooks.
import type { Plugin } from 'rollup';
import { WITHOUT_PAGES } from '../../on-demand/pages';
import { Pipeline } from '../../pipeline/pipeline';
import { checkOptions, type PluginOptions } from '../../project/options';
import { Project } from '../../project/project';
import { requireVersion } from '../versions';
import { hashHooks, report, resolveHook } from './hooks';
import { rollupOutput } from './output';

export default function esfill(options?: PluginOptions): { name: string } {
  const project = new Project(checkOptions(options), process.cwd());
  const plugin: Plugin = {
    name: 'esfill',
    options() {
      const { rollupVersion, rolldownVersion } = this.meta as { rollupVersion: string; rolldownVersion?: string };
      requireVersion(rolldownVersion ? 'Rolldown' : 'Rollup', rolldownVersion ?? rollupVersion);
    },
    ...(project.coreJs && { resolveId: resolveHook(() => project) }),
    ...hashHooks(() => project),
    generateBundle: {
      // This runs before the plugins that compress files or compute their integrity.
      order: 'pre',
      async handler({ format }, bundle) {
        const pipeline = new Pipeline(project);
        const polyfilled = await pipeline.run(rollupOutput(this, bundle, format, project), {
          targets: project.targets,
        });
        if (polyfilled.some(({ entries }) => entries.some(({ output }) => output.exports.length)))
          pipeline.warnOfLibrary();
        if (project.options.onDemand && polyfilled.length) pipeline.warn(WITHOUT_PAGES);
        const outcome = pipeline.finish();
        report(this, outcome);
        this.info?.(outcome.summary);
      },
    },
  };
  return plugin;
}
