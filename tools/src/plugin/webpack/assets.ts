// Adds the scripts to the assets of one compilation of webpack or Rspack.
import type { Chunk as WebpackChunk, Compilation } from 'webpack';
import { idOf, recordOf, withNeeds } from '../../catalog/catalog';
import { featuresAskedBy } from '../../core-js/imports';
import { isPageName } from '../../html/page-names';
import type { Lowering } from '../../lower/lowering';
import type { BuiltPage } from '../../on-demand/pages';
import { loweredPage } from '../../pipeline/pages';
import type { Pipeline } from '../../pipeline/pipeline';
import { placeScript } from '../../pipeline/place';
import { prologueFor, withPrologue } from '../../pipeline/prologue';
import type { Script } from '../../project/project';
import { shiftMapText } from '../../source-maps/update';
import type { Target } from '../../targets/targets';
import { hashOf } from '../../util/hash';
import { Chunks } from './chunks';
import { hasOnlyRealHashes, isForServer, isHot, isLibrary } from './config';
import type { Dialect } from './dialects';

/** webpack's runtime uses promises and symbols only while modules run, and by then their entry's script has run. */
const isUsedOnlyByModules = (request: string): boolean =>
  withNeeds([idOf(request)]).some(
    (each) => /^(promise|symbol)\//.test(each) || recordOf(each).names.some((name) => name.startsWith('Symbol'))
  );

export class Assets {
  readonly targets: Target[];
  readonly chunks: Chunks;
  private readonly lowering: Lowering | undefined;
  /** From then on, an edit has to move the source maps itself. */
  areMapsWritten = false;
  /** The chunks, other than entries, that have been given what they need. */
  private readonly prepared = new Set<WebpackChunk['id']>();

  constructor(
    readonly compilation: Compilation,
    readonly dialect: Dialect,
    readonly pipeline: Pipeline
  ) {
    const { project } = pipeline;
    this.targets = isForServer(compilation.compiler) ? project.serverTargets : project.targets;
    this.lowering = project.loweringFor(this.targets);
    this.chunks = new Chunks(compilation, dialect, project.coreJs);
    if (!hasOnlyRealHashes(compilation))
      dialect.onChunkHash((chunk, hash) =>
        hash.update(Buffer.from(this.inputsOf(chunk) + (this.lowering?.fingerprint ?? '')))
      );
  }

  async lower(): Promise<void> {
    const { chunks, compilation, dialect, lowering } = this;
    if (!lowering) return;
    const { remapped } = await import('../../source-maps/update');
    const { RawSource, SourceMapSource } = dialect.sources;
    for (const name of new Set([...compilation.chunks].flatMap((chunk) => chunks.scriptNamesOf(chunk)))) {
      const lowered = await lowering.of(chunks.codeOf(name), name);
      if (!lowered) continue;
      dialect.editAsset(name, (source) => {
        const map = source.map();
        return map
          ? new SourceMapSource(lowered.code, name, JSON.parse(remapped(JSON.stringify(map), lowered)))
          : new RawSource(lowered.code);
      });
    }
  }

  /** Returns all the pages, whether they have changed or not. */
  async lowerPages(): Promise<BuiltPage[]> {
    const { chunks, compilation, dialect, pipeline } = this;
    const pages = [];
    for (const file of Object.keys(compilation.assets).filter(isPageName)) {
      const original = chunks.codeOf(file);
      // A copied page may be in another encoding, which would not survive being written back.
      const html = original.includes('\ufffd')
        ? original
        : await loweredPage({ file, html: original }, pipeline.project);
      if (html !== original) dialect.editAsset(file, () => new dialect.sources.RawSource(html));
      pages.push({ file, html });
    }
    return pages;
  }

  /** Gives each entry its script, unless `takeOver` returns true for it. */
  async polyfill(takeOver?: (entry: WebpackChunk, script: Script) => boolean): Promise<void> {
    const { entries } = this.chunks;
    const scripts = await this.scriptsFor(entries);
    for (const [index, entry] of entries.entries())
      if (scripts[index].code && !takeOver?.(entry, scripts[index])) await this.addScript(entry, scripts[index]);
    if (isLibrary(this.compilation) && scripts.some(({ code }) => code)) this.pipeline.warnOfLibrary();
  }

  async addScript(entry: WebpackChunk, { code }: Script): Promise<void> {
    const { chunks, compilation, dialect } = this;
    const { file, statements } = placeScript(code, [
      { name: chunks.pathOf(entry), hasImports: chunks.hasImports(entry) },
    ]);
    if (file) dialect.addAsset(file.path, file.code);
    this.prepend(entry, statements[0]);
    if (!compilation.outputOptions.module) for (const chunk of chunks.companionsOf(entry)) await this.prepare(chunk);
  }

  private async scriptsFor(entries: WebpackChunk[]): Promise<Script[]> {
    const { chunks, pipeline, targets } = this;
    if (!isHot(this.compilation.compiler))
      return pipeline.scriptsFor(
        entries.map((entry) => chunks.realmOf(entry)),
        targets,
        chunks.coreJsImports
      );
    const script = await pipeline.project.completeScript(targets, featuresAskedBy(chunks.coreJsImports));
    return entries.map(() => pipeline.count(script));
  }

  /** A chunk that loads before the entry runs no module yet, but it has some code of its own. */
  private async prepare(chunk: WebpackChunk): Promise<void> {
    const { chunks, compilation, pipeline, targets } = this;
    if (this.prepared.has(chunk.id)) return;
    this.prepared.add(chunk.id);
    const features = chunk.hasRuntime() ? await pipeline.featuresOf(chunks.filesOf(chunk), targets) : [];
    if (/\bglobalThis\b/.test(compilation.outputOptions.globalObject ?? '')) features.push('global-this/value');
    const early = features.filter((id) => !isUsedOnlyByModules(id));
    const { code } = pipeline.count(await pipeline.project.exactScript(early, targets));
    if (code) this.prepend(chunk, code);
  }

  /** Everything that the edits to a chunk depend on. Its hash is computed before they are made. */
  private inputsOf(chunk: WebpackChunk): string {
    const { fingerprint } = this.pipeline.project;
    if (!this.dialect.isEntry(chunk)) return chunk.canBeInitial() ? fingerprint : '';
    const sources = this.chunks.sourcesLoadedBy(chunk).map(({ code }) => hashOf(code!()));
    return hashOf(fingerprint, featuresAskedBy(this.chunks.coreJsImports), sources.sort());
  }

  private prepend(chunk: WebpackChunk, statement: string): void {
    const { chunks, compilation, dialect } = this;
    const { RawSource, ReplaceSource } = dialect.sources;
    const [name] = chunks.scriptNamesOf(chunk);
    const code = chunks.codeOf(name);
    const prologue = prologueFor(code, statement);
    dialect.editAsset(name, (source) => {
      if (this.areMapsWritten) return new RawSource(withPrologue(code, prologue));
      const edited = new ReplaceSource(source);
      edited.insert(prologue.offset, prologue.text);
      return edited;
    });
    const map = name.replace(/(?=\?|$)/, '.map');
    if (this.areMapsWritten && compilation.assets[map])
      dialect.editAsset(map, (source) => new RawSource(shiftMapText(source.source().toString(), prologue.line)));
  }
}
