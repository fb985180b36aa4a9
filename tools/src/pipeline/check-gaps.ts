// Step 3: finds the uses that will fail on a target, and their places in the sources.
import type { Failure, GapOptions, GapScope } from '../gaps/check';
import { findingsOf, type GapFinding } from '../gaps/report';
import { type Place, placesOf, type ScannedFile } from '../sources/scanned-file';
import { dependenciesFirst } from '../util/graph';
import type { ScannedChunk } from './scan';

/** A realm's first chunk starts it, after the chunks that it imports and after any other tool's polyfills. */
export function scopeOfChunks(files: ScannedChunk[]): GapScope<ScannedChunk> {
  const byName = new Map(files.map((file) => [file.chunk.name, file]));
  const importsOf = ({ chunk }: ScannedChunk): ScannedChunk[] =>
    (chunk.imports ?? []).flatMap((name) => byName.get(name) ?? []);
  const polyfills = files.filter(({ chunk }) => chunk.isPolyfill).map(({ usage }) => usage);
  return { files, startUp: dependenciesFirst(files.slice(0, 1), importsOf), earlier: () => polyfills };
}

/** The gaps of files, at the places that their source maps give. */
export function gapsOfFiles(failures: Failure<ScannedFile>[], options: GapOptions): GapFinding<Place>[] {
  const placed = failures.map(({ file, ...failure }) => ({
    ...failure,
    places: placesOf(file, [failure.use]).filter((place) => !options.accepts?.(failure.use, place.file)),
  }));
  return findingsOf(placed, options);
}
