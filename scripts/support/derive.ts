// Makes dist/support.json from the recordings, the features' records and the published data.
import { compareVersions } from '../../tools/src/util/versions';
import { probeKeyOf, type Row, spansToCell, type SupportData, toRow } from '../../tools/src/catalog/support-data';
import { SYNTAX_ENTRIES } from '../../tools/src/gaps/syntax-entries';
import { OLDER_URL_STATICS } from '../../tools/src/scan/vocabulary';
import type { FeatureInfo } from '../build/features';
import { loadDeviceOrder } from './device-order';
import { deriveGaps, derivePresence } from './gaps';
import {
  BCD_NAMES,
  chromeVersions,
  CORE_JS,
  ENGINES,
  entryAt,
  entryOfName,
  firstVersion,
  releaseDates,
} from './published';
import { loadRecordedGaps } from './recorded-gaps';
import { loadRecordings, type Recording } from './recordings';
import { type Claim, latestWithin, type Observation, spansOf } from './spans';

/** The first React Native whose Hermes is 0.12. */
const REACT_NATIVE_WITH_HERMES_12 = '0.70';

/** V8 4.5 shipped in Chrome 45. Before that, V8 3.x shipped in Chrome x + 10. */
function chromeOf(v8: string): string {
  const [major, minor] = v8.split('.').map(Number);
  return String(major < 4 ? minor + 10 : major * 10 + minor);
}

/**
 * A patch release of Node or a minor release of Firefox has the same engine, and browserslist names the first of each.
 */
function firstAlike({ engine, version }: Recording): string {
  return version.split('.', { node: 2, firefox: 1 }[engine]).join('.');
}

/**
 * The recorded engines of Safari were built between two releases. For each, these are the version that it stands for
 * and the first that certainly has all its fixes.
 */
const WEBKIT_RELEASES: Record<string, Record<string, [version: string, next: string]>> = {
  safari: { '11.1': ['11.1', '11.1'], 12: ['12', '12.1'], 13: ['13', '13.1'] },
  ios: { '11.1': ['11.3', '11.3'], 12: ['12', '12.2'], 13: ['13', '13.4'] },
};

/** The first Safari in which a feature works, given a recording in which it does. Undefined if Safari held it back. */
function firstSoundSafari([version, next]: [string, string], claims: Claim[]): string | undefined {
  const isHeldBack = ({ source, since }: Claim): boolean =>
    source === 'browser-compat-data' && (!since || compareVersions(since, next) > 0);
  return claims.some(isHeldBack) ? undefined : (latestWithin(claims, version, next)?.since ?? version);
}

/** Node adds some built-ins itself, and has others that Chrome held back. */
function speaksForChrome({ v8, lacking }: Recording, { id, names }: FeatureInfo): boolean {
  const entry = names.length ? entryOfName(names[0]) : undefined;
  if (!entry || lacking.has(id)) return true;
  const since = firstVersion(entry, 'chrome');
  return !!since && compareVersions(since, chromeOf(v8!)) <= 0;
}

function observationsOf(feature: FeatureInfo, engine: string, recordings: Recording[]): Observation[] {
  const byVersion = new Map<string, Observation>();
  function observe({ lacking }: Recording, version: string, source: Observation['source']): void {
    byVersion.set(version, { version, isLacking: lacking.has(feature.id), source });
  }
  for (const recording of feature.isWeb ? [] : recordings) {
    if (engine === 'chrome' && recording.v8 && speaksForChrome(recording, feature))
      observe(recording, chromeOf(recording.v8), 'v8');
    if (!WEBKIT_RELEASES[engine]) continue;
    const isLacking = recording.lacking.has(feature.id);
    // Debian's shell may be ahead of every Safari, so only what it lacks counts.
    if (recording.engine === 'javascriptcore' && isLacking) observe(recording, recording.version, 'webkit');
    if (recording.engine !== 'safari') continue;
    const releases = WEBKIT_RELEASES[engine][recording.version];
    const version = isLacking ? releases[0] : firstSoundSafari(releases, claimsOf(feature, engine));
    if (version) observe(recording, version, 'webkit');
  }
  for (const recording of WEBKIT_RELEASES[engine] ? [] : recordings) {
    if (recording.engine === engine && !(feature.isWeb && recording.isShell))
      observe(recording, firstAlike(recording), 'recorded');
    if (engine === 'react-native' && recording.engine === 'hermes' && recording.version === '0.12.0')
      observe(recording, REACT_NATIVE_WITH_HERMES_12, 'recorded');
  }
  const observations = [...byVersion.values()].sort((a, b) => compareVersions(a.version, b.version));
  return WEBKIT_RELEASES[engine] ? withRegressionDated(observations, feature, engine, recordings) : observations;
}

