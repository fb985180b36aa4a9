// Scans one script of a site.
import { relative, sep } from 'node:path';
import { recordOf } from '../catalog/catalog';
import { parseScript, usageOf } from '../scan/analyze';
import { explained } from '../scan/source';
import type { SourceFile } from '../scan/source-file';
import type { Need, Usage } from '../scan/usage';
import { withoutPolyfills } from '../script/banner';
import type { ScannedFile } from '../sources/scanned-file';
import { locatorFor } from '../sources/source-map';
import { lineFinder } from '../syntax/lines';
import { ParseError } from '../syntax/parse';
import type { Folder } from './folder';
import { type Links, linksOf } from './links';

/** A script file, or a script inside a page. */
export interface Code extends ScannedFile {
  /** Its path in the folder, or its page's. */
  name: string;
  links: Links;
}

/** core-js creates a global of this name. lodash only reads it. */
export const hasCoreJs = (code: string): boolean =>
  code.includes('__core-js_shared__') &&
  /zloirock|=\s*['"]__core-js_shared__|__core-js_shared__(['"]\])?\s*=[^=]/.test(code);

/** core-js names every built-in that it defines. Those that the file never calls are of no use to its other code. */
function withoutDefinitions(usage: Usage, { definedKeys, calledKeys, variables }: SourceFile): Usage {
  const globals = new Set(variables.globalReads.map(({ name }) => name));
  const isOnlyDefined = (key: string): boolean => definedKeys.has(key) && !calledKeys.has(key) && !globals.has(key);
  const isNeeded = ({ id }: Need): boolean => !isOnlyDefined(recordOf(id).names[0]?.split('.').at(-1) ?? '');
  return { ...usage, needs: usage.needs.filter(isNeeded) };
}

/** A script inside a page has a `firstLine`. Throws a UsageError that names the file if the text does not parse. */
export function scanCode(folder: Folder, name: string, text: string, firstLine?: number): Code {
  const file = folder.pathOf(name);
  const code = withoutPolyfills(text);
  const lineIn = lineFinder(code);
  const lineAt = (offset: number): number => (firstLine ?? 1) + lineIn(offset) - 1;
  const readMap = (path: string): string =>
    folder.read(relative(folder.disk.root, path).replaceAll(sep, '/')).toString();
  try {
    const source = parseScript(code, 'script.js', file);
    const usage = hasCoreJs(code) ? withoutDefinitions(usageOf(source), source) : usageOf(source);
    const locate = firstLine
      ? (offset: number) => ({ file, line: lineAt(offset), column: 1 })
      : locatorFor(file, code, readMap);
    return { name, file, text, locate, usage, links: linksOf(source) };
  } catch (error) {
    throw explained(error, file, lineAt);
  }
}

/** For text that may not be JavaScript at all, such as an attribute that holds a template's syntax. */
export function scanIfCode(...args: Parameters<typeof scanCode>): Code[] {
  try {
    return [scanCode(...args)];
  } catch (error) {
    if ((error as Error).cause instanceof ParseError) return [];
    throw error;
  }
}
