// esfill's modules are published in ES5. For a program that needs ES2015 anyway, this gives their functions back the
// shorter forms: arrows and methods.
import MagicString from 'magic-string';
import { callOf } from '../syntax/calls';
import { parse } from '../syntax/parse';
import { enclosingFunction, type FunctionNode, isFunction, type Node, parentOf } from '../syntax/tree';
import { Variables } from '../syntax/variables';

/** In esfill, a function that can be a constructor has a name, and that name starts with a capital. */
const mayBeConstructor = ({ id }: FunctionNode): boolean => /^[A-Z]/.test(id?.name ?? '');

export function withModernSyntax(code: string): MagicString {
  const output = new MagicString(code);
  const nodes: Node[] = [];
  const variables = new Variables(parse(code, 'script.js'), (node) => nodes.push(node));
  // The whole script is one function, which starts with a directive.
  const body = nodes.find((node) => node.type === 'BlockStatement')!;
  const isOnlyCalled = ({ id }: FunctionNode): boolean =>
    variables.of(id!)!.reads.every((read) => callOf(read)?.type === 'CallExpression');
  const readersOfThis = new Set(nodes.filter(({ type }) => type === 'ThisExpression').map(enclosingFunction));
  const canBeArrow = (node: FunctionNode): boolean => !readersOfThis.has(node) && !variables.readsArguments(node);
  const startOfParameters = (node: FunctionNode): number => code.indexOf('(', node.start);

  const functions = nodes.filter(isFunction);
  for (const node of functions.filter((each) => each.type === 'FunctionExpression' && each.body !== body)) {
    const parent = parentOf(node);
    if (mayBeConstructor(node) || (node.id && variables.of(node.id)!.reads.length)) continue;
    if (parent.type === 'Property' && parent.kind !== 'init') continue;
    if (canBeArrow(node)) {
      output
        .update(node.start, startOfParameters(node), '(')
        .appendLeft(node.body!.start, '=>')
        .appendLeft(node.end, ')');
    } else if (parent.type === 'Property') output.remove(parent.key.end, startOfParameters(node));
  }

  for (const node of functions.filter((each) => each.type === 'FunctionDeclaration' && parentOf(each) === body)) {
    if (!canBeArrow(node) || (mayBeConstructor(node) && !isOnlyCalled(node))) continue;
    output.update(node.start, startOfParameters(node), `var ${node.id!.name} = `);
    // A declared function can be called from earlier statements too.
    output.appendLeft(node.body!.start, '=>').appendLeft(node.end, ';').move(node.start, node.end, body.body[0].end);
  }
  return output;
}
