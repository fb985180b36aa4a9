// Handles one build: makes the scripts for its realms, and collects its warnings and summary.
import { isOfCoreJs } from '../core-js/entries';
import { type CoreJsImport, featuresAskedBy } from '../core-js/imports';
import { describeUnmatched } from '../core-js/unmatched';
import { LIBRARY_BUILD } from '../gaps/acceptance';
import { type Chunk, fileOf, type Realm, scriptNameOf } from '../project/chunk';
import type { Project, Script } from '../project/project';
import { requestsOf } from '../scan/program';
import { areModern, asWorker, NO_USAGE, type Usage } from '../scan/usage';
import { costliestFirst, type Costs, gzippedLength } from '../script/size';
import { everythingFor } from '../targets/host-marks';
import { idsLacking, type Target } from '../targets/targets';
import { UsageError } from '../util/errors';
import { shortPath } from '../util/files';
import { listed } from '../util/format';
import { GapWarnings } from './gap-warnings';

/** The messages do not name the plugin, because most bundlers add that themselves. */
export interface Outcome {
  summary: string;
  warnings: string[];
  errors: string[];
}

const FEATURES_NAMED = 3;

function summaryOf(scripts: Script[]): string {
  const costs: Costs = {};
  for (const script of scripts)
    for (const id of [...script.features, ...script.extras]) costs[id] = (costs[id] ?? 0) + (script.costs[id] ?? 0);
  const features = costliestFirst(costs);
  const bytes = scripts.map(({ code }) => gzippedLength(code));
  return features.length
    ? `added ${listed(features, FEATURES_NAMED)} (${bytes.join(' + ')} bytes gzipped)`
    : 'added no feature (0 bytes)';
}

/** A polyfill refers to missing names on purpose, but it has to parse. */
const asPolyfill = ({ provides, gaps }: Usage): Usage => ({
  ...NO_USAGE,
  provides,
  gaps: gaps.filter(({ kind }) => kind === 'syntax'),
});

export class Pipeline {
  private readonly explanations: string[] = [];
  private readonly scripts = new Map<string, Script>();
  private readonly usages = new WeakMap<Chunk, Promise<Usage>>();
  private readonly gaps: GapWarnings;
  private readonly warnings = new Set<string>();
  /** The parts of core-js that the build imports but no longer gets. */
  private readonly lost = new Set<string>();

  constructor(readonly project: Project) {
    this.gaps = new GapWarnings(project);
  }

  /** The script for each realm of one output, with the features that it uses or imports from core-js. */
  async scriptsFor(realms: Realm[], targets: Target[], imports: CoreJsImport[] = []): Promise<Script[]> {
    const files = realms.map((realm) => realm.flatMap(({ modules }) => modules.map(fileOf)));
    const realmsOfImports = imports.map(({ reachedFrom }) =>
      files.map((each) => each.some((file) => reachedFrom.has(file)))
    );
    this.noteUnmatched(imports);
    const scripts = [];
    for (const [index, realm] of realms.entries()) {
      // An import that cannot be traced to a realm counts for all.
      const asked = imports.filter((_, each) => realmsOfImports[each][index] || !realmsOfImports[each].includes(true));
      scripts.push(this.count(await this.scriptFor(realm, targets, featuresAskedBy(asked))));
      if (targets.length && !imports.some(({ unmatched }) => unmatched?.isKept)) this.noteCoreJs(realm);
    }
    return scripts;
  }

  /** The features that these chunks use. */
  async featuresOf(realm: Realm, targets: Target[]): Promise<string[]> {
    const usages = await this.usagesOf(realm, targets);
    return usages ? requestsOf(usages, targets) : everythingFor(targets);
  }

  /** Adds a script to the summary. */
  count(script: Script): Script {
    if (script.code) this.scripts.set(script.code, script);
    return script;
  }

  warn(message: string): void {
    this.warnings.add(message);
  }

  /** Call this when a library's entry has been given a script. */
  warnOfLibrary(): void {
    if (!this.project.acceptance.accepts({ name: LIBRARY_BUILD }))
      this.warn(
        "this build is a library, and its polyfills will patch its users' globals. To leave those alone, use the method " +
          `usage-pure of esfill-tools/babel instead of this plugin. To keep the polyfills, add '${LIBRARY_BUILD}' to the option accept`
      );
  }

  finish(): Outcome {
    const { options, notices, root } = this.project;
    this.project.acceptance.requireKnownPackages(root);
    const unreached = this.project.workers.takeWarnings();
    if (!this.project.acceptance.accepts({ name: 'unreached-worker' }))
      for (const warning of unreached) this.warn(warning);
    const warnings = [...notices, ...this.warnings];
    const { messages } = this.gaps;
    const [blanks, others] = [true, false].map((each) =>
      messages.filter(({ isOfSyntax }) => isOfSyntax === each).map(({ text }) => text)
    );
    const failures = [...others, ...this.lost];
    const summary = [summaryOf([...this.scripts.values()]), ...this.explanations].join('\n\n');
    return options.check
      ? { summary, warnings, errors: [...blanks, ...failures] }
      : { summary, warnings: [...blanks, ...warnings, ...failures], errors: [] };
  }

  private async scriptFor(realm: Realm, targets: Target[], imported: string[]): Promise<Script> {
    const { project } = this;
    const usages = await this.usagesOf(realm, targets);
    if (!usages) return project.script([...everythingFor(targets), ...imported], targets, false, project.extras.all);
    // A browser may run an entry without ever loading the chunks that it imports later, so only the entries count.
    const isModern = areModern(usages.filter((_, index) => realm[index].isEntry));
    const script = await project.scriptOfScan(
      realm[0].isWorker ? asWorker(usages) : usages,
      targets,
      isModern,
      imported
    );
    if (project.options.why && script.code) {
      const { explainRealm } = await import('./why');
      this.explanations.push(await explainRealm(project, realm, script, targets));
    }
    return script;
  }

  /** Returns nothing if a chunk exceeds the scan's limits. */
  private async usagesOf(realm: Realm, targets: Target[]): Promise<Usage[] | undefined> {
    if (!this.project.serves(targets)) return [];
    try {
      const usages = await Promise.all(realm.map((chunk) => this.usageOf(chunk)));
      await this.gaps.check(realm, usages, targets);
      if (idsLacking(targets).length) realm.forEach((chunk, index) => this.project.workers.note(chunk, usages[index]));
      return usages;
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      this.warn(`${error.message}. Its entry gets everything that the targets lack`);
      return undefined;
    }
  }

  private usageOf(chunk: Chunk): Promise<Usage> {
    if (!this.usages.has(chunk)) {
      const usage = this.project.scans.of(chunk.code, scriptNameOf(chunk));
      this.usages.set(chunk, chunk.isPolyfill ? usage.then(asPolyfill) : usage);
    }
    return this.usages.get(chunk)!;
  }

  private noteUnmatched(imports: CoreJsImport[]): void {
    for (const { importer, unmatched } of imports)
      if (unmatched)
        (unmatched.isKept ? this.warnings : this.lost).add(
          `${shortPath(this.project.root, importer)}: ${describeUnmatched(unmatched)}`
        );
  }

  private noteCoreJs(realm: Realm): void {
    const chunk = realm.find(({ modules }) => modules.map(fileOf).some(isOfCoreJs));
    const remedy = this.project.coreJs
      ? 'it is imported by a path or under another name'
      : 'set replaceCoreJs to leave it out';
    if (chunk) this.warn(`core-js is in ${chunk.name} too; ${remedy}`);
  }
}
