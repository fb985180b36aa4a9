// One build: the scripts for its realms, and what there is to say of them.
import { gzipSync } from 'node:zlib';
import { inOrder } from '../catalog';
import { describeUnmatched, type Unmatched } from '../core-js/unmatched';
import { listed, UsageError } from '../errors';
import { type Gap, hasGap, REMEDIES } from '../scan/gaps';
import { featuresUsed, type Usage } from '../scan/usage';
import { everythingFor, namesOf, summarizeTargets, type Target } from '../targets/targets';
import type { Project, Script } from './project';
import { type Chunk, fileOf, isOfCoreJs, type Realm, scriptNameOf } from './realm';
import { shortPath, sourcesOf } from './sources';

/** The messages do not name the plugin, as most bundlers do that. */
export interface Outcome {
  summary: string;
  warnings: string[];
  errors: string[];
}

export class Build {
  private readonly scripts = new Map<string, Script>();
  private readonly gaps = new Map<string, { gap: Gap; targets: string[]; places: Set<string> }>();
  private readonly checked = new Set<string>();
  private readonly warnings = new Set<string>();

  constructor(private readonly project: Project) {}

  /** The script for each realm of one output. */
  async scriptsFor(realms: Realm[], targets: Target[]): Promise<string[]> {
    const files = realms.map((realm) => new Set(realm.flatMap(({ modules }) => modules.map(fileOf))));
    const scripts = [];
    for (const [index, realm] of realms.entries()) {
      // A module with nothing but imports is in no chunk, and so counts for every realm.
      const asked = this.project.coreJs?.featuresOf(
        (file) => files[index].has(file) || !files.some((set) => set.has(file))
      );
      scripts.push(
        this.count(await this.project.script([...this.featuresOf(realm, targets), ...(asked ?? [])], targets))
      );
      if (targets.length && [...files[index]].some(isOfCoreJs)) this.noteCoreJs(realm);
    }
    return scripts;
  }

  count(script: Script): string {
    if (script.code) this.scripts.set(script.code, script);
    return script.code;
  }

  warn(message: string): void {
    this.warnings.add(message);
  }

  private featuresOf(realm: Realm, targets: Target[]): Iterable<string> {
    if (!targets.length) return [];
    try {
      return featuresUsed(
        realm.map((chunk) => this.noteGaps(chunk, this.project.scan(chunk.code, scriptNameOf(chunk)), targets))
      );
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      this.warn(`${error.message}. Its entry gets all that the targets lack`);
      return everythingFor(targets);
    }
  }

  private noteGaps(chunk: Chunk, usage: Usage, targets: Target[]): Usage {
    if (this.checked.has(chunk.code)) return usage;
    this.checked.add(chunk.code);
    for (const gap of usage.gaps.values()) {
      const lacking = namesOf(targets.filter((target) => hasGap(target, gap)));
      if (!lacking.length || this.project.isAccepted(gap)) continue;
      const places = [...(this.gaps.get(gap.name)?.places ?? []), ...sourcesOf(gap, chunk, this.project)];
      if (places.length) this.gaps.set(gap.name, { gap, targets: lacking, places: new Set(places) });
    }
    return usage;
  }

  private noteCoreJs(realm: Realm): void {
    // What is left to core-js has a warning of its own.
    if ([...(this.project.coreJs?.unmatched.values() ?? [])].some(({ isKept }) => isKept)) return;
    const remedy = this.project.coreJs
      ? 'it is imported by a path or under another name'
      : 'set replaceCoreJs to leave it out';
    const chunk = realm.find(({ modules }) => modules.map(fileOf).some(isOfCoreJs))!;
    this.warn(`core-js is in ${chunk.name} too; ${remedy}`);
  }

  private describe(unmatched: Unmatched & { importer: string }): string {
    return `${shortPath(this.project.root, unmatched.importer)}: ${describeUnmatched(unmatched)}`;
  }

  finish(): Outcome {
    const { options, notices, coreJs } = this.project;
    const gaps = [...this.gaps.values()].map(
      ({ gap, targets, places }) =>
        `${listed([...places], 3)}: ${gap.name} is lacking in ${summarizeTargets(targets)}, and ${gap.kind === 'syntax' ? 'it ' : ''}${REMEDIES[gap.kind]}`
    );
    const unmatched = [...(coreJs?.unmatched.values() ?? [])].filter(({ importer }) => !isOfCoreJs(importer));
    const lost = unmatched.filter(({ isKept }) => !isKept).map((each) => this.describe(each));
    const kept = unmatched.filter(({ isKept }) => isKept).map((each) => this.describe(each));
    const warnings = [...notices, ...this.warnings, ...kept];

    const scripts = [...this.scripts.values()];
    const features = inOrder(scripts.flatMap((script) => script.features));
    const bytes = scripts.map(({ code }) => gzipSync(code, { level: 9 }).length);
    const summary = features.length
      ? `added ${listed(features, 6)} (${bytes.join(' + ')} bytes gzipped)`
      : 'added no feature (0 bytes)';
    return options.check
      ? { summary, warnings, errors: [...gaps, ...lost] }
      : { summary, warnings: [...warnings, ...gaps, ...lost], errors: [] };
  }
}
