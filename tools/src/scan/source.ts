// Scans the text of one file, of any kind that the scan reads.
import { gapsOfTags } from '../gaps/script-tags';
import { codeInAttributes, mayBeCode, type Page, type Range, readPage } from '../html/page';
import { isPageName, isXmlName } from '../html/page-names';
import { lineFinder, lineStartsOf, positionFinder } from '../syntax/lines';
import { ParseError } from '../syntax/parse';
import { UsageError } from '../util/errors';
import { analyze } from './analyze';
import { hasEmbeddedScripts, isCompiled } from './file-types';
import { combine, type Usage, withOffsets } from './usage';

/** Converts an error of the scan into one that names the file. */
export function explained(error: unknown, path: string, lineAt: (offset: number) => number): unknown {
  if (error instanceof ParseError)
    return new UsageError(`${path}:${lineAt(error.offset)}: ${error.message}`, { cause: error });
  if (error instanceof UsageError || !(error instanceof Error)) return error;
  return new Error(`${path}: the scan has failed, which is a fault of esfill and not of the file: ${error.message}`, {
    cause: error,
  });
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

function embeddedScripts(text: string, path: string): { scripts: EmbeddedScript[]; page: Page } {
  const isAstro = /\.astro$/i.test(path);
  const [front = '', fence = '', code] = (isAstro && FRONT_MATTER.exec(text)) || [];
  const page = readPage(' '.repeat(front.length) + text.slice(front.length), isXmlName(path), !isPageName(path));
  const scripts = page.scripts
    .filter(mayBeCode)
    .map(({ text: code, content, attributes: { lang = isAstro ? 'ts' : 'js' } }) => ({
      code,
      content,
      language: /^[jt]sx?$/.test(lang) ? lang : 'ts',
    }));
  if (front) scripts.unshift({ code, content: [fence.length, fence.length + code.length], language: 'ts' });
  return { scripts, page };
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

/** An attribute may hold the syntax of a template, which is not JavaScript. */
function scanAttribute(code: string, start: number): Usage[] {
  try {
    return [withOffsets(analyze(code, 'attribute.js'), () => [start])];
  } catch (error) {
    if (error instanceof ParseError) return [];
    throw error;
  }
}

/** Throws a UsageError that names the file if the text does not parse or exceeds the limits. */
export function scanSource(text: string, path: string): Usage {
  const lineAt = lineFinder(text);
  if (!hasEmbeddedScripts(path)) return scanScript(text, path, path, lineAt);
  const { scripts, page } = embeddedScripts(text, path);
  const parts = scripts.map((script) => {
    const inFile = offsetsInFile(text, script);
    const usage = scanScript(script.code, `${path}.${script.language}`, path, (offset) => lineAt(inFile(offset)));
    return withOffsets(usage, (offsets) => offsets.map(inFile));
  });
  if (isCompiled(path)) return combine(parts);
  const usage = combine([...parts, ...codeInAttributes(page).flatMap(({ code, start }) => scanAttribute(code, start))]);
  return { ...usage, gaps: [...gapsOfTags(page.scripts), ...usage.gaps] };
}
