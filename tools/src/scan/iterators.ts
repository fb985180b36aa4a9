// An iterator's helpers are named as an array's methods are, so only the receiver can tell that one is meant.
import { type Node } from './parse';
import { type Resolver, TRANSPARENT } from './resolver';

/** Ends variables that are defined by each other. */
const MAX_DEPTH = 20;

/** Helpers that arrays do not have, with the number of their arguments. */
const OF_ITERATORS_ALONE: Record<string, number | undefined> = { take: 1, drop: 1, chunks: 1, windows: 1, toArray: 0 };

/** Whether a call is of a helper's shape that no array's method has. */
export function looksLikeHelper(key: string, member: Node): boolean {
  const call = member.parent!;
  return (
    Object.hasOwn(OF_ITERATORS_ALONE, key) &&
    call.callee === member &&
    call.arguments.length === OF_ITERATORS_ALONE[key]
  );
}

export function isIterator(node: Node | undefined, resolver: Resolver, depth = 0): boolean {
  if (!node || depth > MAX_DEPTH) return false;
  if (TRANSPARENT.has(node.type)) return isIterator(node.expression, resolver, depth + 1);
  if (node.type === 'Identifier') return isIterator(resolver.valueOf(node), resolver, depth + 1);
  if (node.type !== 'CallExpression') return false;
  const { callee } = node;
  if (callee.type !== 'MemberExpression')
    return !!(callee.type === 'Identifier' ? resolver.valueOf(callee) : callee)?.generator;
  const key = resolver.keyOf(callee);
  if (key === 'matchAll') return true;
  if (node.arguments.length) return false;
  return /^(keys|values|entries)$/.test(key ?? '') || resolver.pathOf(callee.property) === 'Symbol.iterator';
}
