// What @mdn/browser-compat-data and core-js-compat say, under esfill's names for the engines.
import { createRequire } from 'node:module';
import type { BrowserName, CompatData, Identifier, SimpleSupportStatement } from '@mdn/browser-compat-data';
import { compareVersions } from '../../tools/src/util/versions';

const require = createRequire(import.meta.url);

export const BCD: CompatData = require('@mdn/browser-compat-data');
export const CORE_JS: Record<string, Record<string, string | undefined>> = require('core-js-compat/data.json');

export const BCD_NAMES: Record<string, BrowserName> = {
  android: 'webview_android',
  bun: 'bun',
  chrome: 'chrome',
  deno: 'deno',
  edge: 'edge',
  firefox: 'firefox',
  ie: 'ie',
  ios: 'safari_ios',
  node: 'nodejs',
  opera: 'opera',
  'opera-android': 'opera_android',
  safari: 'safari',
  samsung: 'samsunginternet_android',
};

/** With those that browser-compat-data does not know. */
export const ENGINES = [...Object.keys(BCD_NAMES), 'hermes', 'react-native', 'rhino', 'duktape', 'mujs', 'phantomjs'];

export function entryAt(path: string[]): Identifier | undefined {
  return path.reduce<Identifier | undefined>(
    (entry, key) => (entry && Object.hasOwn(entry, key) ? (entry[key] as Identifier) : undefined),
    BCD as unknown as Identifier
  );
}

/** The entry of a global, a static or `Owner.prototype.method`. */
export function entryOfName(name: string): Identifier | undefined {
  const path = name.replace('.prototype', '').replaceAll('__', '').split('.');
  const asStatic = name.includes('.prototype') ? path : [path[0], `${path[1]}_static`];
  return entryAt(['javascript', 'builtins', ...path]) ?? entryAt(['api', ...asStatic]) ?? entryAt(['api', ...path]);
}

/** The support statements for an entry under its own name, without a flag or a prefix. */
function statementsOf(entry: Identifier | undefined, browser: BrowserName): SimpleSupportStatement[] {
  return [entry?.__compat?.support[browser] ?? []]
    .flat()
    .filter(
      ({ flags, prefix, alternative_name, version_added }) =>
        !flags && !prefix && !alternative_name && /\d/.test(`${version_added}`)
    );
}

/**
 * The first version from which an engine certainly and permanently has an entry. This decides whether a polyfill is
 * left out.
 */
export function firstVersion(entry: Identifier | undefined, engine: string): string | undefined {
  return statementsOf(entry, BCD_NAMES[engine])
    .filter(({ version_removed }) => !version_removed)
    .map(({ version_added }) => `${version_added}`.replace('≤', ''))
    .sort(compareVersions)[0];
}

/**
 * The first version that may have any of it, even if only for a time. This decides whether there is a warning. A version
 * whose note matches `lackingNote` does not count.
 */
export function firstVersionOfAnyPart(entry: Identifier, engine: string, lackingNote?: RegExp): string | undefined {
  // One name stands for the desktop's browser and for Android's.
  const onAndroid = ({ chrome: 'chrome_android', firefox: 'firefox_android' } as const)[engine];
  return [BCD_NAMES[engine], ...(onAndroid ? [onAndroid] : [])]
    .flatMap((browser) => statementsOf(entry, browser))
    .filter(({ notes }) => !lackingNote?.test(`${notes}`))
    .map(({ version_added }) => `${version_added}`.replace(/≤.*/, '0'))
    .sort(compareVersions)[0];
}

/** By version, the day of each release of an engine. */
export function releaseDates(engine: string): Map<string, string> {
  const releases = Object.entries(BCD.browsers[BCD_NAMES[engine]].releases);
  return new Map(releases.flatMap(([version, { release_date: date }]) => (date ? [[version, date]] : [])));
}

/** For each browser that is built on Chromium, its versions with Chrome's. */
export function chromeVersions(): Record<string, [string, string][]> {
  const rowsOf = (engine: string): [string, string][] =>
    Object.entries(BCD.browsers[BCD_NAMES[engine]].releases)
      .filter(([, release]) => release.engine === 'Blink')
      .map(([version, release]): [string, string] => [version, release.engine_version!])
      .sort(([a], [b]) => compareVersions(a, b));
  return Object.fromEntries(
    ['android', 'edge', 'opera', 'opera-android', 'samsung'].map((engine) => [engine, rowsOf(engine)])
  );
}
