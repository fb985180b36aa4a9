// Finds the built-ins that a file polyfills itself. Its feature tests must see the real engine, or its shims are never
// installed.
import type { NodePath, types } from '@babel/core';
import { GLOBAL_OBJECTS, isMember } from './uses';

function keyOf({ node }: NodePath<types.MemberExpression>): string | undefined {
  if (node.property.type === 'StringLiteral') return node.property.value;
  return node.property.type === 'Identifier' && !node.computed ? node.property.name : undefined;
}

const memberOf = (owner: string | undefined, key: string | undefined): string | undefined =>
  owner === undefined || key === undefined ? undefined : owner ? `${owner}.${key}` : key;

/**
 * Returns a path such as `Array.prototype.at`, following constants. The path of the global object is the empty string.
 */
export function pathOf(path: NodePath, depth = 0): string | undefined {
  if (isMember(path)) return memberOf(pathOf(path.get('object'), depth), keyOf(path));
  if (!path.isIdentifier() || depth > 5) return undefined;
  const binding = path.scope.getBinding(path.node.name);
  if (!binding) return GLOBAL_OBJECTS.includes(path.node.name) ? '' : path.node.name;
  const isAlias = binding.constant && binding.path.isVariableDeclarator() && binding.path.node.id.type === 'Identifier';
  return isAlias ? pathOf(binding.path.get('init') as NodePath, depth + 1) : undefined;
}

export function shimsIn(program: NodePath<types.Program>): Set<string | undefined> {
  const shims = new Set<string | undefined>();
  program.traverse({
    AssignmentExpression: (path) => void (isMember(path.get('left')) && shims.add(pathOf(path.get('left')))),
    // `Object.defineProperty(Array.prototype, 'at', …)`, or a helper of the same shape.
    CallExpression(path) {
      const [owner, key, value] = path.get('arguments');
      if (value && key.isStringLiteral()) shims.add(memberOf(pathOf(owner), key.node.value));
    },
  });
  shims.delete(undefined);
  return shims;
}
