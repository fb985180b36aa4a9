import { inOrder, recordOf } from '../catalog';
import { UsageError } from '../errors';
import { isPolyfillScript } from '../banner';
import { featuresLacking, namesOf, type Target } from '../targets/targets';
import { findFiles } from './files';
import { readSource } from './read';
import { type Gap, hasGap } from './gaps';
import { lineFinder } from '../syntax/lines';
import { packageFor } from './remedies';
import { scanSource } from './source';
import { featuresUsed, gapsFilled, needsThatCount, type Usage } from './usage';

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
  /** What the code uses and the targets lack, but esfill cannot give. `package` names one that can. */
  unsupported: (Finding & Pick<Gap, 'name' | 'kind'> & { package?: string })[];
  /** A line for each file that could not be scanned. */
  errors: string[];
}

export interface Scanned {
  file: string;
  usage: Usage;
  lineAt: (offset: number) => number;
}

function placesOf(files: Scanned[], usesIn: (usage: Usage) => { offsets: number[] }[]): Place[] {
  return files.flatMap(({ file, usage, lineAt }) => {
    const lines = new Set(usesIn(usage).flatMap(({ offsets }) => offsets.map(lineAt)));
    return [...lines].sort((a, b) => a - b).map((line) => ({ file, line }));
  });
}

function featuresIn(files: Scanned[], targets: Target[]): Report['features'] {
  const lacking = featuresLacking(targets);
  const parts = files.map(({ usage }) => usage);
  const counts = needsThatCount(parts);
  const usesOf = (id: string | undefined): Place[] =>
    placesOf(files, ({ needs }) => needs.filter((need) => need.id === id && counts(need)));
  return inOrder(featuresUsed(parts))
    .filter((id) => lacking.has(id))
    .map((id) => {
      const uses = usesOf(id);
      return { id, targets: lacking.get(id)!, uses: uses.length ? uses : usesOf(recordOf(id).comesWith) };
    });
}

function gapsIn(files: Scanned[], targets: Target[]): Report['unsupported'] {
  const parts = files.map(({ usage }) => usage);
  const isFilled = gapsFilled(parts);
  const open = parts
    .flatMap(({ gaps }) => gaps)
    .filter((gap) => !isFilled(gap) && targets.some((target) => hasGap(target, gap)));
  return [...new Map(open.map(({ name, kind }) => [name, kind]))].map(([name, kind]) => {
    const uses = new Set(open.filter((gap) => gap.name === name));
    return {
      name,
      kind,
      package: packageFor(name),
      targets: namesOf(targets.filter((target) => [...uses].some((gap) => hasGap(target, gap)))),
      uses: placesOf(files, ({ gaps }) => gaps.filter((gap) => uses.has(gap))),
    };
  });
}

export const reportOn = (files: Scanned[], targets: Target[]): Omit<Report, 'errors'> => ({
  features: featuresIn(files, targets),
  unsupported: gapsIn(files, targets),
});

export function scanPaths(
  paths: string[],
  targets: Target[],
  onProgress?: (file: string, index: number, count: number) => void
): Report {
  const scanned: Scanned[] = [];
  const errors: string[] = [];
  findFiles(paths).forEach((file, index, files) => {
    onProgress?.(file, index, files.length);
    try {
      const text = readSource(file);
      // A polyfill script from an earlier build refers to its own features, so it is not scanned.
      if (!isPolyfillScript(text)) scanned.push({ file, usage: scanSource(text, file), lineAt: lineFinder(text) });
    } catch (error) {
      errors.push(error instanceof UsageError ? error.message : `${file}: ${(error as Error).message}`);
    }
  });
  return { ...reportOn(scanned, targets), errors };
}
