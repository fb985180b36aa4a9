// The option `onDemand` in webpack and Rspack, where another plugin makes the pages after the chunks.
import { posix } from 'node:path';
import { isPageName } from '../../html/page-names';
import { loaderFor, notHonoured, obstacleAmong, withLoader, WITHOUT_PAGES } from '../../on-demand/pages';
import { type BuiltPage, parsePage } from '../../pipeline/pages';
import { placeScript } from '../../pipeline/place';
import type { Realm } from '../../pipeline/realms';
import { type Script, scriptFor, wantedIn } from '../../pipeline/select';
import { percentDecoded } from '../../util/format';
import type { Assets } from './assets';
import { isHot, isLibrary, pluginNamesOf } from './config';
import type { WebpackFile } from './output';

const pathOfFile = ({ name }: WebpackFile): string => name.split('?')[0];

export class WebpackLoaders {
  /** The entries whose scripts wait for the pages to be made. */
  private readonly waiting = new Map<WebpackFile, Script>();

  constructor(private readonly assets: Assets) {}

  /** Returns whether the entry will get a loader instead of the script. */
  readonly takeOver = ({ entries: [entry] }: Realm<WebpackFile>, script: Script): boolean => {
    const { compilation, pipeline, targets } = this.assets;
    if (isHot(compilation.compiler) || entry.isWorker || targets !== pipeline.project.targets) return false;
    const obstacle = this.obstacleFor(entry);
    if (obstacle) pipeline.warn(notHonoured(pathOfFile(entry), obstacle));
    else this.waiting.set(entry, script);
    return !obstacle;
  };

  /** Gives each page a loader for its entries. An entry that some page cannot serve, or that has none, gets its script. */
  async addLoaders(): Promise<void> {
    const { assets, waiting } = this;
    const [served, refused] = [new Set<WebpackFile>(), new Set<WebpackFile>()];
    for (const file of Object.keys(assets.compilation.assets).filter(isPageName)) {
      const page = { file, html: assets.output.codeOf(file) };
      const entries = await this.entriesOn(page);
      const outcome = entries.length && (await this.addLoader(page, entries)) ? served : refused;
      for (const entry of entries) outcome.add(entry);
    }
    assets.output.areMapsWritten = true;
    for (const [entry, { code }] of waiting) {
      if (served.has(entry) && !refused.has(entry)) continue;
      if (!refused.has(entry)) assets.pipeline.warn(WITHOUT_PAGES);
      placeScript(assets.output, code, [entry]);
      await assets.prepareCompanions(entry);
    }
  }

  private obstacleFor({ owner }: WebpackFile): string | undefined {
    const { output, compilation, dialect } = this.assets;
    if (output.isContainer(owner) || isLibrary(compilation) || owner.getEntryOptions?.()?.library)
      return 'pages outside this build may load it';
    const early = dialect.readerBeforePages();
    return early
      ? `${early} reads the output before the pages are made`
      : obstacleAmong(pluginNamesOf(compilation.compiler));
  }

  private async entriesOn(page: BuiltPage): Promise<WebpackFile[]> {
    const { scripts } = await parsePage(page);
    const paths = scripts.map(({ attributes: { src = '' } }) => `/${percentDecoded(src.split('?')[0])}`);
    return [...this.waiting.keys()].filter((entry) => paths.some((path) => path.endsWith(`/${pathOfFile(entry)}`)));
  }

  /** One script that does the work of several. */
  private joined(scripts: Script[]): Promise<Script> {
    const selections = scripts.map(({ selection }) => selection);
    return scriptFor(this.assets.pipeline.project, {
      targets: this.assets.targets,
      features: selections.flatMap(wantedIn),
      gaps: selections.flatMap(({ gaps }) => gaps),
      isModern: selections.every(({ isModern }) => isModern),
    });
  }

  /** Returns whether the page took a tag. */
  private async addLoader(page: BuiltPage, entries: WebpackFile[]): Promise<boolean> {
    const { dialect, pipeline } = this.assets;
    const [paths, scripts] = [entries.map(pathOfFile), entries.map((entry) => this.waiting.get(entry)!)];
    const script = scripts.length > 1 ? await this.joined(scripts) : scripts[0];
    const loader = await loaderFor(pipeline.project, script, posix.dirname(paths[0]));
    const { html, obstacle } = await withLoader(page, loader, (path) => paths.includes(path));
    if (obstacle) pipeline.warn(notHonoured(page.file, obstacle));
    if (!html) return false;
    for (const [path, code] of loader.files) dialect.addAsset(path, code);
    dialect.editAsset(page.file, () => new dialect.sources.RawSource(html));
    return true;
  }
}
