// Scans the text of one file, of any kind that the scan reads.
import { gapsOfTags } from '../gaps/script-tags';
import { lineFinder } from '../syntax/lines';
import { ParseError } from '../syntax/parse';
import { UsageError } from '../util/errors';
import { analyze } from './analyze';
import { embeddedScripts } from './embedded';
import { hasEmbeddedScripts, isCompiled } from './file-types';
import { tooDeep } from './limits';
import { combine, type Usage, withOffsets } from './usage';

/** Converts an error of the scan into one that names the file. */
export function explained(error: unknown, path: string, lineAt: (offset: number) => number): unknown {
  if (error instanceof ParseError)
    return new UsageError(`${path}:${lineAt(error.offset)}: ${error.message}`, { cause: error });
  return error instanceof RangeError ? tooDeep(path) : error;
}

/** Throws a UsageError that names the file if the text does not parse or exceeds the limits. */
export function scanSource(text: string, path: string): Usage {
  const { scripts, tags } = hasEmbeddedScripts(path)
    ? embeddedScripts(text, path)
    : { scripts: [{ code: text, offset: 0, extension: '' }], tags: [] };
  const parts = scripts.map(({ code, offset, extension }) => {
    try {
      const usage = analyze(code, extension ? `${path}.${extension}` : path, path);
      return offset ? withOffsets(usage, (offsets) => offsets.map((inner) => offset + inner)) : usage;
    } catch (error) {
      throw explained(error, path, (inner) => lineFinder(text)(offset + inner));
    }
  });
  const usage = combine(parts);
  return isCompiled(path) ? usage : { ...usage, gaps: [...gapsOfTags(tags), ...usage.gaps] };
}