/**
 * No engine of Safari is recorded between 2019 and today, but Bun has JavaScriptCore too. A fault that appeared in those
 * years is not in any Safari that was released before a Bun without it.
 */
function withRegressionDated(
  observations: Observation[],
  { id }: FeatureInfo,
  engine: string,
  recordings: Recording[]
): Observation[] {
  const [before, last] = observations.slice(-2);
  if (!last?.isLacking || before.isLacking) return observations;
  const buns = recordings.filter((recording) => recording.engine === 'bun');
  const firstFaulty = buns.findIndex(({ lacking }) => lacking.has(id));
  const dates = buns
    .slice(0, firstFaulty < 0 ? undefined : firstFaulty)
    .flatMap(({ version }) => releaseDates('bun').get(version) ?? []);
  const [version] =
    [...releaseDates(engine)].filter(([, date]) => date < dates.at(-1)!).sort(([a], [b]) => compareVersions(b, a))[0] ??
    [];
  return version ? observations.toSpliced(-1, 0, { version, isLacking: false, source: 'webkit' }) : observations;
}

function claimsOf({ names, syntax, standalone, coreJs, datedBy, regressedIn }: FeatureInfo, engine: string): Claim[] {
  // The emulated kinds of regular expression have no name to look up.
  if (syntax && standalone) {
    const entry = entryAt(['javascript', ...SYNTAX_ENTRIES[syntax[0]].path!.split('.')]);
    return [{ since: firstVersion(entry, engine), source: 'browser-compat-data' }];
  }
  if (datedBy?.byName?.engines.includes(engine))
    return [{ since: firstVersion(entryOfName(datedBy.byName.name), engine), source: 'browser-compat-data' }];
  const modules = datedBy ? [datedBy.module] : coreJs;
  const claims = modules.map((module): Claim => ({
    since: CORE_JS[module][engine],
    source: 'core-js-compat',
    endsRegression: regressedIn?.includes(engine),
  }));
  const entry = names.length ? entryOfName(names[0]) : undefined;
  return entry && BCD_NAMES[engine]
    ? [...claims, { since: firstVersion(entry, engine), source: 'browser-compat-data' }]
    : claims;
}

export function deriveSupport(features: FeatureInfo[]): SupportData {
  const recorded = loadRecordings();
  function rowOf(feature: FeatureInfo): Row {
    const unknown = feature.coreJs.find((module) => !CORE_JS[module]);
    if (unknown) throw new Error(`${feature.id} stands for ${unknown}, which is no module of core-js`);
    // A feature or a probe that is newer than the recordings goes by the published data alone.
    const recordings = recorded.features.includes(probeKeyOf(feature)) ? recorded.recordings : [];
    return toRow(ENGINES, (engine) =>
      spansToCell(spansOf(observationsOf(feature, engine, recordings), claimsOf(feature, engine)))
    );
  }

  const gaps = loadRecordedGaps();
  const recordedVersions: SupportData['recordedVersions'] = { 'react-native': [REACT_NATIVE_WITH_HERMES_12] };
  for (const { engine, version } of recorded.recordings) (recordedVersions[engine] ??= []).push(version);
  return {
    engines: ENGINES,
    features: Object.fromEntries(features.map((feature) => [feature.id, rowOf(feature)])),
    gaps: deriveGaps(
      features.flatMap(({ names }) => names),
      { ...gaps, 'react-native': { [REACT_NATIVE_WITH_HERMES_12]: gaps.hermes?.['0.12.0'] } }
    ),
    presence: derivePresence([
      ...features.flatMap(({ names }) => names.slice(0, 1)),
      ...OLDER_URL_STATICS.map((key) => `URL.${key}`),
    ]),
    chromeVersions: chromeVersions(),
    deviceOrder: loadDeviceOrder(),
    recordedVersions,
  };
}
