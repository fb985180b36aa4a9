// Which flags of esfill's src/host/assumptions.ts hold for a build's targets.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** What a build's targets have in common. */
export interface Baseline {
  /** The features that some target lacks. */
  lacking: string[];
  isV8: boolean;
  /** Whether each is a browser, and so has a compiler in its engine. Interpreters need a script that is made for them. */
  hasCompiler?: boolean;
}

/** Everything that the build flags depend on. */
export interface FlagInputs {
  /** What the script may assume about the engine. Without it, the script runs anywhere. */
  baseline?: Baseline;
  /** The flags that leave out parts of features. */
  omissions?: string[];
  /** Whether the script may use the syntax of ES2015. */
  isModern?: boolean;
  /** For development: keeps the messages, and only removes white space. */
  isForDevelopment?: boolean;
}

interface Assumptions {
  /** By a flag that the targets decide, the features that none of them may lack. */
  featuresBehind: Record<string, string>;
  /** The flags that leave out a part of a feature. */
  omissions: string[];
  /** By feature, the flags that it cannot work without. */
  reliance: Record<string, string[]>;
}

export const readAssumptions = (root: string): Assumptions =>
  JSON.parse(readFileSync(join(root, 'dist/assumptions.json'), 'utf8'));

/** With no baseline, nothing is assumed of the engine. */
export function flagsFor(
  root: string,
  { baseline, omissions: omitted = [], isModern, isForDevelopment }: FlagInputs
): Record<string, boolean> {
  const { featuresBehind, omissions } = readAssumptions(root);
  const holds = (features: string): boolean =>
    !!baseline && !features.split(' ').some((id) => baseline.lacking.includes(id));
  const isForProduction = !!baseline && !isForDevelopment;
  // Every V8 that can parse ES2015 can rename a function, so it does not need the later feature that stands for that.
  const canRename = holds(isModern && baseline?.isV8 ? featuresBehind.ASSUME_ES2015 : featuresBehind.ASSUME_RENAMING);
  return {
    ...Object.fromEntries(Object.entries(featuresBehind).map(([name, features]) => [name, holds(features)])),
    ...Object.fromEntries(omissions.map((name) => [name, omitted.includes(name)])),
    ASSUME_RENAMING: canRename,
    ASSUME_V8: !!baseline?.isV8,
    ONLY_INSTALLS: !!baseline,
    OMIT_MESSAGES: isForProduction,
    HAS_METHOD_SYNTAX: isForProduction && !!isModern && canRename,
  };
}
