import { existsSync, mkdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { gzipSync } from 'node:zlib';
import { UsageError } from './errors';
import { polyfillScript, type Selection } from './script/polyfills';

export interface BuildOptions extends Selection {
  output: string;
}

/** Writes all files or none: each goes beside its place first, and is then renamed. */
function writeTogether(files: Record<string, string>): void {
  const paths = Object.keys(files);
  const draftOf = (path: string): string => `${path}.${process.pid}.tmp`;
  const folder = paths.find((path) => existsSync(path) && statSync(path).isDirectory());
  if (folder) throw new UsageError(`${folder}: is a folder`);
  try {
    mkdirSync(dirname(paths[0]), { recursive: true });
    for (const path of paths) writeFileSync(draftOf(path), files[path]);
    for (const path of paths) renameSync(draftOf(path), path);
  } catch (error) {
    for (const draft of paths.map(draftOf).filter(existsSync)) rmSync(draft);
    throw new UsageError(`${paths.at(-1)}: cannot be written (${(error as NodeJS.ErrnoException).code})`);
  }
}

/** Writes one minified ES5 script and its source map. */
export async function buildScript({
  output,
  ...selection
}: BuildOptions): Promise<{ features: string[]; bytes: number; gzipped: number }> {
  const { code, map, features } = await polyfillScript(selection);
  writeTogether({
    [`${output}.map`]: map,
    [output]: `${code}//# sourceMappingURL=${encodeURIComponent(basename(output))}.map\n`,
  });
  return { features, bytes: Buffer.byteLength(code), gzipped: gzipSync(code, { level: 9 }).length };
}
