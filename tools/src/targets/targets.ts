// What a target lacks.
import { allIds, cellOf, spansOf, support } from '../catalog/catalog';
import { groupBy } from '../util/collections';
import { compareVersions, rowAt } from '../util/versions';
import { TELEVISIONS } from './televisions';

export interface Target {
  /** The name as written in a query. */
  name: string;
  /** The engine's name in the support data. */
  engine: string;
  version: string;
  /** The features that a device has itself reported as lacking. */
  lacking?: Set<string>;
}

/** The same engine under another name. */
const ALIASES: Record<string, string | undefined> = { 'chrome-android': 'chrome', 'firefox-android': 'firefox' };

/**
 * Converts a Chromium-based browser to the version of Chrome that it contains. Other targets are returned unchanged.
 */
export function asChrome(target: Target): Target {
  const [, version] = rowAt(support().chromeVersions[target.engine] ?? [], target.version) ?? [];
  return version
    ? { ...target, engine: 'chrome', version }
    : { ...target, engine: ALIASES[target.engine] ?? target.engine };
}

export function isV8(target: Target): boolean {
  return ['chrome', 'node', 'deno'].includes(asChrome(target).engine);
}

export function hasData(target: Target): boolean {
  return support().engines.includes(asChrome(target).engine);
}

/** An engine without data lacks everything. */
export function lacksFeature(target: Target, id: string): boolean {
  if (target.lacking) return target.lacking.has(id);
  const { engine, version } = asChrome(target);
  return rowAt(spansOf(id, engine), version)?.[1] ?? true;
}

/** Whether the target is known to have a built-in of this name, whether it works or not. */
export function hasName(target: Target, name: string): boolean {
  const { engine, version } = asChrome(target);
  const since = cellOf(support().presence[name] ?? '', engine);
  return !!since && compareVersions(version, since) >= 0;
}

const lackingSets = new WeakMap<Target, Set<string>>();

/** This is cached, because a build asks several times and a query may match a hundred targets. */
function lackingSetOf(target: Target): Set<string> {
  if (!lackingSets.has(target)) {
    const resolved = asChrome(target);
    lackingSets.set(target, new Set(allIds().filter((id) => lacksFeature(resolved, id))));
  }
  return lackingSets.get(target)!;
}

export function namesOf(targets: Target[]): string[] {
  return [...new Set(targets.map(({ name }) => name))];
}

/** The features that a script for these targets may have. With no target, it has to suit any engine. */
export const idsLacking = (targets: Target[]): string[] =>
  targets.length ? [...featuresLacking(targets).keys()] : allIds();

/** Each feature that some target lacks, with the names of those that do. */
export function featuresLacking(targets: Target[]): Map<string, string[]> {
  const sets = targets.map(lackingSetOf);
  const rows = allIds().map((id) => [id, namesOf(targets.filter((_, index) => sets[index].has(id)))] as const);
  return new Map(rows.filter(([, names]) => names.length));
}

const VERSIONS_NAMED = 3;

/** For a browser's versions that are many, or that follow each other, this names the newest, as in `chrome <= 67`. */
export function summarizeTargets(names: string[]): string {
  const versionOf = (name: string): string => name.split(' ').at(-1)!;
  return [...groupBy(names, (name) => name.split(' ')[0]).values()]
    .flatMap((versions) => {
      const sorted = versions.toSorted((a, b) => compareVersions(versionOf(a), versionOf(b)));
      const span = parseFloat(versionOf(sorted.at(-1)!)) - parseFloat(versionOf(sorted[0]));
      const isRange = sorted.length > VERSIONS_NAMED || (sorted.length > 1 && span < sorted.length);
      return isRange && !TELEVISIONS[sorted[0].split(' ')[0]] ? sorted.at(-1)!.replace(/ .*?(?=\S+$)/, ' <= ') : sorted;
    })
    .join(', ');
}

const SERVERS = ['node', 'deno', 'bun'];
const EMBEDDED = ['duktape', 'mujs', 'hermes', 'react-native', 'rhino'];

export const isServer = ({ engine }: Target): boolean => SERVERS.includes(engine);
export const isEmbedded = ({ engine }: Target): boolean => EMBEDDED.includes(engine);
export const isBrowser = (target: Target): boolean => !isServer(target) && !isEmbedded(target);
