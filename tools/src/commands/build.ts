import { existsSync, statSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { readSource } from '../scan/read';
import { isPolyfillScript } from '../script/banner';
import { polyfillScript } from '../script/polyfills';
import { type FeatureSelection, partsOf, type Selection } from '../script/selection';
import { gzippedLength } from '../script/size';
import { UsageError } from '../util/errors';
import { attemptOn, writeAtomically } from '../util/files';

export interface BuildOptions extends FeatureSelection {
  output: string;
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

/** Writes one minified script and its source map. */
export const buildScript = ({ output, ...selection }: BuildOptions): Promise<Written> => writeScript(output, selection);

export async function writeScript(output: string, selection: Selection): Promise<Written> {
  const { code, map } = await polyfillScript(selection);
  const folder = [`${output}.map`, output].find((path) => existsSync(path) && statSync(path).isDirectory());
  const comment = `//# sourceMappingURL=${encodeURIComponent(basename(output))}.map\n`;
  if (isStdout(output)) process.stdout.write(code);
  // Renaming would replace a device or a pipe with a regular file.
  else if (!folder && existsSync(output) && !statSync(output).isFile()) writeFileSync(output, code);
  else if (folder) throw new UsageError(`${folder}: is a folder`);
  else attemptOn(output, 'written', () => writeAtomically({ [`${output}.map`]: map, [output]: code + comment }));
  return { features: partsOf(selection), bytes: Buffer.byteLength(code), gzipped: gzippedLength(code) };
}
