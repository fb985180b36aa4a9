// Runs the five steps on a bundler's output, and collects the warnings and the summary of one build.
import { isOfCoreJs } from '../core-js/entries';
import { featuresImportedBy } from '../core-js/imports';
import { describeUnmatched } from '../core-js/unmatched';
import { LIBRARY_BUILD } from '../gaps/acceptance';
import { checkGaps } from '../gaps/check';
import type { GapUse } from '../gaps/gaps';
import { findingsOf, type PlacedFailure } from '../gaps/report';
import type { Project } from '../project/project';
import { areModern, asWorker } from '../scan/usage';
import { ModuleSources } from '../sources/modules';
import { idsLacking, type Target } from '../targets/targets';
import { memoize } from '../util/collections';
import { UsageError } from '../util/errors';
import { fileOfModule, shortPath } from '../util/files';
import { explain } from '../why/explain';
import { formatExplanation } from '../why/format';
import { scopeOfChunks } from './check-gaps';
import { lowerFiles } from './lower';
import { OF_LIBRARY, type Problems, problemsOf, summaryOf } from './messages';
import { placeScript } from './place';
import type { BundlerOutput, Chunk, Realm } from './realms';
import { scanChunk, type ScannedChunk } from './scan';
import { type Script, scriptFor, type ScriptRequest } from './select';

export interface RunOptions<File> {
  targets: Target[];
  /** The targets of the option `lower`, if they are others. */
  loweringTargets?: Target[];
  /** Hot updates may bring any code, so nothing is scanned, and each entry gets all that the targets lack. */
  isHot?: boolean;
  /** Returns true if the adapter will give the realm its script in another way. */
  takeOver?(realm: Realm<File>, script: Script): boolean | Promise<boolean>;
}

export class Pipeline {
  private readonly scripts = new Map<string, Script>();
  private readonly explanations = new Set<string>();
  private readonly failures: PlacedFailure<string>[] = [];
  private readonly warnings = new Set<string>();
  /** The parts of core-js that the build imports but no longer gets. */
  private readonly lost = new Set<string>();
  private readonly sources: ModuleSources;
  private hasRun = false;

  constructor(readonly project: Project) {
    this.sources = new ModuleSources(project);
  }

  /** Returns the realms whose entries it has given a script. */
  async run<File extends Chunk>(output: BundlerOutput<File>, options: RunOptions<File>): Promise<Realm<File>[]> {
    const { targets, loweringTargets = targets, isHot, takeOver } = options;
    const { realms, coreJsImports = [] } = output;
    await lowerFiles(output, this.project.loweringFor(loweringTargets));

    const imported = featuresImportedBy(
      realms.map(({ chunks }) => chunks.flatMap(filesIn)),
      coreJsImports
    );
    const polyfilled = [];
    for (const [index, realm] of realms.entries()) {
      const files = isHot ? undefined : await this.scan(realm.chunks, targets);
      if (files) await this.checkGaps(files, targets);
      const request = { targets, features: imported[index], isForDevelopment: isHot, ...codeOf(files) };
      const script = await this.scriptFor(request);
      if (files && script.code && this.project.options.why) await this.explain(files, script);
      if (!script.code || (await takeOver?.(realm, script))) continue;
      placeScript(output, script.code, realm.entries);
      polyfilled.push(realm);
    }
    if (!isHot) this.noteCoreJs(output, targets);
    return polyfilled;
  }

  /** Returns nothing if a chunk exceeds the scan's limits. A chunk is scanned once, before it gets any script. */
  async scan(chunks: Chunk[], targets: Target[]): Promise<ScannedChunk[] | undefined> {
    try {
      return this.project.serves(targets) ? await Promise.all(chunks.map(this.scanOnce)) : [];
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      this.warn(`${error.message}. Its entry gets everything that the targets lack`);
      return undefined;
    }
  }

