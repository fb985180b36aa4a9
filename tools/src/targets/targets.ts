import browserslist from 'browserslist';
import { allIds } from '../catalog';
import { modulesOf, type Support, SUPPORT } from '../core-js';
import { unknownName, UsageError } from '../errors';
import DETECTED from './detected.json';
import { stricterModulesOf } from './stricter';

export interface Target {
  /** As browserslist writes it. */
  name: string;
  /** As core-js-compat names it. */
  engine: string;
  version: string;
}

/** Engines that browserslist does not know. What they lack comes from running `detect()` on them. */
const detected: Record<string, string[] | undefined> = DETECTED;

const ENGINE_NAMES: Record<string, string> = {
  and_chr: 'chrome-android',
  and_ff: 'firefox-android',
  ie_mob: 'ie',
  ios_saf: 'ios',
  op_mob: 'opera-android',
};

function toTarget(name: string): Target {
  const [browser, range = ''] = name.split(' ');
  return { name, engine: ENGINE_NAMES[browser] ?? browser, version: range === 'TP' ? '999' : range.split('-')[0] };
}

function explain(error: Error): UsageError {
  const message = error.message.split('\n')[0];
  const browsers = [...Object.keys(browserslist.data), 'node', 'electron', ...Object.keys(detected)];
  const browser = /^Unknown browser (?!query)(\S+)/.exec(message);
  if (browser) return unknownName('target', browser[1], browsers);
  const query = /^Unknown browser query `(.*?)`/.exec(message);
  if (query)
    return unknownName('target', query[1], [
      ...browsers.map((name) => (name in detected ? name : `last 1 ${name} version`)),
      'defaults',
      'none',
    ]);
  const version = /^Unknown version (\S+) of (\S+)/.exec(message);
  const known =
    version &&
    (version[2] === 'Node.js'
      ? browserslist('node > 0')
      : browserslist.data[version[2].toLowerCase()]?.versions.map((number) => `${version[2]} ${number}`));
  return known
    ? unknownName('target', `${version[2] === 'Node.js' ? 'node' : version[2]} ${version[1]}`, known)
    : new UsageError(message);
}

/** Reads a query. Without one, that is the browserslist configuration of the project at `path`. */
export function resolveTargets(query?: string | string[], path = process.cwd()): Target[] {
  const parts =
    query === undefined ? undefined : [query].flat().flatMap((text) => text.split(',').map((part) => part.trim()));
  const own = parts?.map((part) => part.toLowerCase()).filter((part) => Object.hasOwn(detected, part)) ?? [];
  const rest = parts?.filter((part) => ![...own, 'none'].includes(part.toLowerCase()));
  if (rest?.includes('')) throw new UsageError("the targets are empty; give a query such as 'chrome 67'");
  try {
    const names = rest?.length === 0 ? [] : browserslist(rest, { path });
    if (!names.length && rest?.length !== 0)
      throw new UsageError(`no target matches '${rest ?? 'the browserslist configuration'}'`);
    return [...names, ...own].map(toTarget);
  } catch (error) {
    throw explain(error as Error);
  }
}

function isOlder(version: string, than: string): boolean {
  const [left, right] = [version, than].map((text) => text.split('.').map(Number));
  const differing = [0, 1, 2].find((index) => (left[index] ?? 0) !== (right[index] ?? 0));
  return differing !== undefined && !((left[differing] ?? 0) > (right[differing] ?? 0));
}

/** An engine that the data does not know lacks everything. */
export function lacksSupport({ engine, version }: Target, support: Support): boolean {
  const since = support[engine];
  return since === undefined || isOlder(version, since);
}

function lacksFeature(target: Target, id: string): boolean {
  if (id.startsWith('dom-') && target.engine === 'node') return false;
  return (
    detected[target.name]?.includes(id) ??
    [...modulesOf(id), ...stricterModulesOf(id)].some((module) => lacksSupport(target, SUPPORT[module]))
  );
}

/** Each feature that some target lacks, with the names of those that do. */
export function featuresLacking(targets: Target[]): Map<string, string[]> {
  const rows = allIds().map(
    (id) => [id, targets.filter((target) => lacksFeature(target, id)).map(({ name }) => name)] as const
  );
  return new Map(rows.filter(([, names]) => names.length));
}
