// Runs the scan's rules on one script. The command line, the plugins and the Babel provider all use this.
import { builtInGap } from '../gaps/gaps';
import { callOf } from '../syntax/calls';
import { ParseError } from '../syntax/parse';
import type { Node } from '../syntax/tree';
import { marksHost } from '../targets/host-marks';
import { Findings } from './findings';
import { Guards, isInTry } from './guards';
import { Kinds } from './kinds';
import { checkLimits } from './limits';
import { possibleReferences } from './references';
import { findBuiltIns } from './rules/built-ins';
import { findForeignObjects } from './rules/foreign-objects';
import { findGaps } from './rules/gap-uses';
import { findIterators } from './rules/iterators';
import { findMembers } from './rules/members';
import { findProvided } from './rules/provided';
import { findRegExps } from './rules/regexps';
import { findSelectors } from './rules/selectors';
import { findSyntax } from './rules/syntax';
import { findUrls } from './rules/urls';
import { findWebMembers } from './rules/web-members';
import { findWebOptions } from './rules/web-options';
import { findWorkers } from './rules/workers';
import { SourceFile } from './source-file';
import { StartUp } from './start-up';
import { combine, type Usage, withOffsets } from './usage';
import { vocabulary } from './vocabulary';

const RULES = [
  findSyntax,
  findRegExps,
  findUrls,
  findBuiltIns,
  findMembers,
  findForeignObjects,
  findIterators,
  findProvided,
  findGaps,
  findWebMembers,
  findWebOptions,
  findSelectors,
  findWorkers,
];

/** Whether it matters that a program tests for this name. */
const isWorthGuarding = (name: string): boolean =>
  !!builtInGap(name) || !!builtInGap(`${name}()`) || !!vocabulary().byPath.get(name)?.some(marksHost);

/** Scans the text that is passed to `eval`, as in webpack's development builds. */
function usageOfEval(callee: Node): Usage[] {
  const [text] = callOf(callee)?.arguments ?? [];
  if (text?.type !== 'Literal' || typeof text.value !== 'string') return [];
  try {
    const usage = withOffsets(analyze(text.value, 'eval.js'), () => [callee.start]);
    return [isInTry(callee) ? { ...usage, gaps: [] } : usage];
  } catch (error) {
    // Programs use `eval` to test for syntax, so the text may be invalid on purpose.
    if (error instanceof ParseError) return [];
    throw error;
  }
}

/** `path` determines the language. `shownPath` is used in errors about the scan's limits. */
export function parseScript(code: string, path: string, shownPath = path): SourceFile {
  checkLimits(code, shownPath, !/\.[cm]?ts$/i.test(path));
  return new SourceFile(code, path);
}

export const analyze = (...source: Parameters<typeof parseScript>): Usage => usageOf(parseScript(...source));

export function usageOf(file: SourceFile): Usage {
  const kinds = new Kinds(file);
  const references = possibleReferences(file, kinds);
  const found = new Findings();
  const guards = new Guards(file, references.all, isWorthGuarding);
  const context = { file, kinds, references, guards, found, startUp: new StartUp(file) };
  for (const rule of RULES) rule(context);
  const evaluated = file.variables.globalReads.filter(({ name }) => name === 'eval').flatMap(usageOfEval);
  const own = found.toUsage();
  return evaluated.length ? { ...combine([own, ...evaluated]), isModern: own.isModern } : own;
}
