import { type ParseResult, type ParserOptions, parseSync, type Program } from 'oxc-parser';

function languageOf(path: string): ParserOptions['lang'] {
  if (/\.tsx$/i.test(path)) return 'tsx';
  return /\.[cm]?ts$/i.test(path) ? 'ts' : 'jsx';
}

/** Text that is not a program. */
export class ParseError extends Error {
  constructor(
    message: string,
    readonly offset: number
  ) {
    super(message);
  }
}

/** Below this length, loading the parser's raw-transfer reader takes longer than it saves. */
const RAW_TRANSFER_FROM = 50_000;

function parseAs(sourceType: ParserOptions['sourceType'], code: string, path: string): ParseResult {
  const options = { lang: languageOf(path), sourceType, preserveParens: false };
  if (code.length < RAW_TRANSFER_FROM) return parseSync(path, code, options);
  try {
    return parseSync(path, code, { ...options, rawTransfer: true });
  } catch {
    // A raw transfer is four times as fast as JSON, but needs gigabytes of URL space and a deep stack.
    return parseSync(path, code, options);
  }
}

export function parse(code: string, path: string): Program {
  let result = parseAs('unambiguous', code, path);
  const [error] = result.errors;
  // CommonJS may return from the top level.
  if (error) result = parseAs('commonjs', code, path);
  if (result.errors.length) throw new ParseError(error.message, error.labels[0]?.start ?? 0);
  return result.program;
}
