// The functions at the top of a bundled script, which is all one function itself.
import { type Call, callOf } from '../syntax/calls';
import { parse } from '../syntax/parse';
import { type FunctionNode, isFunction, type Node, parentOf } from '../syntax/tree';
import { Variables } from '../syntax/variables';

export interface ParsedScript {
  nodes: Node[];
  variables: Variables;
  /** The body of the function that wraps the script. */
  body: Node;
  /** The functions that are declared directly in it. */
  functions: FunctionNode[];
}

export function parseBundle(code: string): ParsedScript {
  const nodes: Node[] = [];
  const variables = new Variables(parse(code, 'script.js'), (node) => nodes.push(node));
  const body = nodes.find(({ type }) => type === 'BlockStatement')!;
  const functions = nodes
    .filter(isFunction)
    .filter((node) => node.type === 'FunctionDeclaration' && parentOf(node) === body);
  return { nodes, variables, body, functions };
}

/** The calls of a declared function, if it is used in no other way. */
export function plainCallsOf({ id }: FunctionNode, variables: Variables): Call[] | undefined {
  const calls = variables.of(id!)!.reads.map(callOf);
  return calls.every((call) => call?.type === 'CallExpression') ? (calls as Call[]) : undefined;
}

/** The position in a function's body that comes after its directives. */
export function startOfCode(body: Node): number {
  const statements: Node[] = body.type === 'BlockStatement' ? body.body : [];
  return statements.findLast((statement) => 'directive' in statement && statement.directive)?.end ?? body.start + 1;
}
