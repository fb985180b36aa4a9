// The gaps of a site. A polyfill that one page has does not help another.
import { GapsInFiles, type Report } from '../commands/scan';
import { tooEarlyIn, type Verdict, verdictIn } from '../gaps/check';
import { gapsOfTags } from '../gaps/script-tags';
import type { Project } from '../project/project';
import { NO_USAGE, type Usage } from '../scan/usage';
import { positionFinder } from '../syntax/lines';
import { groupBy } from '../util/collections';
import type { Code } from './code';
import type { Document } from './documents';
import type { Loads } from './loads';
import type { Realms } from './realms';
import { startUpOf, withImports } from './start-up-order';

export class SiteGaps {
  private readonly gaps: GapsInFiles;
  /** By script, the verdicts of the realms that can be shown to run it. */
  private readonly verdicts = new Map<Code, Verdict[]>();

  constructor(
    private readonly loads: Loads,
    private readonly realms: Realms,
    private readonly project: Project
  ) {
    this.gaps = new GapsInFiles(project.gapPolicy);
  }

  find(pages: Document[], workers: Code[]): Report['unsupported'] {
    const { gaps, loads, realms } = this;
    for (const page of pages) this.checkTags(page);
    this.judge(
      pages,
      (page) => realms.usageWithin(page),
      (group) => realms.codeOfPages(group)
    );
    this.judge(
      workers,
      (worker) => realms.ofWorker(worker).usages[0],
      (group) => realms.codeFrom(group)
    );
    // It is not known which page loads any other script, so a polyfill on any page counts for it.
    const ofAnyPage = [this.verdictOf(realms.ofAnyPage.usages)];
    for (const script of loads.all)
      gaps.add(script, (use) => (this.verdicts.get(script) ?? ofAnyPage).flatMap((verdict) => verdict(use)));

    // Following each page's imports takes time, and few sites have a use that could be too early.
    const suspects = this.tooEarlyAmong(loads.all);
    if (loads.all.some(({ usage }) => usage.gaps.some((use) => suspects(use, () => []).length))) {
      for (const page of pages) this.checkOrder(startUpOf(page, loads));
      for (const worker of workers) this.checkOrder(withImports([worker], loads));
    }
    return gaps.findings;
  }

  private verdictOf(usages: Usage[]): Verdict {
    return verdictIn(usages, this.project.targets, this.project.extras.fills);
  }

  private tooEarlyAmong(scripts: Code[]): ReturnType<typeof tooEarlyIn> {
    return tooEarlyIn(
      scripts.map(({ usage }) => usage),
      this.project.targets,
      this.project.extras.fills
    );
  }

  /** Realms that define the same names have the same gaps, so they are gone through together. */
  private judge<Start>(starts: Start[], usageOf: (start: Start) => Usage, codeOf: (starts: Start[]) => Code[]): void {
    for (const group of groupBy(starts, (start) => usageOf(start).provides.join()).values()) {
      const verdict = this.verdictOf([usageOf(group[0])]);
      for (const script of codeOf(group)) this.verdicts.set(script, [...(this.verdicts.get(script) ?? []), verdict]);
    }
  }

  private checkTags({ name, text, parsed }: Document): void {
    const [file, usage] = [this.loads.folder.pathOf(name), { ...NO_USAGE, gaps: gapsOfTags(parsed.scripts) }];
    this.gaps.add(
      { file, text, usage, locate: (offset) => ({ file, ...positionFinder(text)(offset) }) },
      this.verdictOf([])
    );
  }

  private checkOrder(order: Code[]): void {
    const tooEarly = this.tooEarlyAmong(order);
    order.forEach((script, index) =>
      this.gaps.add(script, (use) => tooEarly(use, () => order.slice(0, index).map(({ usage }) => usage)), true)
    );
  }
}
