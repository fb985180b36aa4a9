// The option `onDemand` in webpack and Rspack, where another plugin makes the pages after the chunks.
import { posix } from 'node:path';
import type { Chunk as WebpackChunk } from 'webpack';
import { isPageName } from '../../html/page-names';
import { loaderFor, notHonoured, obstacleAmong, scriptUrlsIn, withLoader, WITHOUT_PAGES } from '../../on-demand/pages';
import type { Script } from '../../project/project';
import type { Assets } from './assets';
import { isHot, isLibrary, pluginNamesOf } from './config';

export class PagesOnDemand {
  /** The entries whose scripts wait for the pages to be made. */
  private readonly waiting = new Map<WebpackChunk, Script>();

  constructor(private readonly assets: Assets) {}

  /** Returns whether the entry will get a loader instead of the script. */
  readonly takeOver = (entry: WebpackChunk, script: Script): boolean => {
    const { chunks, compilation, pipeline, targets } = this.assets;
    // A worker's entry is not an initial chunk.
    if (isHot(compilation.compiler) || !entry.canBeInitial() || targets !== pipeline.project.targets) return false;
    const obstacle = this.obstacleFor(entry);
    if (obstacle) pipeline.warn(notHonoured(chunks.pathOf(entry), obstacle));
    else this.waiting.set(entry, script);
    return !obstacle;
  };

  /** Gives each page a loader for its entries. An entry that some page cannot serve, or that has none, gets its script. */
  async addLoaders(): Promise<void> {
    const { assets, waiting } = this;
    const [served, refused] = [new Set<WebpackChunk>(), new Set<WebpackChunk>()];
    for (const file of Object.keys(assets.compilation.assets).filter(isPageName)) {
      const entries = await this.entriesOn(file);
      const outcome = entries.length && (await this.addLoader(file, entries)) ? served : refused;
      for (const entry of entries) outcome.add(entry);
    }
    assets.areMapsWritten = true;
    for (const [entry, script] of waiting) {
      if (!served.has(entry) && !refused.has(entry)) assets.pipeline.warn(WITHOUT_PAGES);
      if (!served.has(entry) || refused.has(entry)) await assets.addScript(entry, script);
    }
  }

  private obstacleFor(entry: WebpackChunk): string | undefined {
    const { chunks, compilation, dialect } = this.assets;
    if (chunks.isContainer(entry) || isLibrary(compilation) || entry.getEntryOptions?.()?.library)
      return 'pages outside this build may load it';
    const early = dialect.readerBeforePages();
    return early
      ? `${early} reads the output before the pages are made`
      : obstacleAmong(pluginNamesOf(compilation.compiler));
  }

  private async entriesOn(page: string): Promise<WebpackChunk[]> {
    const { chunks } = this.assets;
    const urls = await scriptUrlsIn(chunks.codeOf(page));
    const isOnPage = (path: string): boolean => urls.some((url) => `/${url}`.endsWith(`/${path}`));
    return [...this.waiting.keys()].filter((entry) => isOnPage(chunks.pathOf(entry)));
  }

  /** Returns whether the page took a tag. */
  private async addLoader(file: string, entries: WebpackChunk[]): Promise<boolean> {
    const { chunks, dialect, pipeline, targets } = this.assets;
    const { project } = pipeline;
    const paths = entries.map((entry) => chunks.pathOf(entry));
    const script = await project.joined(
      entries.map((entry) => this.waiting.get(entry)!),
      targets
    );
    const loader = await loaderFor(project, script, posix.dirname(paths[0]));
    const { html, obstacle } = await withLoader({ file, html: chunks.codeOf(file) }, loader, (path) =>
      paths.includes(path)
    );
    if (obstacle) pipeline.warn(notHonoured(file, obstacle));
    if (!html) return false;
    for (const [path, code] of loader.files) dialect.addAsset(path, code);
    dialect.editAsset(file, () => new dialect.sources.RawSource(html));
    return true;
  }
}
