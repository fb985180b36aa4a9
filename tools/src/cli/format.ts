import type { Report } from '../commands/scan';
import { NO_REMEDY } from '../gaps/report';
import type { Injection } from '../inject/inject';
import type { Verdict } from '../inject/verdict';
import type { Place } from '../sources/scanned-file';
import { summarizeTargets } from '../targets/targets';
import { groupBy } from '../util/collections';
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

function verdictText({ failing, gaps, styleSheets }: Verdict): string {
  const byReason = [...groupBy(failing, ({ reason }) => reason)];
  const causes = byReason.map(
    ([reason, pages]) =>
      `${listed(
        pages.map(({ page }) => page),
        PLACES_SHOWN
      )} will not start, because ${reason}`
  );
  return [
    ...(failing.length ? causes.slice(0, PLACES_SHOWN) : ['no page is expected to fail at its start']),
    causes.length > PLACES_SHOWN && `in all, ${failing.length} pages will not start`,
    !failing.length && gaps.length && `code that uses ${listed(gaps, PLACES_SHOWN)} fails when it is reached`,
    styleSheets.length && `the styles of ${listed(styleSheets, PLACES_SHOWN)} will be broken`,
  ]
    .filter(Boolean)
    .join('; ');
}

export function formatVerdict({ verdicts, growth, isWritten }: Injection): string {
  const parts = [
    `${growth.scripts} in esfill's scripts`,
    `${growth.files} in the site's own files`,
    growth.copies && `${growth.copies} more where the copies of modules run`,
  ];
  return [
    ...verdicts.map((verdict) => `${summarizeTargets(verdict.targets)}: ${verdictText(verdict)}.`),
    `${isWritten ? 'Added' : 'Would add'} ${growth.total} bytes in all, gzipped: ${parts.filter(Boolean).join(', ')}.`,
  ].join('\n');
}

export const formatUnreadMarkup = (files: string[]): string =>
  `read the scripts of ${listed(files, 1)}, but no expression in the markup; the built output has those`;
