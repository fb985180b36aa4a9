import type { AnyNode, Identifier } from 'acorn';
import { ancestor } from 'acorn-walk';
import { isFunction, type Rewrite } from './syntax';

const PURE = '/* @__PURE__ */ ';

/** Such as `Object.create`. */
function isBuiltInPath(node: AnyNode): boolean {
  return node.type === 'MemberExpression'
    ? isBuiltInPath(node.object)
    : node.type === 'Identifier' && node.name in globalThis;
}

/**
 * Whether a bundler would keep an unused constant with this value, in case it calls a getter or reads a missing global.
 */
function looksImpure(value: AnyNode): boolean {
  if (value.type === 'CallExpression' || isFunction(value) || isBuiltInPath(value)) return false;
  let readsProperty = false;
  ancestor(value, { MemberExpression: (_node, _state, ancestors) => (readsProperty ||= !ancestors.some(isFunction)) });
  return readsProperty;
}

/**
 * No module of src/ has side effects on load. This marks them as pure, so that bundlers drop their unused constants.
 */
export const markPure: Rewrite = (program, output) =>
  ancestor(program, {
    CallExpression(node, _, ancestors) {
      // A minifier never inlines a marked call, and a method's `feature` is used whenever its module is, so it is not
      // marked.
      const parent = ancestors.at(-2) as AnyNode;
      const isFeature = parent.type === 'VariableDeclarator' && (parent.id as Identifier).name === 'feature';
      const isConstructor = output.original.slice(node.start, node.end).includes('constructorFeature(');
      if (!ancestors.some(isFunction) && (!isFeature || isConstructor)) output.appendLeft(node.start, PURE);
    },
    VariableDeclarator({ init }, _, ancestors) {
      if (init && !ancestors.some(isFunction) && looksImpure(init))
        output.prependLeft(init.start, `${PURE}(function () { return `).appendRight(init.end, '; })()');
    },
  });
