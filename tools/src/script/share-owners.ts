import MagicString from 'magic-string';
import { parse } from '../syntax/parse';
import { calleeNameOf, callTaking, type Node, runtimeNodes } from '../syntax/tree';

/** `['Array', 'prototype']` for `Array.prototype`. */
function namesIn(node: Node | null): string[] | undefined {
  if (node?.type === 'Identifier') return [node.name];
  if (node?.type !== 'MemberExpression' || node.computed) return undefined;
  const owner = namesIn(node.object);
  return owner && [...owner, node.property.name];
}

/** If `node` is a feature's `function () { return Array.prototype; }`, returns the names in that expression. */
function ownerFoundBy(node: Node): string[] | undefined {
  if (node.type !== 'FunctionExpression' || node.id || node.params.length) return undefined;
  const call = callTaking(node);
  const [statement, other] = node.body!.body;
  const isOwnerFinder = call?.arguments[0] === node && calleeNameOf(call) === 'defineFeature';
  return isOwnerFinder && statement?.type === 'ReturnStatement' && !other ? namesIn(statement.argument) : undefined;
}

/** Declares each distinct owner function once, at the end of the function that wraps the script. */
export function shareOwners(code: string): MagicString {
  const output = new MagicString(code);
  const nodes = runtimeNodes(parse(code, 'script.js'));
  const declarations = new Set<string>();
  for (const node of nodes) {
    const names = ownerFoundBy(node);
    if (!names) continue;
    const name = ['esfillOwner', ...names].join('_');
    declarations.add(`function ${name}() { return ${names.join('.')}; }`);
    output.update(node.start, node.end, name);
  }
  const body = nodes.find(({ type }) => type === 'BlockStatement')!;
  return output.appendLeft(body.end - 1, [...declarations].join('\n'));
}
