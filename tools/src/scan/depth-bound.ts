// A quick upper bound on how deeply a text nests. It saves nearly every file from the exact count, which is slow.

const STRING = /"(?:[^"\\\n]+|\\[^])*"?|'(?:[^'\\\n]+|\\[^])*'?/y;
const TEMPLATE_PART = /.(?:[^`\\$]+|\\[^]|\$(?!\{))*(?:`|\$\{|$)/y;
const COMMENT = /\/\/.*|\/\*[^]*?(?:\*\/|$)/y;
const PATTERN = /\/(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+\//y;
const WORD = /[\w$\x80-\uffff]+/y;

/** The keywords that continue an expression or a statement after a value. */
const CONTINUATIONS = new Set(['as', 'else', 'extends', 'in', 'instanceof', 'of', 'satisfies']);
/** The keywords that are followed by a value or a nested statement. */
const PREFIXES = new Set('await case class delete do for if keyof new return typeof void while with yield'.split(' '));

/** No token except an opening bracket deepens the tree by more than this. */
const TOKEN_DEPTH = 0.5;

type TokenKind = 'value' | 'parenthesis' | 'other';

interface Level {
  opener: string;
  base: number;
  /** This grows with every `else`, so it lasts beyond the end of a statement. */
  floor: number;
}

/** Returns Infinity if the brackets do not match, which means that the text was misread. */
export function depthBound(code: string): number {
  const levels: Level[] = [];
  let [index, depth, floor, deepest] = [0, 0, 0, 0];
  let previous = 'other' as TokenKind;

  function skip(pattern: RegExp): boolean {
    pattern.lastIndex = index;
    const isMatch = pattern.test(code);
    if (isMatch) index = pattern.lastIndex;
    return isMatch;
  }

  function open(opener: string): void {
    levels.push({ opener, base: depth, floor });
    floor = depth += 1;
  }

  function close(): string | undefined {
    const level = levels.pop();
    if (level) ({ base: depth, floor } = level);
    return level?.opener;
  }

  while (index < code.length) {
    const start = index;
    const char = code[index];
    if (char <= ' ') index++;
    if (char <= ' ' || (char === '/' && skip(COMMENT))) continue;
    let kind: TokenKind = 'other';
    switch (char) {
      case '(':
      case '[':
      case '{':
        open(code[index++]);
        break;
      case ')':
      case ']':
        if (close() !== (char === ')' ? '(' : '[')) return Infinity;
        kind = char === ')' ? 'parenthesis' : 'value';
        index++;
        break;
      case '}':
      case '`': {
        const opener = char === '}' ? close() : char;
        if (opener === '{') index++;
        else if (opener !== '`' || !skip(TEMPLATE_PART)) return Infinity;
        if (opener === '`' && code[index - 1] === '{') open('`');
        else kind = 'value';
        break;
      }
      case ',':
      case ';':
        depth = floor;
        index++;
        break;
      case '"':
      case "'":
        skip(STRING);
        kind = 'value';
        break;
      case '/':
        if (previous === 'other' && skip(PATTERN)) kind = 'value';
        else index++;
        break;
      default: {
        if (!skip(WORD)) {
          index++;
          break;
        }
        // No keyword that matters here is longer.
        const word = index - start > 'instanceof'.length ? '' : code.slice(start, index);
        if (word === 'else') floor += TOKEN_DEPTH;
        if (CONTINUATIONS.has(word)) break;
        if (!PREFIXES.has(word)) kind = 'value';
        // Two values in a row are two statements. After a parenthesis, a loop's body may start.
        if (word === 'case' || previous === 'value' || (previous === 'parenthesis' && kind === 'value')) depth = floor;
      }
    }
    previous = kind;
    depth += TOKEN_DEPTH;
    if (depth > deepest) deepest = depth;
  }
  return levels.length ? Infinity : deepest;
}
