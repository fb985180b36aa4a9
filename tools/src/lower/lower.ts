// Compiles one script, so that it has none of the syntax that the targets lack.
import MagicString from 'magic-string';
import { titleOf } from '../gaps/gaps';
import { parseScript } from '../scan/analyze';
import { gapOfSyntax, syntaxIn } from '../scan/rules/syntax';
import { SourceFile } from '../scan/source-file';
import { mapCommentOf } from '../source-maps/comment';
import { MappedCode } from '../source-maps/mapped-code';
import { headerLengthOf } from '../syntax/directives';
import { ParseError } from '../syntax/parse';
import { type Node, walk } from '../syntax/tree';
import { UsageError } from '../util/errors';
import { listed } from '../util/format';
import { hashOf } from '../util/hash';
import { withClassNames } from './class-names';
import { isLowerable, needsSwc, withEsbuild, withSwc } from './compilers';
import { withLateImports } from './dynamic-import';
import { HIDDEN_NAMES, withoutHiddenNames } from './hidden-names';
import { withOwnNames } from './top-level';

export interface Lowered {
  code: string;
  /** From the new code to the old. */
  map: string;
}

/** esbuild's helper for `**` would throw on a BigInt, where the operator worked. */
const POWER = /^var (__pow\d*) = Math\.pow;$/m;
const POWER_OF_ANY =
  'var $1 = function (base, exponent) { if (typeof base !== "bigint") return Math.pow(base, exponent); ' +
  'if (exponent < 0) throw new RangeError("Exponent must be non-negative"); ' +
  'for (var one = BigInt(1), result = one; exponent; exponent >>= one) { if (exponent & one) result *= base; if (exponent > one) base *= base; } ' +
  'return result; };';

/** No person writes lines that are this long on average. */
const MINIFIED_LINE_LENGTH = 200;
const MANGLED_NAME_LENGTH = 3;

/** The scan that follows says what is wrong with a file that it cannot read. */
export function parseIfLowerable(code: string, lacking: string[]): SourceFile | undefined {
  try {
    const file = parseScript(code, 'script.js');
    return lackingIn(file, lacking).length ? file : undefined;
  } catch (error) {
    if (error instanceof ParseError || error instanceof UsageError || error instanceof RangeError) return undefined;
    throw error;
  }
}

const isClassic = (file: SourceFile): boolean => file.all('Program')[0].sourceType !== 'module';

function lackingIn(file: SourceFile, lacking: string[]): string[] {
  const names = new Set(Array.from(syntaxIn(file), ([name]) => name));
  return [...names]
    .map((name) => gapOfSyntax(name).name)
    .filter((name) => lacking.includes(name) && (isLowerable(name) || (name === 'dynamic-import' && isClassic(file))));
}

/** If a minifier has spared any local name, the program may read it, as AngularJS does with parameters. */
function isMangled(file: SourceFile): boolean {
  let hasLongName = false;
  walk(file.all('Program')[0], (node: Node) => {
    if (node.type !== 'Identifier' || node.name.length <= MANGLED_NAME_LENGTH) return;
    const variable = file.variables.of(node);
    hasLongName ||= !!variable && !variable.visibility;
  });
  return !hasLongName;
}

/** Where the comments start that name the file's source map, its URL or its id for a debugger. */
function trailerStartOf(code: string): number {
  const url = mapCommentOf(code)?.start;
  let start =
    url === undefined ? code.length : Math.max(...['//', '/*'].map((mark) => code.lastIndexOf(mark, url - 2)));
  for (;;) {
    const line = code.lastIndexOf('\n', start - 2) + 1;
    if (line >= start || !/^\/\/[#@] \w+=/.test(code.slice(line, line + 40))) return start;
    start = line;
  }
}

/** `ofTargets` names the syntax that some target lacks. Returns nothing if the script has none that can be lowered. */
export async function lower(
  code: string,
  path: string,
  ofTargets: string[],
  root: string
): Promise<Lowered | undefined> {
  const original = parseIfLowerable(code, ofTargets);
  if (!original) return undefined;
  const found = lackingIn(original, ofTargets);
  // esbuild would lower every template for this syntax, so it is told only if the file has it.
  const lacking = ofTargets.filter((name) => name !== 'template-literal-revision' || found.includes(name));

  // The compilers drop most comments. The header may be a licence or a user script's settings, so it is kept apart.
  const [start, end] = [headerLengthOf(code), trailerStartOf(code)];
  const header = lacking.includes('hashbang') ? code.slice(0, start).replace(/^#!/, '//') : code.slice(0, start);
  const draft = new MappedCode(header.replace(/./g, ' ') + code.slice(start, end));
  const isMinified = end - start > MINIFIED_LINE_LENGTH * code.slice(start, end).trim().split('\n').length;
  const style = { isMinified, isMangled: isMinified && isMangled(original) };
  const current = (): SourceFile => new SourceFile(draft.code, 'script.js');
  const apply = (edit: MagicString | undefined): void => edit && draft.apply(edit);

  if (found.includes('dynamic-import')) apply(withLateImports(draft.code, original));
  await withEsbuild(draft, lacking);
  if (/\bBigInt|\dn\b/.test(code)) draft.code = draft.code.replace(POWER, POWER_OF_ANY);
  if (!style.isMangled && original.types.includes('ClassBody')) apply(withClassNames(current(), original));

  // esbuild's helpers are in ES2015, and it makes generators of async functions.
  const rest = lacking.some(needsSwc) ? lackingIn(current(), lacking).filter(needsSwc) : [];
  const titles = rest.map((name) => titleOf({ name }));
  if (rest.length) await withSwc(draft, style, root, `${path}: lowering ${listed(titles, 2)}`);
  else if (isMinified) await withEsbuild(draft, lacking, style);
  if (HIDDEN_NAMES.some((name) => lacking.includes(name))) apply(withoutHiddenNames(current(), lacking));

  if (isClassic(original)) apply(withOwnNames(current(), original, `_${hashOf(code).slice(0, 6)}`));
  if (header) apply(new MagicString(draft.code).prepend(header));
  return { code: draft.code.replace(/\n?$/, '\n') + code.slice(end), map: draft.map };
}
