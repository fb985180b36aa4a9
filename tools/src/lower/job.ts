// What the compiler's threads are given, and what they return.
import type { LoweringPlan } from './plan';

export interface Job {
  code: string;
  plan: LoweringPlan;
  /** `system` is a module that becomes a script for SystemJS. */
  format: 'script' | 'module' | 'system';
  isMinified: boolean;
  /** The plugins' names for what the file has, and the targets lack. */
  reasons: string[];
  /** Starts each name that the compiler makes up. The code does not have it anywhere. */
  prefix: string;
  /** Ends each of those names that would be a global. */
  suffix: string;
}

export type JobResult =
  | { code: string; map: string }
  /** Babel has refused the code. */
  | { error: string }
  /** As a `var`, this top-level `let`, `const` or `class` would be the window's property of the same name. */
  | { clash: string };

/** The globals of modules/runtime/. A classic script imports through the first, and a module's copy registers with the second. */
export const MODULES_GLOBAL = 'esfillModules';
export const SYSTEM_GLOBAL = 'esfillSystem';

/** The script that calls `import()` for a classic script, where a CSP forbids compiling that call from a string. */
export const IMPORTER = {
  name: 'esfill-import.js',
  code: 'self.esfillImport = function (url) { return import(url); };\n',
};
