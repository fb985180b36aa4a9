// esfill's modules are published in ES5. For a program that needs ES2015 anyway, this gives their functions back the
// shorter forms: arrows and methods.
import MagicString from 'magic-string';
import { enclosingFunction, type FunctionNode, isFunction, parentOf } from '../syntax/tree';
import { parseBundle, plainCallsOf, startOfCode } from './definitions';

/** In esfill, a function that can be a constructor has a name, and that name starts with a capital. */
const mayBeConstructor = ({ id }: FunctionNode): boolean => /^[A-Z]/.test(id?.name ?? '');

export function withModernSyntax(code: string): MagicString {
  const output = new MagicString(code);
  const { nodes, variables, body, functions } = parseBundle(code);
  const readersOfThis = new Set(nodes.filter(({ type }) => type === 'ThisExpression').map(enclosingFunction));
  const canBeArrow = (node: FunctionNode): boolean => !readersOfThis.has(node) && !variables.readsArguments(node);
  const startOfParameters = (node: FunctionNode): number => code.indexOf('(', node.start);

  for (const node of nodes
    .filter(isFunction)
    .filter((each) => each.type === 'FunctionExpression' && each.body !== body)) {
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

  for (const node of functions.filter(
    (each) => canBeArrow(each) && (!mayBeConstructor(each) || plainCallsOf(each, variables))
  )) {
    output.update(node.start, startOfParameters(node), `var ${node.id!.name} = `);
    // A declared function can be called from earlier statements too.
    output.appendLeft(node.body!.start, '=>').appendLeft(node.end, ';').move(node.start, node.end, startOfCode(body));
  }
  return output;
}
