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
 * V8 3 calls a string method far faster if the function was in the heap's old generation when it was installed. It
 * allocates a function there if its literal is assigned to a property.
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