  /** Makes a script, and counts it in the summary. */
  async scriptFor(request: ScriptRequest): Promise<Script> {
    const script = await scriptFor(this.project, request);
    this.hasRun = true;
    if (script.code) this.scripts.set(script.code, script);
    return script;
  }

  warn(message: string): void {
    this.warnings.add(message);
  }

  /** Call this when a library's entry has been given a script. */
  warnOfLibrary(): void {
    if (!this.project.acceptance.accepts({ name: LIBRARY_BUILD })) this.warn(OF_LIBRARY);
  }

  finish(): Problems & { summary: string } {
    const { options, notices, root, acceptance, workers } = this.project;
    acceptance.requireKnownPackages(root);
    for (const warning of workers.takeWarnings())
      if (!acceptance.accepts({ name: 'unreached-worker' })) this.warn(warning);
    const unused = this.hasRun ? this.project.extras.noticesOfUnused() : [];
    const gaps = findingsOf(this.failures, this.project.gapOptionsFor());
    return {
      summary: [summaryOf([...this.scripts.values()]), ...this.explanations].join('\n\n'),
      ...problemsOf(gaps, options.check, [...notices, ...this.warnings, ...unused], [...this.lost]),
    };
  }

  private readonly scanOnce = memoize((chunk: Chunk) => scanChunk(this.project, chunk));

  /** Realms share chunks, and looking through a chunk's modules takes time. */
  private readonly placesIn = memoize(({ name, modules }: Chunk) =>
    memoize((use: GapUse) => this.sources.placesOf(use, name, modules))
  );

  private async checkGaps(files: ScannedChunk[], targets: Target[]): Promise<void> {
    const { acceptance, workers } = this.project;
    for (const { file, ...failure } of checkGaps(scopeOfChunks(files), this.project.gapOptionsFor(targets)))
      if (!acceptance.accepts(failure.use))
        this.failures.push({ ...failure, places: await this.placesIn(file.chunk)(failure.use) });
    if (idsLacking(targets).length)
      for (const { chunk, usage } of files) workers.note(chunk.name, chunk.modules, usage);
  }

  private async explain(files: ScannedChunk[], { selection }: Script): Promise<void> {
    const modules = files.flatMap(({ chunk }) => chunk.modules);
    const sources = await Promise.all(modules.map((module) => this.sources.sourceOf(module)));
    const explanation = await explain(
      files,
      selection,
      sources.filter((source) => !!source)
    );
    this.explanations.add(`${files[0].file}: ${formatExplanation(explanation)}`);
  }

  private noteCoreJs({ realms, coreJsImports = [] }: BundlerOutput<Chunk>, targets: Target[]): void {
    const { root, coreJs } = this.project;
    for (const { importer, unmatched } of coreJsImports)
      if (unmatched)
        (unmatched.isKept ? this.warnings : this.lost).add(
          `${shortPath(root, importer)}: ${describeUnmatched(unmatched)}`
        );
    if (!targets.length || coreJsImports.some(({ unmatched }) => unmatched?.isKept)) return;
    const remedy = coreJs ? 'it is imported by a path or under another name' : 'set replaceCoreJs to leave it out';
    for (const { chunks } of realms) {
      const chunk = chunks.find((each) => filesIn(each).some(isOfCoreJs));
      if (chunk) this.warn(`core-js is in ${chunk.name} too; ${remedy}`);
    }
  }
}

const filesIn = ({ modules }: Chunk): string[] => modules.map(({ id }) => fileOfModule(id));

function codeOf(files: ScannedChunk[] | undefined): Pick<ScriptRequest, 'usages' | 'isModern'> {
  if (!files) return { usages: 'unknown' };
  const usages = files.map(({ usage }) => usage);
  // A browser may run an entry without ever loading the chunks that it imports later, so only the entries count.
  const isModern = areModern(usages.filter((_, index) => files[index].chunk.isEntry));
  return { usages: files[0]?.chunk.isWorker ? asWorker(usages) : usages, isModern };
}
