// `usage-pure`: replaces uses of built-ins with ponyfills.
import type { NodePath, types, Visitor } from '@babel/core';
import { esfill, type FeatureRecord, idOf, recordOf } from '../catalog/catalog';
import { vocabulary } from '../scan/vocabulary';
import { camelCase } from '../util/format';
import { scanOf } from './file-scan';
import {
  callOn,
  type Member,
  readSuperThrough,
  readThrough,
  replaceMember,
  replaceProperty,
  type Types,
} from './rewrites';
import { pathOf, shimsIn } from './shims';
import { classOf, globalExtendedBy } from './subclasses';
import { type BabelUse, type Handler, type ImportAdder, isMember, type IsNeeded, nameOf } from './uses';

/**
 * Binary data is passed to and from the host, which accepts only its own types. Raw JSON needs the global `stringify`
 * to be patched.
 */
const STAYS_NATIVE = /^(typed-array|array-buffer|data-view)\/constructor|raw-json/;

/** Returns the feature that provides this global or static, and the name of its ponyfill. */
function ponyfillOf(name: string): [id: string, exported: string] | undefined {
  for (const { id, names, ponyfills } of (vocabulary().byPath.get(name) ?? []).map(idOf).map(recordOf)) {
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

/** A function whose text is run elsewhere, as in a worker made from a blob, cannot reach this file's imports. */
function isKeptNative(path: NodePath): boolean {
  return !!path.findParent(
    (parent) => parent.isBlockStatement() && parent.node.directives.some(({ value }) => value.value === 'no esfill')
  );
}

/** The entry of `esfill/pony/instance/` for a member, and the features behind it. */
function dispatchOf(
  { key, object, placement }: Omit<BabelUse, 'kind'>,
  member: Member
): [entry: string, features: FeatureRecord[]] {
  if (key === 'Symbol.iterator') return ['symbol-iterator', ['array/iterator', 'string/iterator'].map(recordOf)];
  const features = esfill().features.filter(({ method }) => method === key);
  const isOfIterator = placement === 'prototype' && object === 'Iterator';
  if (vocabulary().helpers.has(key) && (isOfIterator || scanOf(member).mayBeHelper(member.get('property'))))
    return [`iterator/${key}`, features];
  const isPossible = ({ names: [name] }: FeatureRecord): boolean =>
    placement === 'prototype' && vocabulary().globals.has(object!)
      ? name.startsWith(`${object}.`)
      : !name.startsWith('Iterator.');
  return [key!, features.filter(isPossible)];
}

export function usagePure(
  t: Types,
  isNeeded: IsNeeded,
  importsFor: (path: NodePath) => ImportAdder
): { handler: Handler; visitor: Visitor } {
  /** The replacement for a `super` read contains that read, which must not be replaced again. */
  const done = new WeakSet<object>();
  let shims = new Set<string | undefined>();

  function isLeftAlone(path: NodePath): boolean {
    if (isWritten(path) || isKeptNative(path)) return true;
    if (path.findParent((parent) => parent.isTSType() || parent.isExportSpecifier())) return true;
    // A bare global is kept only in a feature test, because the shim itself may use it: `window.Promise = Promise`.
    return (isMember(path) || path.parentPath!.isUnaryExpression({ operator: 'typeof' })) && shims.has(pathOf(path));
  }

  function replaceName(name: string, path: NodePath): void {
    const [id, exported] = ponyfillOf(name) ?? [];
    if (!id || path.isJSXIdentifier() || scanOf(path).isAskedAfter(id, path) || !isNeeded(id)) return;
    const ponyfill = importsFor(path).injectNamedImport(`esfill/pony/${id}`, exported!, exported, id);
    if (path.isObjectProperty()) return replaceProperty(t, path, ponyfill);
    if (path.parentPath!.isObjectProperty()) path.parentPath.node.shorthand = false;
    if (isMember(path)) replaceMember(t, path, ponyfill);
    else path.replaceWith(ponyfill);
  }

  /** Returns the function that reads the method, or undefined if the targets need none of its features. */
  function readerOf([entry, features]: [string, FeatureRecord[]], member: Member): types.Identifier | undefined {
    // Every feature is checked, so that `debug` lists them all.
    if (!features.map(({ id }) => isNeeded(id)).includes(true)) return undefined;
    return importsFor(member).injectNamedImport(`esfill/pony/instance/${entry}`, 'methodOf', camelCase(`${entry}-of`));
  }

  function replaceInheritedStatic(member: Member, name: string): void {
    const [id] = ponyfillOf(name) ?? [];
    const object = member.get('object') as NodePath;
    const methodOf = id && recordOf(id).isInherited && readerOf([`static/${id}`, [recordOf(id)]], member);
    if (!methodOf) return;
    const parent = object.isSuper() && t.cloneNode(classOf(object)!.node.superClass!);
    if (parent) callOn(t, member, t.callExpression(methodOf, [parent]), t.thisExpression());
    else readThrough(t, member, methodOf);
  }

  /**
   * These are replaced first, because a preset may turn the classes into functions before their members are visited.
   */
  function replaceInClasses(member: Member): void {
    const { property, computed } = member.node;
    if (computed || property.type !== 'Identifier' || member.key === 'tag') return;
    const object = member.get('object') as NodePath;
    const builtIn = vocabulary().ownersOf.has(property.name) && globalExtendedBy(classOf(object));
    if ((!builtIn && !object.isSuper()) || isLeftAlone(member)) return;
    if (builtIn) return replaceInheritedStatic(member, `${builtIn}.${property.name}`);
    const methodOf = !done.has(member.node) && readerOf(dispatchOf({ key: property.name }, member), member);
    done.add(member.node);
    if (methodOf) readSuperThrough(t, member, property.name, methodOf);
  }

  const handler: Handler = (use, _imports, path) => {
    if (use.kind === 'in' || isLeftAlone(path)) return;
    const name = nameOf(use, path);
    if (name && vocabulary().globals.has(name.split('.')[0])) return replaceName(name, path);
    if (!isMember(path) || path.get('object').isSuper() || path.key === 'tag') return;
    const methodOf = readerOf(dispatchOf(use, path), path);
    if (methodOf) readThrough(t, path, methodOf);
  };

  const visitor: Visitor = {
    Program(program) {
      shims = shimsIn(program);
      program.traverse({ MemberExpression: replaceInClasses });
    },
  };
  return { handler, visitor };
}
