import type { AnyNode, Identifier } from 'acorn';
import { ancestor } from 'acorn-walk';
import { contains, isFunction, type Rewrite } from './syntax';

/** The properties that esfill assigns on a program's objects, where a failed assignment must throw. */
const FOREIGN_FIELDS = ['length', 'lastIndex', '__proto__'];

function dependsOnStrictMode(node: AnyNode): boolean {
  if (node.type === 'AssignmentExpression' && node.left.type === 'MemberExpression')
    return node.left.computed || FOREIGN_FIELDS.includes((node.left.property as Identifier).name);
  return (
    node.type === 'ThisExpression' ||
    (node.type === 'Identifier' && node.name === 'arguments') ||
    (node.type === 'UnaryExpression' && node.operator === 'delete')
  );
}

/**
 * A module is strict, but a bundler may put it in a script that is not. This adds a directive to the functions whose
 * behaviour depends on strict mode.
 */
export const keepStrict: Rewrite = (program, output) =>
  ancestor(program, {
    Function(node, _, ancestors) {
      if (ancestors.filter(isFunction).length === 1 && contains(node as AnyNode, dependsOnStrictMode))
        output.appendLeft(node.body.start + 1, " 'use strict';");
    },
  });
