// `usage-pure`: ponyfills in the place of built-ins.
import type { NodePath, types } from '@babel/core';
import { camelCase, esfill, type Feature, recordOf } from '../catalog';
import { vocabulary } from '../scan/vocabulary';
import {
  type Handler,
  type Injector,
  isAskedAfter,
  isCall,
  isHelper,
  isIterator,
  isMember,
  type IsNeeded,
  nameOf,
  type Use,
} from './uses';

type Types = typeof types;

/** Binary data passes to and from the host, which knows only its own. Raw JSON takes the global `stringify` to work. */
const STAYS_NATIVE = /^(typed-array|array-buffer|data-view)\/constructor|raw-json/;

/** The feature that is this global or static, and its ponyfill's name. */
function ponyfillOf(name: string): [id: string, exported: string] | undefined {
  for (const { id, names, ponyfills } of (vocabulary().byPath.get(name) ?? []).map(recordOf)) {
    const exported = ponyfills.find((each) => each === name || (names[0] === name && each === camelCase(id)));
    if (exported && !STAYS_NATIVE.test(id)) return [id, exported];
  }
  return undefined;
}

function isWritten({ key, listKey, parentPath }: NodePath): boolean {
  const parent = parentPath!;
  if (key === 'left')
    return parent.isAssignmentExpression() || parent.isAssignmentPattern() || parent.isForXStatement();
  const isTakenApart =
    parent.isRestElement() ||
    (listKey === 'elements' && parent.isArrayPattern()) ||
    (key === 'value' && parent.parentPath!.isObjectPattern());
  return isTakenApart || parent.isUpdateExpression() || parent.isUnaryExpression({ operator: 'delete' });
}

/** `const { from } = Array` */
function replaceProperty(t: Types, property: NodePath<types.ObjectProperty>, ponyfill: () => types.Identifier): void {
  const declarator = property.parentPath.parentPath!;
  const { value } = property.node;
  if (!declarator.isVariableDeclarator() || !t.isIdentifier(value) || declarator.parentPath.key === 'left') return;
  // It still leaves its key out of a rest element.
  property.get('value').replaceWith(property.scope.generateUidIdentifier(value.name));
  property.node.shorthand = false;
  declarator.insertAfter(t.variableDeclarator(value, ponyfill()));
}

/** `x.includes(y)` becomes `methodOf(x).call(x, y)`, with `x` evaluated once. */
function readThrough(t: Types, member: NodePath<types.MemberExpression>, methodOf: types.Identifier): void {
  const object = member.node.object as types.Expression;
  const parent = member.parentPath;
  const isCalled = member.key === 'callee' && isCall(parent);
  const isOptional = member.node.type !== 'MemberExpression';
  const isReusable = t.isThisExpression(object) || (t.isIdentifier(object) && !!member.scope.getBinding(object.name));
  const receiver =
    isReusable || !(isCalled || isOptional) ? object : member.scope.generateDeclaredUidIdentifier('receiver');
  const first = receiver === object ? object : t.assignmentExpression('=', receiver as types.Identifier, object);
  const again = (): types.Expression => t.cloneNode(receiver);
  const method = isOptional
    ? t.conditionalExpression(
        t.binaryExpression('==', first, t.nullLiteral()),
        t.buildUndefinedNode(),
        t.callExpression(methodOf, [again()])
      )
    : t.callExpression(methodOf, [first]);

  // What follows in an optional chain is still cut short.
  const continuesChain =
    (parent.isOptionalMemberExpression() && member.key === 'object') ||
    (isCalled && parent.node.type !== 'CallExpression');
  const link = parent.node as types.OptionalCallExpression;
  if (!isCalled) {
    if (continuesChain && isOptional) link.optional = true;
    return void member.replaceWith(method);
  }
  link.arguments.unshift(again());
  const call = t.identifier('call');
  if (continuesChain) link.optional = false;
  member.replaceWith(
    continuesChain ? t.optionalMemberExpression(method, call, false, true) : t.memberExpression(method, call)
  );
}

/** The entry of `esfill/pony/instance/` for a member, and the features behind it. */
function dispatchOf(
  { key, object, placement }: Use,
  member: NodePath<types.MemberExpression>
): [entry: string, features: Feature[]] {
  if (key === 'Symbol.iterator') return ['symbol-iterator', ['array/iterator', 'string/iterator'].map(recordOf)];
  const features = esfill().features.filter(({ method }) => method === key);
  if (isHelper(key!) && isIterator(member.get('object'))) return [`iterator/${key}`, features];
  const isPossible = ({ names: [name] }: Feature): boolean =>
    placement === 'prototype' && object !== 'Iterator' ? name.startsWith(`${object}.`) : !name.startsWith('Iterator.');
  return [key!, features.filter(isPossible)];
}

export function usagePure(t: Types, isNeeded: IsNeeded): Handler {
  function replaceName(name: string, injector: Injector, path: NodePath): void {
    const [id, exported] = ponyfillOf(name) ?? [];
    if (!id || isAskedAfter(id, path) || !isNeeded(id)) return;
    const ponyfill = (): types.Identifier => injector.injectNamedImport(`esfill/pony/${id}`, exported!, exported, id);
    if (path.isObjectProperty()) return replaceProperty(t, path, ponyfill);
    if (path.isJSXIdentifier()) return;
    if (path.parentPath!.isObjectProperty()) path.parentPath.node.shorthand = false;
    path.replaceWith(ponyfill());
  }

  return (use, injector, path) => {
    if (
      use.kind === 'in' ||
      isWritten(path) ||
      path.findParent((parent) => parent.isTSType() || parent.isExportSpecifier())
    )
      return;
    const name = nameOf(use, path);
    if (name && vocabulary().globals.has(name.split('.')[0])) return replaceName(name, injector, path);
    if (!isMember(path) || path.get('object').isSuper() || path.key === 'tag') return;
    const [entry, features] = dispatchOf(use, path);
    // Each is asked, so that `debug` names all.
    if (features.map(({ id }) => isNeeded(id)).includes(true))
      readThrough(
        t,
        path,
        injector.injectNamedImport(`esfill/pony/instance/${entry}`, 'methodOf', camelCase(`${entry}-of`))
      );
  };
}
