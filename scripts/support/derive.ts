// Makes dist/support.json from the recordings, the features' records and the published data.
import { compareVersions, type Row, spansToCell, type SupportData, toRow } from '../../tools/src/support-data';
import type { FeatureInfo } from '../build/features';
import { loadDeviceOrder } from './device-order';
import { deriveGaps, derivePresence } from './gaps';
import { BCD, BCD_NAMES, chromeVersions, CORE_JS, ENGINES, entryOfName, firstVersion } from './published';
import { loadRecordedGaps } from './recorded-gaps';
import { loadRecordings, type Recording } from './recordings';
import { type Claim, type Observation, spansOf } from './spans';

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

const currentSafari = Object.entries(BCD.browsers.safari.releases).find(([, { status }]) => status === 'current')![0];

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
    // The shell matches no particular Safari, but every Safari lacks what the shell still lacks.
    if (/safari|ios/.test(engine) && recording.engine === 'javascriptcore' && recording.lacking.has(feature.id))
      observe(recording, currentSafari, 'webkit');
  }
  for (const recording of recordings) {
    if (recording.engine === engine && !(feature.isWeb && recording.isShell))
      observe(recording, firstAlike(recording), 'recorded');
    if (engine === 'react-native' && recording.engine === 'hermes' && recording.version === '0.12.0')
      observe(recording, REACT_NATIVE_WITH_HERMES_12, 'recorded');
  }
  return [...byVersion.values()].sort((a, b) => compareVersions(a.version, b.version));
}

function claimsOf({ names, coreJs, datedBy }: FeatureInfo, engine: string): Claim[] {
  const modules = datedBy ? [datedBy.module] : coreJs;
  const claims = modules.map((module): Claim => ({
    since: CORE_JS[module][engine],
    source: 'core-js-compat',
    isIndirect: !!datedBy,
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
    // A feature that is newer than the recordings goes by the published data alone.
    const recordings = recorded.features.includes(feature.id) ? recorded.recordings : [];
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
    presence: derivePresence(features.flatMap(({ names }) => names.slice(0, 1))),
    chromeVersions: chromeVersions(),
    deviceOrder: loadDeviceOrder(),
    recordedVersions,
  };
}
