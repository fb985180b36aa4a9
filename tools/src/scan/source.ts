// Scans the text of one file, of any kind that the scan reads.
import { UsageError } from '../errors';
import { embeddedScripts, hasEmbeddedScripts } from './embedded';
import { checkLimits, tooDeep } from './limits';
import { lineFinder, ParseError } from './parse';
import { addUsage, emptyUsage, findUsage, type Usage } from './usage';

/** Throws a UsageError that names the file, for text that is no program or is beyond the limits. */
export function scanSource(text: string, path: string): Usage {
  const usage = emptyUsage();
  const scripts = hasEmbeddedScripts(path) ? embeddedScripts(text, path) : [{ code: text, offset: 0, extension: '' }];
  for (const { code, offset, extension } of scripts) {
    const name = extension ? `${path}.${extension}` : path;
    try {
      checkLimits(code, path, !/\.[cm]?ts$/i.test(name));
      addUsage(usage, findUsage(code, name), (inner) => offset + inner);
    } catch (error) {
      if (error instanceof ParseError)
        throw new UsageError(`${path}:${lineFinder(text)(offset + error.offset)}: ${error.message}`);
      throw error instanceof RangeError ? tooDeep(path) : error;
    }
  }
  return usage;
}
