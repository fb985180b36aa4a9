// The names by which the loader tells that a browser lacks a web API.
import { cellOf, support } from '../catalog/catalog';
import type { Row } from '../catalog/support-data';
import { builtInGap, rowOf } from '../gaps/gaps';
import { compareVersions } from '../util/versions';
import { ENGINES, NO_BROWSER } from './browsers';

const sinceOf = (row: Row, engine: string): string => cellOf(row, engine) ?? '9999';

/** Whether no engine got the first before the second. */
const isNoEarlier = (row: Row, other: Row): boolean =>
  ENGINES.every((engine) => compareVersions(sinceOf(row, engine), sinceOf(other, engine)) >= 0);

const rowOfGap = (gap: string): Row => rowOf(builtInGap(gap)!);

/** A constructor or an option cannot be tested by name, so the loader tests a built-in that shipped no earlier. */
export function nameForGap(gap: string): string {
  if (!gap.includes('(')) return gap;
  const candidates = Object.entries(support().presence).filter(
    ([name, row]) => /^[\w.]+$/.test(name) && isNoEarlier(row, rowOfGap(gap))
  );
  const [name = NO_BROWSER] =
    candidates.sort(([, a], [, b]) => compareVersions(sinceOf(a, 'chrome'), sinceOf(b, 'chrome')))[0] ?? [];
  return name;
}

/** Keeps the newest gaps. A browser that lacks an older one lacks one of these too. */
export function latestOf(gaps: string[]): string[] {
  return gaps.reduce<string[]>((kept, gap) => {
    if (kept.some((other) => isNoEarlier(rowOfGap(other), rowOfGap(gap)))) return kept;
    return [...kept.filter((other) => !isNoEarlier(rowOfGap(gap), rowOfGap(other))), gap];
  }, []);
}
