import type { Finding, Report } from '../scan/scan';

const REMEDIES = {
  syntax: 'needs a compiler',
  impossible: 'no polyfill can give it',
  absent: 'esfill does not have it',
};
const PLACES_SHOWN = 3;

/** Names the newest version of each engine: `chrome 67, 49` becomes `chrome <= 67`. */
export function summarizeTargets(names: string[]): string {
  const engines = [...new Set(names.map((name) => name.split(' ')[0]))];
  return engines
    .map((engine) => {
      const versions = names.filter((name) => name.split(' ')[0] === engine);
      return versions.length > 1 ? versions[0].replace(' ', ' <= ') : versions[0];
    })
    .join(', ');
}

export function columns(rows: string[][]): string {
  const width = Math.max(0, ...rows.map(([first]) => first.length));
  return rows.map(([first, ...rest]) => `  ${[first.padEnd(width), ...rest].join('  ')}`).join('\n');
}

function places({ uses }: Finding): string {
  const shown = uses.slice(0, PLACES_SHOWN).map(({ file, line }) => `${file}:${line}`);
  return shown.join(', ') + (uses.length > PLACES_SHOWN ? ` and ${uses.length - PLACES_SHOWN} more` : '');
}

export function formatFeatures({ features }: Report): string {
  if (!features.length) return 'The targets have every built-in of esfill that the code uses.';
  return `Used, and lacking in the targets:\n${columns(features.map((feature) => [feature.id, places(feature)]))}`;
}

export function formatUnsupported({ unsupported }: Report): string {
  return `Used, lacking in the targets, and beyond esfill:\n${columns(unsupported.map((gap) => [gap.name, places(gap), `(${summarizeTargets(gap.targets)}: ${REMEDIES[gap.kind]})`]))}`;
}
