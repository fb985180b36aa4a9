import { idOf, inOrder, recordOf } from '../catalog/catalog';
import { type Fills, tooEarlyIn, type Use, type Verdict, verdictIn } from '../gaps/check';
import { builtInGap, lacks } from '../gaps/gaps';
import type { Settings } from '../gaps/remedies';
import { type GapFinding, GapReport } from '../gaps/report';
import { isCompiled } from '../scan/file-types';
import { needsThatCount, requestsOf } from '../scan/program';
import { readSource } from '../scan/read';
import { scanSource } from '../scan/source';
import { areModern, type Usage } from '../scan/usage';
import { isPolyfillScript } from '../script/banner';
import { type Locator, locatorFor } from '../source-maps/locate';
import { featuresLacking, namesOf, type Target } from '../targets/targets';
import { UsageError } from '../util/errors';
import { findFiles } from './find-files';

export interface Place {
  file: string;
  line: number;
}

export interface Finding {
  /** The targets that lack it. */
  targets: string[];
  uses: Place[];
}

export interface Report {
  /** What the code uses, the targets lack, and esfill has. */
  features: (Finding & { id: string })[];
  /** The same features as `buildScript` takes them, with only those parts that the code asks for. */
  requests: string[];
  /** Whether each file is a script or a module that needs an engine with the syntax of ES2015. */
  isModern: boolean;
  /** What the code uses and the targets lack, but the script does not give. */
  unsupported: GapFinding<Place>[];
  /** A line for each file that could not be scanned. */
  errors: string[];
}

export interface ScannedFile {
  file: string;
  text: string;
  usage: Usage;
  locate: Locator;
}

function placesOf(files: ScannedFile[], usesIn: (file: ScannedFile) => { offsets: number[] }[]): Place[] {
  return files.flatMap((scanned) => {
    const offsets = usesIn(scanned).flatMap((use) => use.offsets);
    const positions = offsets.sort((a, b) => a - b).map(scanned.locate);
    return [...new Map(positions.map(({ file, line }) => [`${line} ${file}`, { file, line }])).values()];
  });
}

export function featuresIn(files: ScannedFile[], targets: Target[]): Pick<Report, 'features' | 'requests'> {
  const lacking = featuresLacking(targets);
  const parts = files.map(({ usage }) => usage);
  const counts = needsThatCount(parts, targets);
  const usesOf = (id: string | undefined): Place[] =>
    placesOf(files, ({ usage }) => usage.needs.filter((need) => need.id === id && counts(need)));
  const requests = requestsOf(parts, targets).filter((request) => !targets.length || lacking.has(idOf(request)));
  const features = inOrder(requests.map(idOf)).map((id) => {
    const uses = usesOf(id);
    return { id, targets: lacking.get(id) ?? [], uses: uses.length ? uses : usesOf(recordOf(id).comesWith) };
  });
  return { features, requests: requests.sort() };
}

/** Where the code asks for these gaps, which its script fills. */
export function filledIn(files: ScannedFile[], names: string[], targets: Target[]): Report['features'] {
  return names.map((id) => ({
    id,
    targets: namesOf(targets.filter((target) => lacks(target, builtInGap(id)!))),
    uses: placesOf(files, ({ usage }) => usage.wants.filter(({ name }) => name === id)),
  }));
}

/** What the user's options say about gaps. */
export interface GapPolicy extends Settings {
  fills?: Fills;
  accepts?: (gap: Use, file: string) => boolean;
}

/** The gaps of scanned files, at the places that their source maps give. */
export class GapsInFiles {
  private readonly report: GapReport<Place>;

  constructor(private readonly policy: GapPolicy) {
    this.report = new GapReport(policy);
  }

  add(file: ScannedFile, verdict: Verdict, isTooEarly = false): void {
    for (const gap of file.usage.gaps) {
      const targets = verdict(gap);
      const places = targets.length ? placesOf([file], () => [gap]) : [];
      this.report.add(
        gap,
        targets,
        places.filter((place) => !this.policy.accepts?.(gap, place.file)),
        isTooEarly
      );
    }
  }

  get findings(): Report['unsupported'] {
    return this.report.findings;
  }
}

/** Reports on files that form one program. */
export function reportOn(files: ScannedFile[], targets: Target[], policy: GapPolicy = {}): Omit<Report, 'errors'> {
  const usages = files.map(({ usage }) => usage);
  const gaps = new GapsInFiles(policy);
  const verdict = verdictIn(usages, targets, policy.fills);
  for (const file of files) {
    gaps.add(file, verdict);
    // The order of the files is not known, so a polyfill in any other is assumed to be in time.
    const others = (): Usage[] => usages.filter((usage) => usage !== file.usage);
    const tooEarly = tooEarlyIn([file.usage], targets, policy.fills);
    gaps.add(file, (use) => tooEarly(use, others), true);
  }
  return {
    ...featuresIn(files, targets),
    // Other kinds of file are compiled before they run, perhaps to ES5.
    isModern: areModern(usages) && files.every(({ file }) => !isCompiled(file)),
    unsupported: gaps.findings,
  };
}

export type Progress = (file: string, index: number, count: number) => void;

export function scanFiles(paths: string[], onProgress?: Progress): { scanned: ScannedFile[]; errors: string[] } {
  const scanned: ScannedFile[] = [];
  const errors: string[] = [];
  findFiles(paths).forEach((file, index, files) => {
    onProgress?.(file, index, files.length);
    try {
      const text = readSource(file);
      // A polyfill script from an earlier build refers to its own features, so it is not scanned.
      if (!isPolyfillScript(text))
        scanned.push({ file, text, usage: scanSource(text, file), locate: locatorFor(file, text) });
    } catch (error) {
      errors.push(error instanceof UsageError ? error.message : `${file}: ${(error as Error).message}`);
    }
  });
  return { scanned, errors };
}

export function scanPaths(paths: string[], targets: Target[], onProgress?: Progress): Report {
  const { scanned, errors } = scanFiles(paths, onProgress);
  return { ...reportOn(scanned, targets), errors };
}
