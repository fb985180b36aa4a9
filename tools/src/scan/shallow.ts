// A quick look that clears nearly every file of deep nesting. It is much faster than the estimate from tokens.

/** A bracket takes as much of the parser's stack as this many operators. */
const WEIGHT_OF_BRACKET = 8;

/** The brackets and separators, and what may hide some: strings, comments, and the start of a template or a regular expression. */
const MARK = /[()[\]{},;`]|"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\[^])*'|\/(?:\/.*|\*[^]*?\*\/)?|\s{2,}/g;
const REST_OF_TEMPLATE = /(?:[^`\\$]|\\[^]|\$(?!\{))*(`|\$\{)/y;
const REST_OF_REGEXP = /(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+\//y;
const STARTS_STATEMENT = /\s*(?:function|var|let|const|class|if|for|return|case|export|async)\b/y;
const ELSE = /\s*else\b/y;

function matchesAt(pattern: RegExp, code: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(code);
}

function followsValue(code: string, index: number): boolean {
  const before = code.slice(Math.max(0, index - 12), index).trimEnd();
  return /[\w$)\]'"`]$/.test(before) && !/\b(return|typeof|case|in|of|else|void)$/.test(before);
}

/**
 * Whether the open brackets, and the characters since the last separator inside each, never add up to `limit`. Each
 * level of the tree takes at least one character.
 */
export function isShallow(code: string, limit: number): boolean {
  /** For each open bracket, the sums outside it, and whether it is the `${` of a template. */
  const open: [base: number, run: number, isInTemplate: boolean][] = [];
  let [base, run, position] = [0, 0, 0];

  function enter(isInTemplate: boolean): void {
    open.push([base, run, isInTemplate]);
    base += run + WEIGHT_OF_BRACKET;
    run = 0;
  }

  /** Returns false if the template has no end. */
  function skipTemplate(): boolean {
    const match = matchesAt(REST_OF_TEMPLATE, code, position);
    position = REST_OF_TEMPLATE.lastIndex;
    if (match?.[1] === '${') enter(true);
    return !!match;
  }

  for (let match; (match = matchesAt(MARK, code, position));) {
    const [mark] = match;
    run += match.index - position + 1;
    position = MARK.lastIndex;
    if (base + run > limit) return false;
    if (mark === '(' || mark === '[' || mark === '{') enter(false);
    else if (mark === ')' || mark === ']' || mark === '}') {
      const outer = open.pop();
      if (!outer) return false;
      [base, run] = outer;
      if (outer[2] && !skipTemplate()) return false;
      if (mark === '}' && !outer[2] && matchesAt(STARTS_STATEMENT, code, position)) run = 0;
    } else if (mark === ',' || (mark === ';' && !matchesAt(ELSE, code, position))) run = 0;
    else if (mark === '`' && !skipTemplate()) return false;
    else if (mark === '/' && !followsValue(code, match.index) && matchesAt(REST_OF_REGEXP, code, position))
      position = REST_OF_REGEXP.lastIndex;
  }
  return !open.length && run + code.length - position <= limit;
}
