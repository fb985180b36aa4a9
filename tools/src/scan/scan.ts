import { inOrder, recordOf } from '../catalog';
import { UsageError } from '../errors';
import { isPolyfillScript } from '../script/banner';
import { featuresLacking, namesOf, type Target } from '../targets/targets';
import { findFiles, readSource } from './files';
import { type Gap, hasGap } from './gaps';
import { lineFinder } from './parse';
import { scanSource } from './source';
import { featuresUsed, type Usage } from './usage';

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
  /** What the code uses and the targets lack, but esfill cannot give. */
  unsupported: (Finding & Pick<Gap, 'name' | 'kind'>)[];
  /** A line for each file that could not be scanned. */
  errors: string[];
}

interface Scanned {
  file: string;
  usage: Usage;
  lineAt: (offset: number) => number;
}

function placesOf(files: Scanned[], offsetsIn: (usage: Usage) => number[] | undefined): Place[] {
  return files.flatMap(({ file, usage, lineAt }) =>
    [...new Set(offsetsIn(usage)?.map(lineAt))].sort((a, b) => a - b).map((line) => ({ file, line }))
  );
}

function featuresIn(files: Scanned[], targets: Target[]): Report['features'] {
  const lacking = featuresLacking(targets);
  return inOrder(featuresUsed(files.map(({ usage }) => usage)))
    .filter((id) => lacking.has(id))
    .map((id) => {
      const named = placesOf(files, ({ features, companions }) => features.get(id) ?? companions.get(id));
      const uses = named.length ? named : placesOf(files, ({ features }) => features.get(recordOf(id).comesWith!));
      return { id, targets: lacking.get(id)!, uses };
    });
}

function gapsIn(files: Scanned[], targets: Target[]): Report['unsupported'] {
  return [...new Map(files.flatMap(({ usage }) => [...usage.gaps])).values()]
    .map((gap) => ({
      name: gap.name,
      kind: gap.kind,
      targets: namesOf(targets.filter((target) => hasGap(target, gap))),
      uses: placesOf(files, ({ gaps }) => gaps.get(gap.name)?.offsets),
    }))
    .filter((gap) => gap.targets.length);
}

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
      // What an earlier build left in the folder would ask for itself.
      if (!isPolyfillScript(text)) scanned.push({ file, usage: scanSource(text, file), lineAt: lineFinder(text) });
    } catch (error) {
      errors.push(error instanceof UsageError ? error.message : `${file}: ${(error as Error).message}`);
    }
  });
  return { features: featuresIn(scanned, targets), unsupported: gapsIn(scanned, targets), errors };
}
