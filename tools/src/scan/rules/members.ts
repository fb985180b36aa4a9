// Finds the features that property names need, whether they are written after a dot or as strings.
import { type Access, accessesOn, isOnlyInspected, isOverwritten, keyNodeOf } from '../../syntax/accesses';
import { callOf } from '../../syntax/calls';
import { enclosingFunction, type Node, parentOf } from '../../syntax/tree';
import { comparedKeyFinder } from '../compared-keys';
import { Flow, flowsByName } from '../flow';
import { hasKnownResult, isInstanceKind, type Kind, NAMES_WITH_KNOWN_RESULTS } from '../kinds';
import type { SourceFile } from '../source-file';
import {
  calledTrait,
  COMPUTED_GLOBAL,
  COMPUTED_MEMBER,
  computedStaticOf,
  LOOSE_ITERATOR,
  memberTrait,
  OWN_NAMESAKE,
  type Trait,
  UNSEEN_FILES,
  wordTrait,
} from '../usage';
import { ownerInRecords, vocabulary } from '../vocabulary';
import { fitsCall, isOutOfReach } from './calls';
import type { Context } from './context';
import { MAKES_ITERATOR } from './iterators';

/** This stops the search when classes extend each other in a cycle. */
const MAX_ANCESTORS = 20;

/** If the inferred kind has no such member, the inference was wrong, and the name may belong to any built-in. */
function settles(kind: Kind | undefined, key: string): boolean {
  if (kind === 'built-in') return !(key in Function.prototype) && !key.startsWith('__');
  if (!isInstanceKind(kind) || key in Object.prototype) return false;
  return vocabulary().byPath.has(`${kind}.prototype.${key}`) || key in globalThis[kind].prototype;
}

/** Whether a class of this file has a method or an accessor of this name, or inherits one from another such class. */
function definesKey(file: SourceFile, owner: Node, key: string, isStatic: boolean, depth = 0): boolean {
  if ((owner.type !== 'ClassDeclaration' && owner.type !== 'ClassExpression') || depth > MAX_ANCESTORS) return false;
  const isDefinition = (member: Node): boolean =>
    member.type === 'MethodDefinition' &&
    member.static === isStatic &&
    file.nameOf(member.key, member.computed) === key;
  if (owner.body.body.some(isDefinition)) return true;
  return !!owner.superClass && definesKey(file, file.valueOf(owner.superClass), key, isStatic, depth + 1);
}

/** Whether this is `this.key` in a method of a class that defines that key itself. */
function isOwnMember({ file }: Context, access: Access, key: string): boolean {
  if (access.type !== 'MemberExpression' || access.object.type !== 'ThisExpression') return false;
  let method = enclosingFunction(access);
  while (method?.type === 'ArrowFunctionExpression') method = enclosingFunction(method);
  const definition = method && parentOf(method);
  return (
    definition?.type === 'MethodDefinition' && definesKey(file, parentOf(parentOf(definition)), key, definition.static)
  );
}

/** A name may mean the static of any built-in that has escaped. `escapeOf` gives the trait that says that it has. */
function useStaticName(
  { found }: Context,
  name: string,
  place: Node,
  escapeOf: (owner: string) => Trait,
  isCalled = false
): void {
  const { byPath, ownersOf } = vocabulary();
  // A well-known symbol cannot be called, so `text.replace(…)` is not `Symbol.replace`.
  const isPossible = (owner: string): boolean => !isCalled || owner !== 'Symbol' || name === 'for' || name === 'keyFor';
  for (const owner of ownersOf.get(name)?.filter(isPossible) ?? [])
    found.need(byPath.get(`${owner}.${name}`), place, { when: escapeOf(owner), isGuess: true });
}

function useName(context: Context, access: Access, key: string): void {
  const { file, kinds, found } = context;
  const { byPath, byMember, helpers, ownersOf } = vocabulary();
  const place = keyNodeOf(access);
  const receiver = access.type === 'MemberExpression' ? access.object : undefined;
  if (key === 'toString' && receiver && file.valueOf(receiver).type === 'ObjectExpression')
    found.need(byPath.get('Object.prototype.toString'), place);
  // An engine may have the method of strings, and a faulty one on regular expressions.
  if (key === 'matchAll') found.need(vocabulary().bySyntax.get(key), place, { isGuess: true });
  if ((!byMember.has(key) && !helpers.has(key) && !ownersOf.has(key)) || isOwnMember(context, access, key)) return;

  function useMethods(ids: string[] = [], isGuess: boolean, when?: Trait): void {
    for (const id of ids.filter((each) => fitsCall(context, each, access)))
      found.need([id], place, { when, isGuess, ...(isOutOfReach(id, access) && { isOutOfReach: true }) });
  }

  const kind = kinds.ofReceiver(access);
  if (settles(kind, key)) {
    useMethods(byPath.get(`${kind}.prototype.${key}`), false);
    if (kind !== 'built-in' && kinds.restsOnNames(access)) useMethods(byMember.get(key), true, OWN_NAMESAKE);
    return;
  }
  useMethods(byMember.get(key), true);
  found.traits.add(memberTrait(key));
  found.need(helpers.get(key), place, { when: LOOSE_ITERATOR, isGuess: true });
  useStaticName(context, key, place, (owner) => owner, !!callOf(access));
}

