import type { Plugin } from 'rollup';
import { Build } from './build';
import { checkOptions, type PluginOptions } from './options';
import { Project } from './project';
import { hashHooks, polyfillBundle, report, resolveHook } from './rollup-hooks';

export default function esfill(options?: PluginOptions): { name: string } {
  const project = new Project(checkOptions(options), process.cwd());
  const plugin: Plugin = {
    name: 'esfill',
    ...(project.coreJs && { resolveId: resolveHook(() => project) }),
    ...hashHooks(() => project),
    generateBundle: {
      // Before the plugins that compress, or that work out a file's integrity.
      order: 'pre',
      async handler({ format }, bundle) {
        const build = new Build(project);
        await polyfillBundle(this, bundle, format, build, project.targets);
        const outcome = build.finish();
        report(this, outcome);
        this.info?.(outcome.summary);
      },
    },
  };
  return plugin;
}
