import type { AnyNode } from 'acorn';
import { simple } from 'acorn-walk';
import { contains, type Rewrite } from './syntax';

const isStringPrototype = (node: AnyNode): boolean =>
  node.type === 'MemberExpression' &&
  node.object.type === 'Identifier' &&
  node.object.name === 'String' &&
  node.property.type === 'Identifier' &&
  node.property.name === 'prototype';

/**
 * V8 3 calls a method of a string far faster if the function was in the old generation when it was installed. It
 * puts one there whose literal is assigned to a property.
 */
export const tenureStringMethods: Rewrite = (program, output) => {
  const algorithms = new Set<string>();
  simple(program, {
    // `defineFeature(function () { return String.prototype; }, key, algorithm)`
    CallExpression({ arguments: [findOwner, , algorithm] }) {
      if (
        findOwner?.type === 'FunctionExpression' &&
        algorithm?.type === 'Identifier' &&
        contains(findOwner, isStringPrototype)
      )
        algorithms.add(algorithm.name);
    },
  });
  simple(program, {
    FunctionDeclaration({ id, start, end }) {
      if (algorithms.has(id!.name)) output.prependRight(start, `var ${id!.name} = {}.t = `).appendLeft(end, ';');
    },
  });
};
