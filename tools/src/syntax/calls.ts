// Calls, and their callees and arguments.
import type { CallExpression, NewExpression } from 'oxc-parser';
import { type Node, parentOf } from './tree';

export type Call = CallExpression | NewExpression;

export const hasSpread = (args: Node[]): boolean => args.some(({ type }) => type === 'SpreadElement');

/** The call or the `new` whose callee is `node`. */
export function callOf(node: Node): Call | undefined {
  const parent = parentOf(node);
  return (parent.type === 'CallExpression' || parent.type === 'NewExpression') && parent.callee === node
    ? parent
    : undefined;
}

/** The call or the `new` that has `node` among its arguments. */
export function callTaking(node: Node): Call | undefined {
  const parent = parentOf(node);
  return (parent.type === 'CallExpression' || parent.type === 'NewExpression') && parent.callee !== node
    ? parent
    : undefined;
}

/** The name of the function that `node` calls, if it calls one by a plain name. */
export const calleeNameOf = (node: Node): string | undefined =>
  node.type === 'CallExpression' && node.callee.type === 'Identifier' ? node.callee.name : undefined;
