// The shape of the support data in esfill's dist/support.json, and how to read it.

/** Where an entry comes from. `v8` is a recording of Node that has the same V8; `webkit`, one of JavaScriptCore's shell. */
export type Source = (typeof SOURCES)[number];
const SOURCES = ['recorded', 'v8', 'webkit', 'browser-compat-data', 'core-js-compat', 'no data'] as const;

/** From this version on, until the next span, an engine lacks something or has it. */
export type Span = [since: string, isLacking: boolean, source: Source];

/**
 * One comma-separated cell for each of the data's `engines`. Every build reads this file, and strings are the quickest
 * to parse.
 */
export type Row = string;

export const toRow = (engines: string[], cellOf: (engine: string) => string | undefined): Row =>
  engines.map(cellOf).join();

/** `69+b` means that the engine has the feature from version 69 on, according to browser-compat-data. */
export const spansToCell = (spans: Span[]): string =>
  spans.map(([since, isLacking, source]) => `${since}${isLacking ? '-' : '+'}${source[0]}`).join(' ');

export const cellToSpans = (cell: string): Span[] =>
  cell
    .split(' ')
    .map((span) => [span.slice(0, -2), span.at(-2) === '-', SOURCES.find(([letter]) => letter === span.at(-1))!]);

export interface SupportData {
  engines: string[];
  /** By feature, each engine's spans. */
  features: Record<string, Row>;
  /** What esfill cannot give: by name, the first version of each engine that has it. */
  gaps: Record<'syntax' | 'language' | 'web' | 'css', Record<string, Row>>;
  /** By a built-in's name, the first version of each engine that has it at all, whether it works or not. */
  presence: Record<string, Row>;
  /** For the browsers built on Chromium: each version with its Chrome's, oldest first. */
  chromeVersions: Record<string, [string, string][]>;
  /** The probes as a device's code lists them, by the keys of `probeKeyOf`. */
  deviceOrder: string[];
  /** By engine, oldest first. */
  recordedVersions: Record<string, string[]>;
}

/** What a recording or a device code lists a feature under. A stricter probe gets a key of its own: `iterator/from@2`. */
export const probeKeyOf = ({ id, revision = 1 }: { id: string; revision?: number }): string =>
  revision > 1 ? `${id}@${revision}` : id;