/** `value.constructor` may be any built-in. */
function useConstructor({ file, found }: Context, access: Access, flow: Flow): void {
  const { byPath, ownersOf } = vocabulary();
  for (const member of flow.endsOf(access).flatMap(accessesOn)) {
    const key = file.keyOf(member);
    for (const owner of ownersOf.get(key) ?? [])
      found.need(byPath.get(`${owner}.${key}`), keyNodeOf(member), { isGuess: true });
  }
}

/** The names that a literal may stand for: its text, or its words if it is split. */
function namesIn({ file }: Context, node: Node): string[] {
  const isText =
    node.type === 'Literal'
      ? typeof node.value === 'string'
      : node.type === 'TemplateLiteral' && !node.expressions.length;
  if (!isText) return [];
  const parent = parentOf(node);
  // Skips a module specifier, or a key that has already been counted as a member.
  if (
    /^(Import|Export)\w*Declaration$/.test(parent.type) ||
    (parent.type === 'MemberExpression' && parent.property === node)
  )
    return [];
  const text = file.textOf(node) ?? '';
  return accessesOn(node).some((access) => file.keyOf(access) === 'split') ? text.split(/\W+/) : [text];
}

/** The key in `list[name]` may be any string in the program, unless that string is only compared with other values. */
function useString(context: Context, node: Node, name: string, mayBeKey: (node: Node, name: string) => boolean): void {
  const { found } = context;
  const { byPath, byMember, helpers, ownersOf, staticsOf, globals, words } = vocabulary();
  if (words.has(name)) found.traits.add(wordTrait(name));
  if (!byMember.has(name) && !helpers.has(name) && !globals.has(name) && !ownersOf.has(name)) return;
  if (!mayBeKey(node, name)) return;
  found.need(byMember.get(name), node, { when: COMPUTED_MEMBER, isGuess: true });
  found.need(helpers.get(name), node, { when: LOOSE_ITERATOR, isGuess: true });
  useStaticName(context, name, node, (owner) => owner);
  if (MAKES_ITERATOR.test(name) && found.traits.has(COMPUTED_MEMBER)) found.traits.add(LOOSE_ITERATOR);
  // These globals are often tested to identify the host, so a string alone does not bring them in.
  if (!globals.has(name) || /^(self|(set|clear)Immediate)$/.test(name)) return;
  found.need(byPath.get(name), node, { when: COMPUTED_GLOBAL, isGuess: true });
  found.namedGlobals.add(ownerInRecords(name));
  if (found.traits.has(COMPUTED_GLOBAL)) found.reach(staticsOf.get(name), node, { when: UNSEEN_FILES, isGuess: true });
}

/** The keys that a program defines are names too, since it can loop over them. */
function useKeys(context: Context): void {
  const { file, found } = context;
  const { words } = vocabulary();
  for (const [key, place] of file.definedKeys) {
    if (key === undefined) continue;
    useStaticName(context, key, place, computedStaticOf);
    if (!words.has(key)) continue;
    found.traits.add(wordTrait(key));
    found.reach(words.get(key), place, { when: UNSEEN_FILES, isGuess: true });
  }
  if (NAMES_WITH_KNOWN_RESULTS.some((key) => file.mayDefine(key)) || file.exportedNames().some(hasKnownResult))
    found.sharedTraits.add(OWN_NAMESAKE);
}

function isOfNote(key: string): boolean {
  const { byMember, helpers, ownersOf, words } = vocabulary();
  return (
    key === 'constructor' || key === 'toString' || [byMember, helpers, ownersOf, words].some((table) => table.has(key))
  );
}

export function findMembers(context: Context): void {
  const { file, references, found } = context;
  const constructors = new Flow(file);
  const [strings, isComparedWithKey] = [flowsByName(file), comparedKeyFinder(file)];
  const mayBeKey = (node: Node, name: string): boolean =>
    strings(name)
      .endsOf(node)
      .some((end) => !isOnlyInspected(end) || isComparedWithKey(end));
  for (const [key, accesses] of file.accessesByKey) {
    if (key !== undefined && !isOfNote(key)) continue;
    for (const access of accesses.filter((each) => !isOverwritten(each))) {
      if (vocabulary().words.has(key)) found.traits.add(wordTrait(key!));
      if (key === undefined) found.traits.add(COMPUTED_MEMBER);
      else if (key === 'constructor') useConstructor(context, access, constructors);
      else useName(context, access, key);
    }
  }
  for (const key of file.calledKeys) if (key !== undefined) found.traits.add(calledTrait(key));
  if (references.all.some(({ path }) => path === 'Reflect.get')) found.traits.add(COMPUTED_MEMBER);
  for (const node of file.all('Literal', 'TemplateLiteral'))
    for (const name of namesIn(context, node)) useString(context, node, name, mayBeKey);
  useKeys(context);
}
