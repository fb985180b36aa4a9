// The shape of the support data in esfill's dist/support.json, and how to read it.

/** Where a fact comes from. `v8` is a recording of Node that has the same V8; `webkit`, one of JavaScriptCore's shell. */
export type Source = 'recorded' | 'v8' | 'webkit' | 'browser-compat-data' | 'core-js-compat' | 'no data';

/** From this version on, until the next span, an engine lacks something or has it. */
export type Span = [since: string, isLacking: boolean, source: Source];

export interface SupportData {
  /** By feature, then by engine. */
  features: Record<string, Record<string, Span[]>>;
  /**
   * What esfill cannot give: by name, the first version of each engine that has it,
   * as in `chrome 42,edge 14`. Every build reads this file, and text is the quickest to read.
   */
  gaps: Record<'syntax' | 'language' | 'web', Record<string, string>>;
  /** In the same form, by a built-in's name, the first versions that have it at all, be it sound or faulty. */
  presence: Record<string, string>;
  /** For the browsers built on Chromium: each version with its Chrome's, oldest first. */
  chromeVersions: Record<string, [string, string][]>;
  /** The features as a device's code lists them. */
  deviceOrder: string[];
  /** By engine, oldest first. */
  recordedVersions: Record<string, string[]>;
}

/** Reads a row of `gaps` or of `presence`. */
export const firstVersionsIn = (row: string): Record<string, string | undefined> =>
  Object.fromEntries(row.split(',').map((each) => each.split(' ')));

export function compareVersions(left: string, right: string): number {
  const [a, b] = [left, right].map((text) => text.split('.').map((part) => parseInt(part, 10) || 0));
  for (let index = 0; index < Math.max(a.length, b.length); index++) {
    const difference = (a[index] ?? 0) - (b[index] ?? 0);
    if (difference) return difference;
  }
  return 0;
}

/** The last of `rows` that starts at `version` or before. */
export function rowAt<Row extends [string, ...unknown[]]>(rows: Row[], version: string): Row | undefined {
  return rows.findLast(([since]) => compareVersions(since, version) <= 0);
}
