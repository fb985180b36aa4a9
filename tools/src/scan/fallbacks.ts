// Finds out whether a program has a way of its own for an engine that lacks a web API. A polyfill would switch that off.
import { type Node, parentOf, wrappedBy } from '../syntax/tree';
import type { Guards } from './guards';
import type { SourceFile } from './source-file';

const isNothing = (node: Node): boolean =>
  (node.type === 'Literal' && !node.value) ||
  (node.type === 'UnaryExpression' && node.operator === 'void') ||
  (node.type === 'Identifier' && node.name === 'undefined');

const statementsOf = (branch: Node): Node[] => (branch.type === 'BlockStatement' ? branch.body : [branch]);

/** A branch that throws, or only leaves, is no fallback. */
function doesWork(branch: Node): boolean {
  const statements = statementsOf(branch);
  const last = statements.at(-1);
  if (!last || last.type === 'ThrowStatement') return false;
  return statements.length > 1 || last.type !== 'ReturnStatement' || (!!last.argument && !isNothing(last.argument));
}

/** Whether the program does something for either result of a condition. */
function hasBothBranches(condition: Node): boolean {
  const parent = parentOf(condition);
  switch (parent.type) {
    case 'ConditionalExpression':
      return parent.test === condition && !isNothing(parent.consequent) && !isNothing(parent.alternate);
    case 'IfStatement': {
      const returns = statementsOf(parent.consequent).at(-1)?.type === 'ReturnStatement';
      return doesWork(parent.consequent) && (parent.alternate ? doesWork(parent.alternate) : returns);
    }
    case 'LogicalExpression': {
      const outer = parentOf(parent);
      const isLeftOfOr =
        outer.type === 'LogicalExpression' && outer.left === parent && outer.operator !== parent.operator;
      return isLeftOfOr || hasBothBranches(parent);
    }
    default:
      return parent.type === 'SwitchStatement';
  }
}

/** As in `window.requestIdleCallback || setTimeout`. The same name with a vendor's prefix may be missing too. */
function hasDefault(file: SourceFile, value: Node): boolean {
  const parent = parentOf(value);
  if (wrappedBy(parent)) return hasDefault(file, parent);
  if (parent.type !== 'LogicalExpression') return false;
  const isOwn =
    !isNothing(parent.right) && !/^(webkit|WebKit|moz|Moz|ms|o)[A-Z]/.test(file.lastNameOf(parent.right) ?? '');
  return (parent.operator !== '&&' && parent.left === value && isOwn) || hasDefault(file, parent);
}

/** `nodes` are where the value is used, where it is read, and where its owners are. `names` are those that a test may have. */
export function hasFallback(file: SourceFile, guards: Guards, names: string[], nodes: Node[]): boolean {
  if (nodes.slice(0, 2).some((node) => !file.isGlobal(node) && hasDefault(file, node))) return true;
  return (
    names.some((name) => guards.isChecked(name)) &&
    nodes.some((node) => names.some((name) => guards.checkedBefore(node, hasBothBranches).has(name)))
  );
}
