// Records `detect()` on every engine of the survey, and downloads the engines that are missing. Build before and after.
import { availableParallelism } from 'node:os';
import pMap from 'p-map';
import { probeKeyOf, type SupportData } from '../../tools/src/catalog/support-data';
import { lackingOn } from '../../test/runners/detect';
import { requireSource } from '../../test/runners/install';
import { namesPresentOn } from '../../test/runners/names-present';
import { outputOf } from '../../test/runners/run';
import { read } from '../shared/files';
import { extendDeviceOrder } from './device-order';
import { BCD_NAMES } from './published';
import { type RecordedGaps, saveRecordedGaps } from './recorded-gaps';
import { type Recording, saveRecordings } from './recordings';
import { SURVEY, type Surveyed } from './survey';

// The probe of `date/parse` finds no fault where local time is UTC.
process.env.TZ = 'America/New_York';

const ASK_VERSION = {
  chrome: String.raw`print(/Chrome\/(\d+)/.exec(navigator.userAgent)[1]); done();`,
  node: 'print(process.versions.v8);',
};

async function record({ engine, version, name, source }: Surveyed): Promise<Recording> {
  const binary = requireSource(name, source);
  const recording = {
    engine,
    version: version?.replace('esr', '') ?? (await outputOf(binary, [ASK_VERSION.chrome])),
    v8: engine === 'node' ? (await outputOf(binary, [ASK_VERSION.node])).split('.', 2).join('.') : undefined,
    isShell: source.kind === 'spidermonkey' || source.kind === 'webkit' || undefined,
    lacking: new Set(await lackingOn(binary)),
  };
  console.log(`${engine} ${recording.version} lacks ${recording.lacking.size}`);
  return recording;
}

// If one version has two modes, as Rhino does, it lacks whatever either mode lacks.
const merged = new Map<string, Recording>();
for (const recording of await pMap(SURVEY, record, { concurrency: availableParallelism(), stopOnError: false })) {
  const key = `${recording.engine} ${recording.version}`;
  merged.set(key, { ...recording, lacking: new Set([...recording.lacking, ...(merged.get(key)?.lacking ?? [])]) });
}
const keys = JSON.parse(read('dist/features.json')).map(probeKeyOf);
saveRecordings({ features: keys, recordings: [...merged.values()] });
extendDeviceOrder(keys, [...merged.values()]);

const { gaps }: SupportData = JSON.parse(read('dist/support.json'));
const gapNames = [...Object.keys(gaps.language), ...Object.keys(gaps.web)];
const recordedGaps: RecordedGaps = {};
// Of Rhino's two modes, the later one has all that the other has.
for (const { engine, version, name, source } of SURVEY.filter((each) => !BCD_NAMES[each.engine])) {
  if (engine === 'javascriptcore') continue;
  (recordedGaps[engine] ??= {})[version!] = (await namesPresentOn(requireSource(name, source), gapNames)).join(' ');
}
const globals = Object.keys(gaps.web).filter((name) => /^\w+$/.test(name));
for (const { version, name, source } of SURVEY.filter(({ engine }) => engine === 'node')) {
  const present = await namesPresentOn(requireSource(name, source), globals);
  (recordedGaps.node ??= {})[version!] = present.filter((each) => globals.includes(each)).join(' ');
}
saveRecordedGaps(recordedGaps);
