// For Rollup and for Rolldown, which has the same hooks.
import type { Plugin } from 'rollup';
import { WITHOUT_PAGES } from '../../on-demand/pages';
import { Polyfiller } from '../../pipeline/pipeline';
import { checkOptions, type PluginOptions } from '../../project/options';
import { Project } from '../../project/project';
import { requireVersion } from '../versions';
import { hashHooks, polyfillBundle, report, resolveHook } from './hooks';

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
        const polyfiller = new Polyfiller(project);
        const polyfilled = await polyfillBundle(this, bundle, format, polyfiller, project.targets);
        if (polyfilled.some(({ exports }) => exports.length)) polyfiller.warnOfLibrary();
        if (project.options.onDemand && polyfilled.length) polyfiller.warn(WITHOUT_PAGES);
        const outcome = polyfiller.finish();
        report(this, outcome);
        this.info?.(outcome.summary);
      },
    },
  };
  return plugin;
}
