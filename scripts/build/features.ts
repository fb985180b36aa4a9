import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as trials from '../../src/install/trials';
import type { About, FeatureRecord } from '../../src/types/internal';
import { fromRoot } from '../shared/files';
import { dispatchedName, isInheritedStatic } from './instance-entries';

export interface FeatureInfo extends FeatureRecord, Omit<About, 'needs'> {
  builtIn: string;
  isGetter: boolean;
  hasInstaller: boolean;
  /** Whether its algorithm reads one argument at most. */
  isUnary: boolean;
}

async function describe(id: string): Promise<FeatureInfo> {
  const url = pathToFileURL(fromRoot(`src/builtins/${id}.ts`)).href;
  const { about, feature, install, installInAuto, ...ponyfills } = await import(url);
  if (!about || !feature) throw new Error(`src/builtins/${id}.ts must export \`about\` and \`feature\``);
  if (!about.marksHost !== !installInAuto)
    throw new Error(`src/builtins/${id}.ts must export \`installInAuto\` if and only if it marks a host`);
  if (about.trial && !(about.trial in trials)) throw new Error(`${id} names ${about.trial}, which is not a trial`);
  const { needs = [] }: About = about;
  const optionalNeeds = needs.filter((need) => typeof need !== 'string');
  const info = {
    id,
    ...about,
    needs: needs.map((need) => (typeof need === 'string' ? need : need.id)),
    optionalNeeds: optionalNeeds.length ? optionalNeeds : undefined,
    builtIn: id.split('/')[0],
    ponyfills: Object.keys(ponyfills),
    isGetter: 'holder' in feature,
    hasInstaller: !!install,
    isUnary: feature.value?.length <= 1 && !/\barguments\b/.test(feature.value.toString()),
  };
  return { ...info, method: dispatchedName(info), isInherited: isInheritedStatic(info) || undefined };
}

/** Loads every feature, each after its dependencies. */
export async function loadFeatures(): Promise<FeatureInfo[]> {
  const ids = readdirSync(fromRoot('src/builtins'), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts') && basename(file) !== 'shared.ts')
    .map((file) => file.slice(0, -'.ts'.length).replaceAll('\\', '/'))
    .sort();
  const byId = new Map((await Promise.all(ids.map(describe))).map((feature) => [feature.id, feature]));

  const ordered = new Set<FeatureInfo>();
  function place(id: string, chain: string[]): void {
    const feature = byId.get(id);
    if (!feature) throw new Error(`${chain.at(-1)} needs ${id}, which is not a feature`);
    if (chain.includes(id)) throw new Error(`features need each other: ${[...chain, id].join(' > ')}`);
    for (const need of feature.needs) place(need, [...chain, id]);
    ordered.add(feature);
  }
  // A constructor comes before its methods, even if they also work on another implementation, as promise/finally does.
  for (const id of [...ids.filter((id) => id.endsWith('/constructor')), ...ids]) place(id, []);
  return [...ordered];
}

/** What dist/features.json says of a feature. */
export function toRecord({
  builtIn,
  declares,
  isGetter,
  hasInstaller,
  trial,
  changes,
  datedBy,
  regressedIn,
  isUnary,
  ...record
}: FeatureInfo): FeatureRecord {
  return record;
}
