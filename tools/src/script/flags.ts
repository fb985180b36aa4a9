// Which facts of esfill's src/host/assumptions.ts hold for a build's targets.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** What a build's targets have in common. */
export interface Floor {
  /** The features that some target lacks. */
  lacking: string[];
  isV8: boolean;
  /** Whether each is a browser, and so has a compiler in its engine. Interpreters need a script that is made for them. */
  hasCompiler?: boolean;
}

/** All that decides which facts hold. */
export interface Conditions {
  /** What the script may assume about the engine. Without it, the script runs anywhere. */
  floor?: Floor;
  /** The facts that leave out parts of features. */
  omissions?: string[];
  /** Whether the script may use the syntax of ES2015. */
  isModern?: boolean;
  /** For development: keeps the messages, and only removes white space. */
  isQuick?: boolean;
}

interface Assumptions {
  /** By a fact that the targets decide, the features that none of them may lack. */
  featuresBehind: Record<string, string>;
  /** The facts that leave out a part of a feature. */
  omissions: string[];
  /** By feature, the facts that it cannot work without. */
  reliance: Record<string, string[]>;
}

export const readAssumptions = (root: string): Assumptions =>
  JSON.parse(readFileSync(join(root, 'dist/assumptions.json'), 'utf8'));

/** With no floor, nothing is assumed of the engine. */
export function factsFor(
  root: string,
  { floor, omissions: omitted = [], isModern, isQuick }: Conditions
): Record<string, boolean> {
  const { featuresBehind, omissions } = readAssumptions(root);
  const holds = (features: string): boolean => !!floor && !features.split(' ').some((id) => floor.lacking.includes(id));
  const isForProduction = !!floor && !isQuick;
  return {
    ...Object.fromEntries(Object.entries(featuresBehind).map(([name, features]) => [name, holds(features)])),
    ...Object.fromEntries(omissions.map((name) => [name, omitted.includes(name)])),
    ASSUME_V8: !!floor?.isV8,
    ONLY_INSTALLS: !!floor,
    OMIT_MESSAGES: isForProduction,
    HAS_METHOD_SYNTAX: isForProduction && !!isModern && holds(featuresBehind.ASSUME_ES2015),
  };
}
