import { companionsOf, inOrder, recordOf } from '../catalog';
import { UsageError } from '../errors';
import { featuresLacking, namesOf, type Target } from '../targets/targets';
import { findFiles, readSource } from './files';
import { type Gap, hasGap } from './gaps';
import { lineFinder } from './parse';
import { findUsage } from './usage';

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

export function scanPaths(
  paths: string[],
  targets: Target[],
  onProgress?: (file: string, index: number, count: number) => void
): Report {
  const lacking = featuresLacking(targets);
  const features = new Map<string, Report['features'][number]>();
  const gaps = new Map<string, Report['unsupported'][number]>();
  const errors: string[] = [];

  function scanFile(file: string): void {
    const code = readSource(file);
    const usage = findUsage(code, file);
    const lineAt = lineFinder(code);
    function record<T extends Finding>(table: Map<string, T>, key: string, fresh: T, offsets: number[]): void {
      if (!fresh.targets.length) return;
      const { uses } = table.get(key) ?? table.set(key, fresh).get(key)!;
      for (const line of [...new Set(offsets.map(lineAt))].sort((a, b) => a - b)) uses.push({ file, line });
    }

    for (const [used, offsets] of usage.features) {
      // Such a method's name proves nothing: an array's has it too. Its objects may go anywhere, so all come with them.
      if (recordOf(used).comesWith) continue;
      for (const id of [used, ...companionsOf(used)])
        record(features, id, { id, targets: lacking.get(id) ?? [], uses: [] }, offsets);
    }
    for (const gap of usage.gaps.values()) {
      const names = namesOf(targets.filter((target) => hasGap(target, gap)));
      record(gaps, gap.name, { name: gap.name, kind: gap.kind, targets: names, uses: [] }, gap.offsets);
    }
  }

  findFiles(paths).forEach((file, index, files) => {
    onProgress?.(file, index, files.length);
    try {
      scanFile(file);
    } catch (error) {
      errors.push(
        error instanceof UsageError
          ? error.message
          : `${file}: ${error instanceof RangeError ? 'is nested too deeply to scan' : (error as Error).message}`
      );
    }
  });
  return { features: inOrder(features.keys()).map((id) => features.get(id)!), unsupported: [...gaps.values()], errors };
}
