// browser-compat-data does not know the embedded engines or PhantomJS, so each is asked what it has of the gaps.
import { compareVersions } from '../../tools/src/util/versions';
import { read, write } from '../shared/files';

const FILE = 'scripts/support/recorded-gaps.json';

/** By engine and version, the space-separated names of the gaps that the engine supports. */
export type RecordedGaps = Record<string, Record<string, string>>;

export const loadRecordedGaps = (): RecordedGaps => JSON.parse(read(FILE));

export function saveRecordedGaps(recorded: RecordedGaps): void {
  write(FILE, `${JSON.stringify(recorded, null, 2)}\n`);
}

/**
 * Returns the version after the last one that was seen to lack it. Nothing is known about the versions that were not
 * recorded, so they get no warning.
 */
export function firstVersionOnRecord(versions: RecordedGaps[string], name: string): string {
  const lacking = Object.keys(versions).filter((version) => !` ${versions[version]} `.includes(` ${name} `));
  return lacking.length ? `${lacking.sort(compareVersions).at(-1)}.999` : '0';
}

/** The data also counts some globals that Node had only behind a flag. Those came with the next major version. */
export function firstNodeWith(
  name: string,
  published: string | undefined,
  versions: RecordedGaps[string] = {}
): string | undefined {
  const isRecorded = Object.values(versions).some((names) => names.split(' ').includes(name));
  const afterLacking = isRecorded ? firstVersionOnRecord(versions, name) : '0';
  return published && compareVersions(afterLacking, published) > 0 ? `${parseInt(afterLacking) + 1}` : published;
}
