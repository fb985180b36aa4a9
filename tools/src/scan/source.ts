// Scans the text of one file, of any kind that the scan reads.
import { gapsOfTags } from '../gaps/script-tags';
import { type Element, mayBeCode, type Range, readPage } from '../html/page';
import { isPageName, isXmlName } from '../html/page-names';
import { lineFinder, lineStartsOf, positionFinder } from '../syntax/lines';
import { ParseError } from '../syntax/parse';
import { UsageError } from '../util/errors';
import { analyze } from './analyze';
import { hasEmbeddedScripts, isCompiled } from './file-types';
import { tooDeep } from './limits';
import { combine, type Usage, withOffsets } from './usage';

/** Converts an error of the scan into one that names the file. */
export function explained(error: unknown, path: string, lineAt: (offset: number) => number): unknown {
  if (error instanceof ParseError)
    return new UsageError(`${path}:${lineAt(error.offset)}: ${error.message}`, { cause: error });
  return error instanceof RangeError && /call stack/.test(error.message) ? tooDeep(path) : error;
}

/** A script inside a page or a component. */
interface EmbeddedScript {
  code: string;
  /** Where its text stands in the file. */
  content: Range;
  /** The file extension that stands for its language. */
  language: string;
}

const FRONT_MATTER = /^(\s*---)([^]*?)(?<=\n)---/;

function embeddedScripts(text: string, path: string): { scripts: EmbeddedScript[]; tags: Element[] } {
  const isAstro = /\.astro$/i.test(path);
  const [front = '', fence = '', code] = (isAstro && FRONT_MATTER.exec(text)) || [];
  const tags = readPage(
    ' '.repeat(front.length) + text.slice(front.length),
    isXmlName(path),
    !isPageName(path)
  ).scripts;
  const scripts = tags
    .filter(mayBeCode)
    .map(({ text: code, content, attributes: { lang = isAstro ? 'ts' : 'js' } }) => ({
      code,
      content,
      language: /^[jt]sx?$/.test(lang) ? lang : 'ts',
    }));
  if (front) scripts.unshift({ code, content: [fence.length, fence.length + code.length], language: 'ts' });
  return { scripts, tags };
}

/** In XML, entities and CDATA marks make a script's text longer than its code. The lines are the same. */
function offsetsInFile(text: string, { code, content: [start, end] }: EmbeddedScript): (offset: number) => number {
  if (code.length === end - start) return (offset) => start + offset;
  const [lineStarts, positionAt] = [lineStartsOf(text.slice(start, end)), positionFinder(code)];
  return (offset) => start + (lineStarts[positionAt(offset).line - 1] ?? 0) + positionAt(offset).column - 1;
}

function scanScript(code: string, path: string, shownPath: string, lineAt: (offset: number) => number): Usage {
  try {
    return analyze(code, path, shownPath);
  } catch (error) {
    throw explained(error, shownPath, lineAt);
  }
}

/** Throws a UsageError that names the file if the text does not parse or exceeds the limits. */
export function scanSource(text: string, path: string): Usage {
  const lineAt = lineFinder(text);
  if (!hasEmbeddedScripts(path)) return scanScript(text, path, path, lineAt);
  const { scripts, tags } = embeddedScripts(text, path);
  const parts = scripts.map((script) => {
    const inFile = offsetsInFile(text, script);
    const usage = scanScript(script.code, `${path}.${script.language}`, path, (offset) => lineAt(inFile(offset)));
    return withOffsets(usage, (offsets) => offsets.map(inFile));
  });
  const usage = combine(parts);
  return isCompiled(path) ? usage : { ...usage, gaps: [...gapsOfTags(tags), ...usage.gaps] };
}
