// Finds the core-js modules that a program imports and for which esfill has no feature.
import { resolve } from 'node:path';
import type { Target } from '../targets/targets';
import { resolveFrom } from '../util/files';
import { listed } from '../util/format';
import { entryModules, featuresOf, needsModule, NOT_NEEDED } from './modules';

export interface Unmatched {
  specifier: string;
  /** This is empty if the whole import is unmatched. */
  modules: string[];
  /** Whether core-js is installed, and so still provides it. */
  isKept: boolean;
}

/** With no targets, the program may run anywhere. */
export function unmatchedModules(entry: string, targets: Target[]): string[] {
  const isNeeded = (module: string): boolean =>
    !targets.length || targets.some((target) => needsModule(target, module));
  return entryModules()[entry].filter(
    (module) => !featuresOf(module).length && !NOT_NEEDED[module] && isNeeded(module)
  );
}

/** Returns the file that an import resolves to, if its package is installed. */
export const installed = (specifier: string, importer: string): string | undefined =>
  resolveFrom(specifier, resolve(importer));

export function describeUnmatched({ specifier, modules, isKept }: Unmatched): string {
  const what = modules.length ? `${listed(modules, 4)} of '${specifier}'` : `'${specifier}'`;
  return `no counterpart for ${what}, which is ${isKept ? 'left to core-js' : 'left out'}`;
}
