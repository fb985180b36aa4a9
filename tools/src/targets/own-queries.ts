// The queries for engines that browserslist does not know, in the forms that it has for its own.
import { allIds, recordOf, support } from '../catalog/catalog';
import { probeKeyOf } from '../catalog/support-data';
import { UsageError } from '../util/errors';
import { compareVersions, rowAt } from '../util/versions';
import { decodeDevice } from './device-code';
import type { Target } from './targets';
import { TELEVISIONS } from './televisions';

export const OWN_ENGINES = [
  'bun',
  'deno',
  'duktape',
  'hermes',
  'mujs',
  'phantomjs',
  'react-native',
  'rhino',
  ...Object.keys(TELEVISIONS),
];

const ENGINE = `(?<engine>${OWN_ENGINES.join('|')})`;
const VERSION = '\\d[\\d.]*';

/** As in `tizen`, `tizen 4`, `tizen <= 5`, `tizen 4-6` and `last 2 tizen versions`. */
const FORMS = [
  `${ENGINE}(?:\\s*(?<operator>[<>]=?)\\s*|\\s+)(?<first>${VERSION})`,
  `${ENGINE}(?:\\s+(?<first>${VERSION})\\s*-\\s*(?<last>${VERSION}))?`,
  `last\\s+(?<count>\\d+)\\s+${ENGINE}\\s+(?:major\\s+)?versions?`,
].map((form) => new RegExp(`^${form}$`));

const parse = (query: string): Record<string, string | undefined> | undefined =>
  FORMS.map((form) => form.exec(query)?.groups).find(Boolean);

const NOT = /^not\s+/;

const termsOf = (query: string): string[] => query.split(/\s+and\s+/);

export const isOwnQuery = (query: string): boolean =>
  query.startsWith('device-') || termsOf(query).every((term) => parse(term.replace(NOT, '')));

/** A version that is further than this from the last known one is more likely a mistake than a new model. */
const MAX_UNKNOWN_VERSIONS = 4;

/** A television may be named by its model year. */
function platformVersionOf(platform: string, written: string): string {
  const rows = TELEVISIONS[platform]!;
  const years = rows.flatMap(([, , , ...modelYears]) => modelYears);
  const [version] = rows.find((row) => row.includes(Number(written))) ?? [written];
  const [last] = rowAt(rows, version) ?? [version];
  if (parseFloat(version) - parseFloat(last) <= MAX_UNKNOWN_VERSIONS) return version;
  const versions = rows.map(([since]) => since).join(', ');
  throw new UsageError(
    `unknown target '${platform} ${written}'; give a model year from ${years[0]} to ${years.at(-1)}, or one of the versions ${versions}`
  );
}

/** The versions that a query names, and those of the support data that it matches. */
function versionsOf(query: string, known: string[]): string[] {
  const { engine, operator, count, ...bounds } = parse(query)!;
  const [first, last] = [bounds.first, bounds.last].map((written) =>
    written && TELEVISIONS[engine!] ? platformVersionOf(engine!, written) : written
  );
  if (!first) return known.slice(-Number(count ?? 0));
  const isAfter = (version: string): boolean => compareVersions(version, first) > 0;
  // A bound that is older than every television is none itself.
  const exists = (version: string): boolean => !TELEVISIONS[engine!] || compareVersions(version, known[0]) >= 0;
  if (last)
    return [first, ...known.filter((each) => isAfter(each) && compareVersions(each, last) < 0), last].filter(exists);
  if (!operator) return [first];
  const others = known.filter((each) => (operator.startsWith('>') ? isAfter(each) : compareVersions(each, first) < 0));
  return [...(operator.endsWith('=') && exists(first) ? [first] : []), ...others];
}

/** Each target with its platform and version, by which `not` and `and` compare them. */
function matchesOf(query: string): (Target & { platform?: string })[] {
  if (query.startsWith('device-')) return [deviceTarget(query)];
  const engine = parse(query)!.engine!;
  const rows = TELEVISIONS[engine];
  const known = rows?.map(([since]) => since) ?? support().recordedVersions[engine];
  return versionsOf(query, known).map((version) => {
    const row = rows ? rowAt(rows, version) : [version, engine, version];
    if (!row) throw new UsageError(`unknown target '${query}'; the oldest is '${engine} ${known[0]}'`);
    return { name: query, engine: row[1], version: row[2], platform: `${engine} ${row[0]}` };
  });
}

function deviceTarget(code: string): Target {
  const [, version] = /^device-(\d+)-/.exec(code) ?? [];
  if (Number(version) > 1)
    throw new UsageError(`'${code}' is a device code from a later version of esfill-tools; update esfill-tools`);
  const order = support().deviceOrder;
  const isLacking = version === '1' && decodeDevice(code, order.length);
  if (!isLacking) throw new UsageError(`'${code}' is not a valid device code; compare it with the report page`);
  const lacking = new Set(allIds().filter((id) => isLacking[order.indexOf(probeKeyOf(recordOf(id)))] ?? true));
  return { name: code, engine: 'device', version, lacking };
}

/** Reads such queries in their order. Each may start with `not`, or join others with `and`. */
export function ownTargets(queries: string[]): Target[] {
  let targets: ReturnType<typeof matchesOf> = [];
  for (const query of queries) {
    const [first, ...others] = termsOf(query);
    const has = (term: string, { platform }: (typeof targets)[number]): boolean =>
      matchesOf(term.replace(NOT, '')).some((each) => each.platform === platform) !== NOT.test(term);
    const matches = NOT.test(first) ? [] : matchesOf(first).filter((each) => others.every((term) => has(term, each)));
    targets = NOT.test(first)
      ? targets.filter((each) => has(first, each))
      : [...targets, ...matches.map((each) => ({ ...each, name: query }))];
  }
  return targets.map(({ platform, ...target }) => target);
}
