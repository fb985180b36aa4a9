// The option `onDemand` in Vite, where each page is an entry.
import { existsSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import type { OutputChunk, PluginContext } from 'rollup';
import type { IndexHtmlTransformContext, ResolvedConfig } from 'vite';
import {
  type Loader,
  loaderFor,
  notHonoured,
  obstacleAmong,
  obstacleOn,
  OF_LEGACY,
  withLoader,
  WITHOUT_PAGES,
} from '../../on-demand/pages';
import type { Pipeline } from '../../pipeline/pipeline';
import type { Script } from '../../pipeline/select';
import type { Project } from '../../project/project';
import { UsageError } from '../../util/errors';
import { shortPath } from '../../util/files';

export class ViteLoaders {
  private waiting: { entries: OutputChunk[]; script: Script }[] = [];
  /** Keyed by the page's source file. */
  private readonly loaders = new Map<string, Loader>();

  constructor(private readonly config: ResolvedConfig) {}

  /** Returns whether the entries get a loader instead of the script. If they do not, it says why. */
  async takeOver(entries: OutputChunk[], script: Script, pipeline: Pipeline): Promise<boolean> {
    const refusals = await Promise.all(entries.map(({ facadeModuleId }) => this.refusalOf(facadeModuleId ?? '')));
    const refusal = refusals.find(Boolean);
    if (refusal) pipeline.warn(refusal);
    else this.waiting.push({ entries, script });
    return !refusal;
  }

  async emitLoaders(context: PluginContext, project: Project): Promise<void> {
    const files = new Map<string, string>();
    for (const { entries, script } of this.waiting.splice(0)) {
      const loader = await loaderFor(project, script, posix.dirname(entries[0].fileName));
      for (const { facadeModuleId } of entries) this.loaders.set(facadeModuleId!, loader);
      for (const [path, code] of loader.files) files.set(path, code);
    }
    for (const [fileName, source] of files) context.emitFile({ type: 'asset', fileName, source });
  }

  async addLoader(html: string, { filename, path, bundle }: IndexHtmlTransformContext): Promise<string> {
    const loader = this.loaders.get(filename);
    if (!loader) return html;
    // In watch mode, the page may need no loader in the next build.
    this.loaders.delete(filename);
    const file = path.slice(1);
    // Another plugin may have added a CSP since the page's source was read. The chunks are final by now.
    const result = await withLoader({ file, html }, loader, (name) => !!bundle?.[name]);
    if (!result.html)
      throw new UsageError(
        `esfill: the Content-Security-Policy of ${file} would block the polyfills; turn off onDemand`
      );
    if (result.obstacle) this.config.logger.warn(`esfill: ${notHonoured(file, result.obstacle)}`);
    return result.html;
  }

  private async refusalOf(source: string): Promise<string | undefined> {
    const { base, plugins, root } = this.config;
    if (!source.endsWith('.html')) return WITHOUT_PAGES;
    const names = plugins.map(({ name }) => name);
    const html = existsSync(source) ? readFileSync(source, 'utf8') : '';
    const obstacle = names.some((name) => name.startsWith('vite:legacy'))
      ? OF_LEGACY
      : (obstacleAmong(names) ?? (await obstacleOn({ file: source, html }, `${base}esfill.js`)));
    return obstacle && notHonoured(shortPath(root, source), obstacle);
  }
}
