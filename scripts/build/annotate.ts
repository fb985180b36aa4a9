import { type AnyNode, type Function as FunctionNode, type Identifier, parse, type Program } from 'acorn';
import { ancestor, full } from 'acorn-walk';
import MagicString from 'magic-string';
import { isBuiltInName } from '../../tools/src/script/built-in-names';

const PURE = '/* @__PURE__ */ ';

function parseModule(code: string): Program {
  return parse(code, { ecmaVersion: 2015, sourceType: 'module' });
}

function contains(root: AnyNode, test: (node: AnyNode) => boolean): boolean {
  let isFound = false;
  full(root, (node) => (isFound ||= test(node as AnyNode)));
  return isFound;
}

const isFunction = (node: AnyNode): boolean => node.type.startsWith('Function');

/** The named properties that esfill assigns on a program's objects, where a refusal must throw. */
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

/** Such as `Object.create`. */
function isBuiltInPath(node: AnyNode): boolean {
  return node.type === 'MemberExpression'
    ? isBuiltInPath(node.object)
    : node.type === 'Identifier' && node.name in globalThis;
}

/** Whether a bundler would keep an unused constant with this value, for fear of a getter. */
function mayRunGetter(value: AnyNode): boolean {
  if (value.type === 'CallExpression' || isFunction(value) || isBuiltInPath(value)) return false;
  return contains(value, (node) => node.type === 'MemberExpression');
}

/** Adjusts an ES5 module so that it stays right, small and fast through a user's bundler. */
export function annotate(code: string, keepsStrict: boolean): string {
  const output = new MagicString(code);

  // A bundler may put a module in a script that is not strict.
  function keepStrict(node: FunctionNode, ancestors: AnyNode[]): void {
    const isOutermost = ancestors.filter(isFunction).length === 1;
    if (keepsStrict && isOutermost && contains(node as AnyNode, dependsOnStrictMode))
      output.appendLeft(node.body.start + 1, " 'use strict';");
  }

  // esbuild renames a function that shadows a global, as `Promise` does, to `Promise2`.
  function restoreName({ id, type, start, end }: FunctionNode & { type: string }): void {
    const name = id?.name.slice(0, -1);
    if (!id || !/\d$/.test(id.name) || isBuiltInName(id.name) || !isBuiltInName(name!)) return;
    output.update(id.start, id.end, name!);
    if (type === 'FunctionDeclaration') output.prependRight(start, `var ${id.name} = `).appendLeft(end, ';');
  }

  // V8 3 calls a method of a string thirty times faster if the function was in the old generation
  // when it was installed. It puts one there whose literal is assigned to a property.
  function tenure({ id, type, start, end }: FunctionNode & { type: string }): void {
    const isAlgorithm =
      type === 'FunctionDeclaration' && new RegExp(`String.prototype; }, [^,]+, ${id!.name}\\b`).test(code);
    if (isAlgorithm) output.prependRight(start, `var ${id!.name} = {}.t = `).appendLeft(end, ';');
  }

  ancestor(parseModule(code), {
    // No module of src/ does anything by being loaded, so its unused constants may go.
    CallExpression(node, _, ancestors) {
      // A minifier inlines no call that is marked, and a `feature` is used wherever its module is.
      const isFeature = (node: AnyNode): boolean =>
        node.type === 'VariableDeclarator' && (node.id as Identifier).name === 'feature';
      const path = ancestors as AnyNode[];
      if (!path.some(isFunction) && !isFeature(path.at(-2)!)) output.appendLeft(node.start, PURE);
    },
    VariableDeclarator({ init }, _, ancestors) {
      if (init && !(ancestors as AnyNode[]).some(isFunction) && mayRunGetter(init))
        output.prependLeft(init.start, `${PURE}(function () { return `).appendRight(init.end, '; })()');
    },
    // TypeScript tests `?.` and `??` against null and undefined apart, for the sake of `document.all`.
    LogicalExpression({ left, right }) {
      if (left.type !== 'BinaryExpression' || right.type !== 'BinaryExpression') return;
      const subject = left.left.type === 'AssignmentExpression' ? left.left.left : left.left;
      const name = code.slice(subject.start, subject.end);
      const test = code.slice(left.right.start - 4, right.end);
      if (test === `=== null || ${name} === void 0` || test === `!== null && ${name} !== void 0`)
        output.update(left.right.start - 4, right.end, `${test.slice(0, 2)} null`);
    },
    // A read past the end of `arguments` finds Object.prototype's elements, and makes old V8 give up optimizing.
    MemberExpression({ object, property, start, end }) {
      if (object.type === 'Identifier' && object.name === 'arguments' && property.type === 'Literal')
        output.update(start, end, `(arguments.length > ${property.raw} ? ${code.slice(start, end)} : void 0)`);
    },
    Function(node, _, ancestors) {
      restoreName(node);
      tenure(node);
      keepStrict(node, ancestors as AnyNode[]);
    },
    // Lowering leaves a shorthand method without its name.
    Property({ key, value }) {
      if (key.type !== 'Identifier' || value.type !== 'FunctionExpression' || value.id || !isBuiltInName(key.name))
        return;
      const wouldShadow = contains(value, (node) => node.type === 'Identifier' && node.name === key.name);
      if (code.startsWith('function', value.start) && !wouldShadow)
        output.appendLeft(value.start + 'function '.length, key.name);
    },
  });
  return output.toString();
}
