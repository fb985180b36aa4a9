import type { PluginBuild } from 'esbuild';
import { CORE_JS_PACKAGES } from '../../core-js/entries';
import type { Project } from '../../project/project';

export function resolveCoreJs(project: () => Project): (build: PluginBuild) => void {
  return (build) =>
    build.onResolve({ filter: CORE_JS_PACKAGES }, ({ path, importer }) => {
      const resolved = project().coreJs?.resolve(path, importer, 'commonjs');
      return resolved ? { path: resolved } : undefined;
    });
}
