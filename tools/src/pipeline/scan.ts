// Step 2: finds what each file uses.
import type { Project } from '../project/project';
import { NO_USAGE, type Usage } from '../scan/usage';
import { type ScannedFile, scannedFile } from '../sources/scanned-file';
import type { Chunk } from './realms';

export interface ScannedChunk extends ScannedFile {
  chunk: Chunk;
}

/** A polyfill refers to missing names on purpose, but it has to parse. */
const asPolyfill = ({ provides, gaps }: Usage): Usage => ({
  ...NO_USAGE,
  provides,
  gaps: gaps.filter(({ kind }) => kind === 'syntax'),
});

/** Throws a UsageError if the chunk does not parse, or exceeds the scan's limits. */
export async function scanChunk(project: Project, chunk: Chunk): Promise<ScannedChunk> {
  const code = chunk.read();
  // Whatever a chunk is called, it is JavaScript.
  const path = chunk.name.replace(/(\.[cm]?js)?(\?.*)?$/, (_, extension = '.js') => extension);
  const usage = await project.scan(code, path);
  return { ...scannedFile(chunk.name, code, chunk.isPolyfill ? asPolyfill(usage) : usage), chunk };
}
