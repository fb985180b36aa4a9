// The limits on what the scan accepts. The parser is native code, and crashes the process if its stack overflows.
import jsTokens from 'js-tokens';
import { UsageError } from '../util/errors';
import { MAX_FILE_BYTES, tooLarge } from './file-types';
import { isShallow } from './shallow';

const MAX_DEPTH = 1000;

/** The parser's stack has room for this many operators in a row, which is the most that so many characters can be. */
const SHALLOW = 8000;

const tooDeep = (path: string): UsageError =>
  new UsageError(`${path}: is nested too deeply to scan; the limit is ${MAX_DEPTH} levels`);

// A bracket counts as one level. An operator also deepens the tree, and uses less stack if it is left-associative.
const TO_THE_RIGHT = 0.5;
const TO_THE_LEFT = 0.1;
const GROUPS_LEFT = new Set('. ?. & && | || ? ?? * / % ^ == === != !== <= >= > >> >>> << in instanceof as'.split(' '));
const PREFIXES = new Set('await class delete do extends for if keyof new typeof void while with yield'.split(' '));

/** What is open inside one pair of brackets. */
interface Level {
  /** The depth at the bracket. */
  base: number;
  /** The depth of the open `else if` branches. */
  branches: number;
  operators: number;
}

/** Estimates the depth of the tree from the tokens, erring high. */
function exceedsDepth(code: string, jsx: boolean): boolean {
  const levels: Level[] = [];
  let level: Level = { base: 0, branches: 0, operators: 0 };
  let previous = '';
  let isAfterValue = false;
  const depth = (): number => level.base + level.branches + level.operators;

  function open(): void {
    const base = depth() + 1;
    levels.push(level);
    level = { base, branches: 0, operators: 0 };
  }

  function close(): void {
    level = levels.pop() ?? level;
  }

  /** Returns whether the token ends a value. */
  function readWord(word: string): boolean {
    if (GROUPS_LEFT.has(word)) {
      level.operators += TO_THE_LEFT;
      return false;
    }
    // Two values in a row are two statements.
    if (word === 'case' || (isAfterValue && word !== 'extends' && (previous !== ')' || !PREFIXES.has(word))))
      level.operators = 0;
    if (word === 'else') level.branches += TO_THE_RIGHT;
    else if (word === 'if' && previous !== 'else') level.branches = 0;
    if (!PREFIXES.has(word)) return word !== 'else';
    level.operators += TO_THE_RIGHT;
    return false;
  }

  function readPunctuator(mark: string): boolean {
    if (')]}'.includes(mark)) {
      close();
      if (mark !== '}') level.operators += TO_THE_LEFT;
      return true;
    }
    if ('([{'.includes(mark)) open();
    else if (mark === ',' || mark === ';') level.operators = 0;
    else level.operators += GROUPS_LEFT.has(mark) || (isAfterValue && '+-'.includes(mark)) ? TO_THE_LEFT : TO_THE_RIGHT;
    return false;
  }

  for (const { type, value } of jsTokens(code, { jsx: jsx as true })) {
    if (type === 'WhiteSpace' || type === 'LineTerminatorSequence') continue;
    if (type === 'IdentifierName') isAfterValue = readWord(value);
    else if (type === 'Punctuator') isAfterValue = readPunctuator(value);
    else if (type === 'TemplateHead' || (type === 'JSXPunctuator' && (value === '<' || value === '{'))) open();
    else if (type === 'TemplateTail' || (type === 'JSXPunctuator' && (value === '/' || value === '}'))) {
      close();
      if (previous === '<') close();
    } else if (type.endsWith('Literal')) isAfterValue = true;
    else if (type === 'NoSubstitutionTemplate') level.operators += TO_THE_LEFT;
    else if (type !== 'JSXIdentifier') continue;
    if (depth() > MAX_DEPTH) return true;
    previous = value;
  }
  return false;
}

export function checkLimits(code: string, path: string, jsx: boolean): void {
  if (code.length > MAX_FILE_BYTES) throw tooLarge(path);
  if (!isShallow(code, SHALLOW) && exceedsDepth(code, jsx)) throw tooDeep(path);
}
