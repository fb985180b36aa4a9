import { existsSync, mkdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { readSource } from '../scan/read';
import { isPolyfillScript } from '../script/banner';
import { type FeatureSelection, polyfillScript, type Selection } from '../script/polyfills';
import { gzippedLength } from '../script/size';
import { UsageError } from '../util/errors';

export interface BuildOptions extends FeatureSelection {
  output: string;
}

/** Writes all files or none. Each is written under a temporary name first, and then renamed. */
function writeTogether(files: Record<string, string>): void {
  const paths = Object.keys(files);
  const temporaryNameOf = (path: string): string => `${path}.${process.pid}.tmp`;
  const folder = paths.find((path) => existsSync(path) && statSync(path).isDirectory());
  if (folder) throw new UsageError(`${folder}: is a folder`);
  try {
    mkdirSync(dirname(paths[0]), { recursive: true });
    for (const path of paths) writeFileSync(temporaryNameOf(path), files[path]);
    for (const path of paths) renameSync(temporaryNameOf(path), path);
  } catch (error) {
    for (const draft of paths.map(temporaryNameOf).filter(existsSync)) rmSync(draft);
    throw new UsageError(`${paths.at(-1)}: cannot be written (${(error as NodeJS.ErrnoException).code})`);
  }
}

export function isStdout(output: string): boolean {
  return output === '-' || output === '/dev/stdout';
}

/** A script from an earlier build may be among the inputs, and may be overwritten. */
export function refuseToOverwrite(output: string, inputs: string[]): void {
  const identityOf = (path: string): string | undefined => {
    const stats = statSync(path, { throwIfNoEntry: false, bigint: true });
    return stats?.isFile() ? `${stats.dev} ${stats.ino}` : undefined;
  };
  const outputs = isStdout(output) ? [] : [output, `${output}.map`].filter(existsSync).map(identityOf).filter(Boolean);
  const source = inputs.find((input) => outputs.includes(identityOf(input)) && !isPolyfillScript(readSource(input)));
  if (source) throw new UsageError(`${source}: is an input, and would be overwritten; name another file with -o`);
}

export interface Written {
  features: string[];
  bytes: number;
  gzipped: number;
}

/** Writes one minified ES5 script and its source map. */
export const buildScript = ({ output, ...selection }: BuildOptions): Promise<Written> => writeScript(output, selection);

export async function writeScript(output: string, selection: Selection): Promise<Written> {
  const { code, map, features } = await polyfillScript(selection);
  if (isStdout(output)) process.stdout.write(code);
  // Renaming would replace a device or a pipe with a regular file.
  else if (existsSync(output) && !statSync(output).isFile() && !statSync(output).isDirectory())
    writeFileSync(output, code);
  else
    writeTogether({
      [`${output}.map`]: map,
      [output]: `${code}//# sourceMappingURL=${encodeURIComponent(basename(output))}.map\n`,
    });
  const extras = selection.extras?.map(({ name }) => name) ?? [];
  return { features: [...features, ...extras], bytes: Buffer.byteLength(code), gzipped: gzippedLength(code) };
}
