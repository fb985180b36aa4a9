import type { Report } from '../commands/scan';
import { NO_REMEDY } from '../gaps/report';
import type { Injection } from '../inject/inject';
import type { Place } from '../sources/scanned-file';
import { summarizeTargets } from '../targets/targets';
import { listed } from '../util/format';

const PLACES_SHOWN = 3;

export function columns(rows: string[][]): string {
  const width = Math.max(0, ...rows.map(([first]) => first.length));
  return rows.map(([first, ...rest]) => `  ${[first.padEnd(width), ...rest].join('  ')}`).join('\n');
}

const places = ({ uses }: { uses: Place[] }): string =>
  listed(
    uses.map(({ file, line }) => `${file}:${line}`),
    PLACES_SHOWN
  );

export function formatFeatures({ features }: Report): string {
  if (!features.length) return 'The code needs no polyfills from esfill on these targets.';
  return `Features that the code uses and the targets lack:\n${columns(features.map((feature) => [feature.id, places(feature)]))}`;
}

export function formatUnsupported({ unsupported }: Pick<Report, 'unsupported'>): string {
  return `Gaps that the script does not fill:\n${columns(unsupported.map((gap) => [gap.title ?? gap.name, places(gap), `(${summarizeTargets(gap.targets)}: ${gap.remedy ?? NO_REMEDY})`]))}`;
}

const DONE = { add: 'added', change: 'changed', remove: 'removed' };
const CHANGES_SHOWN = 20;

export function formatInjection({ changes, scripts, features, isWritten }: Injection): string {
  const sizeOf = (file: string): string[] =>
    scripts.filter((script) => script.file === file).map(({ gzipped }) => `(${gzipped} bytes gzipped)`);
  const rows = changes.map(({ file, action }) => [isWritten ? DONE[action] : `would ${action}`, file, ...sizeOf(file)]);
  const more = rows.length > CHANGES_SHOWN ? `\n  and ${rows.length - CHANGES_SHOWN} more` : '';
  const used = features.length
    ? `The targets lack ${listed(
        features.map(({ id }) => id),
        6
      )}.`
    : 'The targets lack nothing that the code uses.';
  return `${used}\n${rows.length ? columns(rows.slice(0, CHANGES_SHOWN)) + more : 'No file needs to change.'}`;
}

export const formatUnreadMarkup = (files: string[]): string =>
  `read the scripts of ${listed(files, 1)}, but no expression in the markup; the built output has those`;
