import { type ParserOptions, parseSync, visitorKeys } from 'oxc-parser';

/** An ESTree node. The scan reads a few fields of many types, so they are left untyped. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Node = { type: string; start: number; end: number; parent?: Node } & Record<string, any>;

/** Returns a function from an offset in `code` to its line. */
export function lineFinder(code: string): (offset: number) => number {
  const ends = Array.from(code.matchAll(/\r\n?|[\n\u2028\u2029]/g), (match) => match.index);
  return (offset) => {
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (ends[middle] < offset) low = middle + 1;
      else high = middle;
    }
    return low + 1;
  };
}

export function isTypeScript(path: string): boolean {
  return /\.[cm]?tsx?$/i.test(path);
}

function languageOf(path: string): ParserOptions['lang'] {
  if (/\.tsx$/i.test(path)) return 'tsx';
  return isTypeScript(path) ? 'ts' : 'jsx';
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

export function parse(code: string, path: string): Node {
  const attempt = (sourceType: ParserOptions['sourceType']): ReturnType<typeof parseSync> =>
    parseSync(path, code, { lang: languageOf(path), sourceType, range: isTypeScript(path), preserveParens: false });
  let result = attempt('unambiguous');
  const [error] = result.errors;
  // CommonJS may return from the top level.
  if (error) result = attempt('commonjs');
  if (result.errors.length) throw new ParseError(error.message, error.labels[0]?.start ?? 0);
  return result.program as unknown as Node;
}

const TYPE_FIELDS = new Set([
  'typeAnnotation',
  'typeArguments',
  'typeParameters',
  'returnType',
  'superTypeArguments',
  'implements',
]);

function isErased(node: Node): boolean {
  return node.declare || node.importKind === 'type' || /^TS(Interface|TypeAlias|Declare)/.test(node.type);
}

/** The nodes that exist at run time, in the order of the source, each with its `parent` set. */
export function runtimeNodes(program: Node): Node[] {
  const nodes = [];
  const pending = [program];
  for (let node; (node = pending.pop());) {
    nodes.push(node);
    // Scope analysis wants these. Asking the parser for all would make the tree a quarter larger.
    if (node.type === 'Identifier' || node.parent?.body === node) node.range ??= [node.start, node.end];
    const fields = visitorKeys[node.type] ?? [];
    for (let index = fields.length - 1; index >= 0; index--) {
      const value = node[fields[index]];
      if (!value || TYPE_FIELDS.has(fields[index])) continue;
      for (const child of Array.isArray(value) ? value.toReversed() : [value]) {
        if (!child || isErased(child)) continue;
        child.parent = node;
        pending.push(child);
      }
    }
  }
  return nodes;
}
