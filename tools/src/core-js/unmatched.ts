// What a program asks of core-js, and esfill has nothing for.
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { listed } from '../errors';
import type { Target } from '../targets/targets';
import { entryModules, featuresOf, needsModule, NOT_NEEDED } from './modules';

export interface Unmatched {
  specifier: string;
  /** None if it is the import as a whole. */
  modules: string[];
  /** Whether core-js is installed, and so gives it. */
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

/** The file that an import leads to, if its package is there. */
export function installed(specifier: string, importer: string): string | undefined {
  try {
    return createRequire(resolve(importer)).resolve(specifier);
  } catch {
    return undefined;
  }
}

export function describeUnmatched({ specifier, modules, isKept }: Unmatched): string {
  const what = modules.length ? `${listed(modules, 4)} of '${specifier}'` : `'${specifier}'`;
  return `no counterpart for ${what}, which is ${isKept ? 'left to core-js' : 'left out'}`;
}
