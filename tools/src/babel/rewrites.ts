// The edits that `usage-pure` makes to the tree. Each one preserves every side effect, and their order.
import type { NodePath, types } from '@babel/core';
import { isCall } from './uses';

export type Types = typeof types;
export type Member = NodePath<types.MemberExpression>;

const isPlainPath = (path: NodePath): boolean =>
  path.isIdentifier() || (path.isMemberExpression({ computed: false }) && isPlainPath(path.get('object')));

/** `(n++, Object).hasOwn` becomes `(n++, ponyfill)`. */
export function replaceMember(t: Types, member: Member, ponyfill: types.Identifier): void {
  const object = member.get('object') as NodePath;
  const parts = object.isSequenceExpression() ? object.get('expressions') : [object];
  const effects = parts.filter((part) => !isPlainPath(part)).map(({ node }) => node as types.Expression);
  member.replaceWith(effects.length ? t.sequenceExpression([...effects, ponyfill]) : ponyfill);
}

/** No built-in has a property by this name. */
const ABSENT_KEY = '@@ponyfill';

/** `{ from }` becomes `{ '@@ponyfill': from = ponyfill }`, which works wherever a pattern can stand. */
export function replaceProperty(t: Types, property: NodePath<types.ObjectProperty>, ponyfill: types.Identifier): void {
  const { value } = property.node;
  const target = (t.isAssignmentPattern(value) ? value.left : value) as types.Identifier;
  property.replaceWith(t.objectProperty(t.stringLiteral(ABSENT_KEY), t.assignmentPattern(target, ponyfill)));
}

/** Replaces the member with `method`. If the member is called, `receiver` becomes `this`. */
export function callOn(t: Types, member: Member, method: types.Expression, receiver: types.Expression): void {
  const parent = member.parentPath;
  const isCalled = member.key === 'callee' && isCall(parent);
  // The rest of an optional chain must still short-circuit.
  const continuesChain =
    (parent.isOptionalMemberExpression() && member.key === 'object') ||
    (isCalled && parent.node.type !== 'CallExpression');
  const link = parent.node as types.OptionalCallExpression;
  if (!isCalled) {
    if (continuesChain && member.node.type !== 'MemberExpression') link.optional = true;
    return void member.replaceWith(method);
  }
  link.arguments.unshift(receiver);
  const call = t.identifier('call');
  if (continuesChain) link.optional = false;
  member.replaceWith(
    continuesChain ? t.optionalMemberExpression(method, call, false, true) : t.memberExpression(method, call)
  );
}

/** `x.includes(y)` becomes `methodOf(x).call(x, y)`, with `x` evaluated once. */
export function readThrough(t: Types, member: Member, methodOf: types.Identifier): void {
  const object = member.node.object as types.Expression;
  const isOptional = member.node.type !== 'MemberExpression';
  const isReadAgain = member.key === 'callee' || isOptional;
  const isReusable = t.isThisExpression(object) || (t.isIdentifier(object) && !!member.scope.getBinding(object.name));
  const receiver = isReusable || !isReadAgain ? object : member.scope.generateDeclaredUidIdentifier('receiver');
  const first = receiver === object ? object : t.assignmentExpression('=', receiver as types.Identifier, object);
  const again = (): types.Expression => t.cloneNode(receiver);
  const method = isOptional
    ? t.conditionalExpression(
        t.binaryExpression('==', first, t.nullLiteral()),
        t.unaryExpression('void', t.numericLiteral(0)),
        t.callExpression(methodOf, [again()])
      )
    : t.callExpression(methodOf, [first]);
  callOn(t, member, method, again());
}

/**
 * `super.at` is read from an object that has the same type as `this` and the parent's method:
 * `methodOf(Object.create(this, { at: { value: super.at } }))`.
 */
export function readSuperThrough(t: Types, member: Member, key: string, methodOf: types.Identifier): void {
  if (member.scope.getBinding('Object')) member.scope.rename('Object');
  const record = (name: string, value: types.Expression): types.Expression =>
    t.objectExpression([t.objectProperty(t.identifier(name), value)]);
  const standIn = t.callExpression(t.memberExpression(t.identifier('Object'), t.identifier('create')), [
    t.thisExpression(),
    record(key, record('value', member.node)),
  ]);
  callOn(t, member, t.callExpression(methodOf, [standIn]), t.thisExpression());
}
