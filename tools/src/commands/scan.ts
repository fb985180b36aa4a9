// Scans files on disk as one program.
import { readFileSync } from 'node:fs';
import { idOf } from '../catalog/catalog';
import type { Extras } from '../extras/extras';
import { checkGaps, type GapOptions } from '../gaps/check';
import type { GapFinding } from '../gaps/report';
import { gapsOfFiles } from '../pipeline/check-gaps';
import { type FeatureFinding, featuresIn } from '../pipeline/features';
import { isCompiled } from '../scan/file-types';
import { requestsOf } from '../scan/program';
import { readSource } from '../scan/read';
import { scanSource } from '../scan/source';
import { areModern } from '../scan/usage';
import { isPolyfillScript } from '../script/banner';
import { type Place, type ScannedFile, scannedFile } from '../sources/scanned-file';
import { idsLacking, type Target } from '../targets/targets';
import { UsageError } from '../util/errors';
import type { Progress } from '../util/progress';
import { findFiles } from './find-files';

export interface Report {
  /** What the code uses, the targets lack, and esfill has. */
  features: FeatureFinding[];
  /** The same features as `buildScript` takes them, with only those parts that the code asks for. */
  requests: string[];
  /** Whether each file is a script or a module that needs an engine with the syntax of ES2015. */
  isModern: boolean;
  /** What the code uses and the targets lack, but the script does not give. */
  unsupported: GapFinding<Place>[];
  /** A line for each file that could not be scanned. */
  errors: string[];
}

export function scanFiles(paths: string[], onProgress?: Progress): { files: ScannedFile[]; errors: string[] } {
  const files: ScannedFile[] = [];
  const errors: string[] = [];
  findFiles(paths).forEach((file, index, all) => {
    onProgress?.(file, index, all.length);
    try {
      const text = readSource(file);
      // A polyfill script from an earlier build refers to its own features, so it is not scanned.
      if (!isPolyfillScript(text))
        files.push(scannedFile(file, text, scanSource(text, file), (map) => readFileSync(map, 'utf8')));
    } catch (error) {
      const { message } = error as Error;
      errors.push(error instanceof UsageError || message.startsWith(file) ? message : `${file}: ${message}`);
    }
  });
  return { files, errors };
}

export function reportOn(
  { files, errors }: ReturnType<typeof scanFiles>,
  options: GapOptions,
  extras?: Extras
): Report {
  const [usages, lacking] = [files.map(({ usage }) => usage), idsLacking(options.targets)];
  // The order of the files is not known, so a polyfill in any other file is assumed to be in time.
  const startUps = files.map((file) => ({
    startUp: [file],
    earlier: () => usages.filter((each) => each !== file.usage),
  }));
  const failures = [{ files }, ...startUps].flatMap((scope) => checkGaps(scope, options));
  return {
    features: featuresIn(files, options.targets, extras),
    requests: requestsOf(usages, options.targets)
      .filter((request) => lacking.includes(idOf(request)))
      .sort(),
    // Other kinds of file are compiled before they run, perhaps to ES5.
    isModern: areModern(usages) && files.every(({ file }) => !isCompiled(file)),
    unsupported: gapsOfFiles(failures, options),
    errors,
  };
}

export const scanPaths = (paths: string[], targets: Target[], onProgress?: Progress): Report =>
  reportOn(scanFiles(paths, onProgress), { targets });
