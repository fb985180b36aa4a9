// Finds the built-in from which a class in the file inherits its statics.
import type { NodePath, types } from '@babel/core';

/** This stops the search when classes extend each other in a cycle. */
const MAX_DEPTH = 20;

/** The class that a member is written in, and whether the member is one of its statics. */
function homeOf(path: NodePath): { owner: NodePath<types.Class>; isStatic: boolean } | undefined {
  const part = path.findParent(
    (parent) => !!parent.parentPath?.isClassBody() || (parent.isFunction() && !parent.isArrowFunctionExpression())
  );
  if (!part?.parentPath?.isClassBody()) return undefined;
  const isStatic = part.isStaticBlock() || !!(part.node as types.ClassMethod).static;
  return { owner: part.parentPath.parentPath as NodePath<types.Class>, isStatic };
}

/** The class that an expression stands for: by its name, as `this` or `super` in a static, or as `this.constructor`. */
export function classOf(path: NodePath): NodePath<types.Class> | undefined {
  if (path.isClass()) return path;
  if (path.isIdentifier()) {
    const binding = path.scope.getBinding(path.node.name);
    const declared = binding?.constant ? binding.path : undefined;
    const value = declared?.isVariableDeclarator() ? (declared.get('init') as NodePath) : declared;
    return value?.isClass() ? value : undefined;
  }
  const isOfInstance = path.matchesPattern('this.constructor');
  const home = isOfInstance || path.isThisExpression() || path.isSuper() ? homeOf(path) : undefined;
  return home && home.isStatic !== isOfInstance ? home.owner : undefined;
}

/** The global that a class extends, directly or through other classes of the file. */
export function globalExtendedBy(subclass: NodePath<types.Class> | undefined, depth = 0): string | undefined {
  const parent = subclass?.get('superClass') as NodePath | undefined;
  if (!parent?.node || depth > MAX_DEPTH) return undefined;
  if (parent.isIdentifier() && !parent.scope.getBinding(parent.node.name)) return parent.node.name;
  return globalExtendedBy(classOf(parent), depth + 1);
}
