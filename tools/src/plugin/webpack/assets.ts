// Adds the scripts to the assets of one compilation of webpack or Rspack.
import type { Chunk as WebpackChunk, Compilation } from 'webpack';
import { idOf, recordOf, withNeeds } from '../../catalog/catalog';
import { featuresAskedBy } from '../../core-js/imports';
import { isPageName } from '../../html/page-names';
import { type BuiltPage, loweredPage } from '../../pipeline/pages';
import type { Pipeline, RunOptions } from '../../pipeline/pipeline';
import { prepend } from '../../pipeline/place';
import { requestsOf } from '../../scan/program';
import { everythingFor } from '../../targets/host-marks';
import type { Target } from '../../targets/targets';
import { hashOf } from '../../util/hash';
import { hasOnlyRealHashes, isForServer, isHot, isLibrary } from './config';
import type { Dialect } from './dialects';
import { type WebpackFile, WebpackOutput } from './output';

/** webpack's runtime uses promises and symbols only while modules run, and by then their entry's script has run. */
const isUsedOnlyByModules = (request: string): boolean =>
  withNeeds([idOf(request)]).some(
    (each) => /^(promise|symbol)\//.test(each) || recordOf(each).names.some((name) => name.startsWith('Symbol'))
  );

export class Assets {
  readonly targets: Target[];
  readonly output: WebpackOutput;
  /** The chunks, other than entries, that have been given what they need. */
  private readonly prepared = new Set<WebpackChunk['id']>();

  constructor(
    readonly compilation: Compilation,
    readonly dialect: Dialect,
    readonly pipeline: Pipeline
  ) {
    const { project } = pipeline;
    this.targets = isForServer(compilation.compiler) ? project.serverTargets : project.targets;
    const lowering = project.loweringFor(this.targets);
    this.output = new WebpackOutput(compilation, dialect, project.coreJs);
    if (!hasOnlyRealHashes(compilation))
      dialect.onChunkHash((chunk, hash) =>
        hash.update(Buffer.from(this.inputsOf(chunk) + (lowering?.fingerprint ?? '')))
      );
  }

  /** Returns all the pages, whether they have changed or not. */
  async lowerPages(): Promise<BuiltPage[]> {
    const { output, compilation, dialect, pipeline } = this;
    const pages = [];
    for (const file of Object.keys(compilation.assets).filter(isPageName)) {
      const original = output.codeOf(file);
      // A copied page may be in another encoding, which would not survive being written back.
      const html = original.includes('\ufffd')
        ? original
        : await loweredPage({ file, html: original }, pipeline.project);
      if (html !== original) dialect.editAsset(file, () => new dialect.sources.RawSource(html));
      pages.push({ file, html });
    }
    return pages;
  }

  async polyfill(takeOver?: RunOptions<WebpackFile>['takeOver']): Promise<void> {
    const { output, compilation, pipeline, targets } = this;
    const polyfilled = await pipeline.run(output, { targets, takeOver, isHot: isHot(compilation.compiler) });
    for (const { entries } of polyfilled) await this.prepareCompanions(entries[0]);
    if (isLibrary(compilation) && polyfilled.length) pipeline.warnOfLibrary();
  }

  /** A chunk that loads before the entry runs no module yet, but its wrapper may need a polyfill too. */
  async prepareCompanions({ owner }: WebpackFile): Promise<void> {
    const { output, compilation, pipeline, targets } = this;
    const { module: isModule, globalObject = '' } = compilation.outputOptions;
    for (const chunk of isModule ? [] : output.companionsOf(owner).filter(({ id }) => !this.prepared.has(id))) {
      this.prepared.add(chunk.id);
      const files = chunk.hasRuntime() ? await pipeline.scan(output.filesOf(chunk), targets) : [];
      const used = files
        ? requestsOf(
            files.map(({ usage }) => usage),
            targets
          )
        : everythingFor(targets);
      if (/\bglobalThis\b/.test(globalObject)) used.push('global-this/value');
      const features = used.filter((id) => !isUsedOnlyByModules(id));
      const { code } = await pipeline.scriptFor({ targets, features, isExact: true });
      if (code) prepend(output.filesOf(chunk)[0], code);
    }
  }

  /** Everything that the edits to a chunk depend on. Its hash is computed before they are made. */
  private inputsOf(chunk: WebpackChunk): string {
    const { fingerprint } = this.pipeline.project;
    if (!this.dialect.isEntry(chunk)) return chunk.canBeInitial() ? fingerprint : '';
    const sources = this.output.sourcesLoadedBy(chunk).map(({ code }) => hashOf(code!()));
    return hashOf(fingerprint, featuresAskedBy(this.output.coreJsImports), sources.sort());
  }
}
