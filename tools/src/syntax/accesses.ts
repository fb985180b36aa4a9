// How a value is used: which of its properties are read, and whether it is written or only inspected.
import type { BindingProperty, MemberExpression } from 'oxc-parser';
import { type Node, parentOf, wrappedBy } from './tree';

/** Takes a property from an object: `object.key`, or the `key` in `const { key } = object`. */
export type Access = MemberExpression | BindingProperty;

export const isAccess = (node: Node): node is Access =>
  node.type === 'MemberExpression' || (node.type === 'Property' && parentOf(node).type === 'ObjectPattern');

export const keyNodeOf = (access: Access): Node => (access.type === 'Property' ? access.key : access.property);

/** The property accesses on `node`: a member expression on it, or the properties of the pattern that it is. */
export function accessesOn(node: Node): Access[] {
  if (node.type === 'ObjectPattern') return (node.properties as Node[]).filter(isAccess);
  const parent = parentOf(node);
  return parent.type === 'MemberExpression' && parent.object === node ? [parent] : [];
}

/** Whether `node` is only written. With `+=` and `??=`, it is read first. */
export function isOverwritten(node: Node): boolean {
  const parent = parentOf(node);
  if (wrappedBy(parent)) return isOverwritten(parent);
  return parent.type === 'AssignmentExpression' && parent.left === node && parent.operator === '=';
}

/** Whether `node` is written, with any operator. */
export function isAssigned(node: Node): boolean {
  const parent = parentOf(node);
  return wrappedBy(parent) ? isAssigned(parent) : parent.type === 'AssignmentExpression' && parent.left === node;
}

/** Whether the value of `node` is only tested, compared, converted or dropped, so that no code gets hold of it. */
export function isOnlyInspected(node: Node): boolean {
  const parent = parentOf(node);
  switch (parent.type) {
    case 'BinaryExpression':
    case 'ConditionalExpression':
    case 'DoWhileStatement':
    case 'ExpressionStatement':
    case 'ForStatement':
    case 'IfStatement':
    case 'LogicalExpression':
    case 'SequenceExpression':
    case 'SwitchCase':
    case 'SwitchStatement':
    case 'UnaryExpression':
    case 'WhileStatement':
      return true;
    case 'TemplateLiteral':
      return parentOf(parent).type !== 'TaggedTemplateExpression';
    default:
      return false;
  }
}

/** What a value is compared with, by an operator or as a case of a `switch`. */
export function comparedWith(value: Node): Node[] {
  const parent = parentOf(value);
  if (parent.type === 'BinaryExpression')
    return /^[=!]==?$/.test(parent.operator) ? [parent.left === value ? parent.right : parent.left] : [];
  const statement = parent.type === 'SwitchCase' ? parentOf(parent) : undefined;
  return statement?.type === 'SwitchStatement' ? [statement.discriminant] : [];
}

/** Whether `node` gets a value: by any operator, as a part of a pattern, or from a loop. */
export function isWritten(node: Node): boolean {
  const parent = parentOf(node);
  if (wrappedBy(parent)) return isWritten(parent);
  if (parent.type === 'Property') return parent.value === node && parentOf(parent).type === 'ObjectPattern';
  if (/^(Assignment|For(In|Of))/.test(parent.type)) return 'left' in parent && parent.left === node;
  return /^(ArrayPattern|RestElement|UpdateExpression)$/.test(parent.type);
}
