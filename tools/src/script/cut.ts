// Sets the flags in esfill's src/host/assumptions.ts to constants, so that the code which they rule out is never
// bundled.
import { join } from 'node:path';
import type { BuildOptions, OnLoadArgs, OnLoadResult } from 'esbuild';
import MagicString from 'magic-string';
import { parse } from '../syntax/parse';
import type { Node } from '../syntax/tree';
import { type FlagInputs, flagsFor, readAssumptions } from './flags';

export interface Cut {
  /** The value of each build flag. */
  flags: Record<string, boolean>;
  /** By feature, the flags that it cannot work without. */
  reliance: Record<string, string[]>;
}

/** With no baseline, nothing is assumed. */
export function cutFor(root: string, conditions: FlagInputs): Cut {
  return { flags: flagsFor(root, conditions), reliance: readAssumptions(root).reliance };
}

export const WRAPPER_START = '(function (global) { "use strict";';

/** The options that bundle modules of the esfill at `root`, for the body of the function that `WRAPPER_START` opens. */
export function cutOptions(
  root: string,
  cut: Cut,
  load: (module: OnLoadArgs) => OnLoadResult | undefined
): BuildOptions {
  return {
    absWorkingDir: root,
    bundle: true,
    format: 'esm',
    target: 'es5',
    tsconfigRaw: {},
    logLevel: 'silent',
    define: Object.fromEntries(Object.entries(cut.flags).map(([name, value]) => [name, String(value)])),
    plugins: [{ name: 'esfill', setup: (plugin) => plugin.onLoad({ filter: /\.mjs$/ }, load) }],
  };
}

const statementsOf = (code: string): Node[] => parse(code, 'module.mjs').body;

/** The published modules have `false` for each flag, after a comment with its name. This makes that a name again. */
export const unbindFlags = (code: string): string =>
  code.replace(/\/\* ([A-Z][A-Z\d_]+) \*\/ false/g, (text, name: string) => name.padEnd(text.length));

/** Makes a feature's entry install it only on an engine that has what its cut code relies on. */
export function guardInstall(entry: string, id: string, { flags, reliance }: Cut, root: string): string {
  const checks = (reliance[id] ?? []).filter((flag) => flags[flag]).map((flag) => flag.replace('RELY_ON_', 'HAS_'));
  if (!checks.length) return entry;
  const install = statementsOf(entry).at(-1)!;
  if (install.type === 'ImportDeclaration') return entry;
  const imports = `import { ${checks.join(', ')} } from ${JSON.stringify(join(root, 'dist/esm/host/assumption-checks.mjs'))};`;
  return new MagicString(entry).appendLeft(install.start, `${imports} if (${checks.join(' && ')}) `).toString();
}
