// For Rollup and for Rolldown, which has the same hooks.
import type { Plugin } from 'rollup';
import { checkOptions, type PluginOptions } from '../core/options';
import { Polyfiller } from '../core/polyfiller';
import { Project } from '../core/project';
import { WITHOUT_PAGES } from './on-demand';
import { hashHooks, polyfillBundle, report, resolveHook } from './rollup-hooks';
import { requireVersion } from './versions';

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
