// Settles the facts of esfill's src/host/assumptions.ts, so that the code which they rule out is never bundled.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';

export type Facts = Record<string, boolean>;

/** What a build's targets have in common. */
export interface Floor {
  /** The features that some target lacks. */
  lacking: string[];
  isV8: boolean;
}

/** With no floor, nothing is assumed. */
export function factsFor(root: string, floor?: Floor): Facts {
  const featuresBehind: Record<string, string> = JSON.parse(readFileSync(join(root, 'dist/assumptions.json'), 'utf8'));
  const holds = (features: string): boolean => !!floor && !features.split(' ').some((id) => floor.lacking.includes(id));
  const facts = Object.fromEntries(Object.entries(featuresBehind).map(([name, features]) => [name, holds(features)]));
  return { ...facts, ASSUME_V8: !!floor?.isV8 };
}

export function asDefines(facts: Facts): Record<string, string> {
  return Object.fromEntries(Object.entries(facts).map(([name, holds]) => [name, String(holds)]));
}

/** Leaves the facts' names unbound, for the bundler to replace. The line stays, for the source map. */
export function unbindFacts(code: string): string {
  return code.replace(/^import \{[^}]*\} from "[./]*(host\/)?assumptions\.mjs";/m, '');
}

/** A statement that ends the script on an engine that is below its targets. */
export function guardFor(root: string, facts: Facts): string {
  if (!Object.values(facts).includes(true)) return '';
  const source = readFileSync(join(root, 'dist/esm/host/assumptions.mjs'), 'utf8');
  const [declaration] = /^function meetsAssumptions[^]*?^\}/m.exec(source)!;
  const { code } = transformSync(declaration, {
    define: asDefines(facts),
    minifySyntax: true,
    minifyWhitespace: true,
    target: 'es5',
  });
  return `if (!(${code.trim()})()) return;`;
}
