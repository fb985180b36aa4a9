// Compiles one script, so that it has none of the syntax that the targets lack.
import { parseScript } from '../scan/analyze';
import type { SourceFile } from '../scan/source-file';
import { shiftMapText } from '../source-maps/update';
import { headerLengthOf } from '../syntax/directives';
import { lineFinder } from '../syntax/lines';
import { ParseError } from '../syntax/parse';
import { contains, isFunction, type Node, runtimeNodes } from '../syntax/tree';
import { UsageError } from '../util/errors';
import { hashOf } from '../util/hash';
import { compile } from './compile';
import type { Job } from './job';
import type { LoweringPlan } from './plan';
import { reasonsToLower } from './triggers';

export interface Lowered {
  /** There is no code if the script is to stay as it is. */
  code?: string;
  /** From the new code to the old. */
  map?: string;
  /** What the user has to know, as the end of a sentence that starts with the file's name. */
  notice?: string;
}

/** No person writes lines that are this long on average. */
const MINIFIED_LINE_LENGTH = 200;

/** The scan that follows says what is wrong with a file that it cannot read. */
function tryToParse(code: string): SourceFile | undefined {
  try {
    return parseScript(code, 'script.js');
  } catch (error) {
    if (error instanceof ParseError || error instanceof UsageError || error instanceof RangeError) return undefined;
    throw error;
  }
}

const hasModuleSyntax = (file: SourceFile): boolean => file.all('Program')[0].sourceType === 'module';

export function needsLowering(code: string, plan: LoweringPlan): boolean {
  const file = tryToParse(code);
  return !!file && reasonsToLower(file, plan, hasModuleSyntax(file)).length > 0;
}

/** Returns nothing if the script can stay as it is. */
function jobFor(code: string, plan: LoweringPlan, givenFormat: Job['format']): (Job & { end: number }) | undefined {
  const file = tryToParse(code);
  if (!file) return undefined;
  const format = givenFormat === 'script' && hasModuleSyntax(file) ? 'module' : givenFormat;
  const reasons = reasonsToLower(file, plan, format !== 'script');
  if (!reasons.length && format !== 'system') return undefined;
  // The comments around the code may be a licence, a user script's settings or a source map's URL. They stay in place.
  const start = headerLengthOf(code);
  const end = Math.max(start, file.all('Program')[0].body.at(-1)?.end ?? 0);
  const body = code.slice(start, end);
  const prefix = ['_$', '$_', '_$_', '$_$'].find((each) => !code.includes(each)) ?? `_$${hashOf(code).slice(0, 6)}`;
  return {
    code: code.slice(0, start).replace(/./g, ' ') + body,
    plan,
    format,
    reasons,
    isMinified: body.length > MINIFIED_LINE_LENGTH * body.split('\n').length,
    prefix,
    suffix: `_${hashOf(code).slice(0, 6)}`,
    end,
  };
}

/** Whether a function's text is used, as it is to start a worker, while it now needs helpers that stand outside it. */
function losesHelpers(code: string, prefix: string): boolean {
  const file = /Blob|data:|eval|Function|evaluate/.test(code) ? tryToParse(code) : undefined;
  if (!file) return false;
  const asText = [
    ...file.all('BinaryExpression').flatMap(({ operator, left, right }) => (operator === '+' ? [left, right] : [])),
    ...file.all('TemplateLiteral').flatMap(({ expressions }) => expressions),
    ...file.all('CallExpression').flatMap(({ callee, arguments: args }): Node[] => {
      const name = file.lastNameOf(callee);
      if (name === 'toString' && callee.type === 'MemberExpression') return [callee.object];
      return name === 'String' || name === 'concat' ? args : [];
    }),
  ];
  return asText
    .map((node) => file.valueOf(node))
    .filter(isFunction)
    .some((owner) =>
      runtimeNodes(owner).some((node) => {
        const [declaration] =
          (node.type === 'Identifier' && node.name.startsWith(prefix) && file.variables.of(node)?.writes) || [];
        return !!declaration && !contains(owner, declaration);
      })
    );
}

export async function lower(
  code: string,
  path: string,
  plan: LoweringPlan,
  format: Job['format'] = 'script'
): Promise<Lowered> {
  const job = jobFor(code, plan, format);
  if (!job) return {};
  const result = await compile(job, path);
  if ('error' in result) return { notice: `was not lowered, because Babel says: ${result.error}` };
  if ('clash' in result)
    throw new UsageError(
      `${path}: the top-level variable '${result.clash}' cannot be lowered for these targets, because it would become window.${result.clash}; rename it`
    );
  const header = code.slice(0, headerLengthOf(code));
  const lowered = (plan.lacking.includes('hashbang') ? header.replace(/^#!/, '//') : header) + result.code;
  return {
    code: lowered + code.slice(job.end),
    map: shiftMapText(result.map, 0, lineFinder(header)(header.length) - 1),
    notice: losesHelpers(result.code, job.prefix)
      ? 'uses the text of a function, as for a worker made from a blob. Lowering breaks that in every browser, because the text lacks the helpers that it now calls; give that code a file of its own'
      : undefined,
  };
}
