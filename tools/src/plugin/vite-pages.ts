// The option `onDemand` in Vite, where each page is an entry.
import { posix } from 'node:path';
import type { OutputChunk, PluginContext } from 'rollup';
import type { IndexHtmlTransformContext } from 'vite';
import type { Project, Script } from '../core/project';
import { type Loader, loaderFor, withLoader } from './on-demand';

export class PagesOnDemand {
  private waiting: { entries: OutputChunk[]; script: Script }[] = [];
  /** Keyed by the page's source file. */
  private readonly loaders = new Map<string, Loader>();

  /** Returns whether the entries are pages, which then get a loader instead of the script. */
  readonly takeOver = (entries: OutputChunk[], script: Script): boolean => {
    const arePages = entries.every(({ facadeModuleId }) => facadeModuleId?.endsWith('.html'));
    if (arePages) this.waiting.push({ entries, script });
    return arePages;
  };

  async emitLoaders(context: PluginContext, project: Project): Promise<void> {
    const files = new Map<string, string>();
    for (const { entries, script } of this.waiting.splice(0)) {
      const loader = await loaderFor(project, script, posix.dirname(entries[0].fileName));
      for (const { facadeModuleId } of entries) this.loaders.set(facadeModuleId!, loader);
      for (const [path, code] of loader.files) files.set(path, code);
    }
    for (const [fileName, source] of files) context.emitFile({ type: 'asset', fileName, source });
  }

  async addLoader(html: string, { filename, path, bundle }: IndexHtmlTransformContext, base: string): Promise<string> {
    const loader = this.loaders.get(filename);
    // In watch mode, the page may need no loader in the next build.
    this.loaders.delete(filename);
    return loader ? withLoader({ file: path.slice(1), html }, loader, (file) => !!bundle?.[file], base) : html;
  }
}
