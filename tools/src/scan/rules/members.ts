// Finds the features that property names need, whether they are written after a dot or as strings.
import { Flow, flowsByName } from '../flow';
import { isInstanceKind, type Kind } from '../kinds';
import {
  type Access,
  accessesOn,
  isOnlyInspected,
  isOverwritten,
  keyNodeOf,
  type Node,
  parentOf,
} from '../../syntax/tree';
import { COMPUTED_GLOBAL, COMPUTED_MEMBER, LOOSE_ITERATOR } from '../usage';
import { vocabulary } from '../vocabulary';
import type { Context } from './context';
import { MAKES_ITERATOR } from './iterators';

/** If the inferred kind has no such member, the inference was wrong, and the name may belong to any built-in. */
function settles(kind: Kind | undefined, key: string): boolean {
  if (kind === 'built-in') return !(key in Function.prototype) && !key.startsWith('__');
  if (!isInstanceKind(kind) || key in Object.prototype) return false;
  return vocabulary().byPath.has(`${kind}.prototype.${key}`) || key in globalThis[kind].prototype;
}

function useName({ file, kinds, found }: Context, access: Access, key: string): void {
  const { byPath, byMember, helpers, ownersOf } = vocabulary();
  const place = keyNodeOf(access);
  const receiver = access.type === 'MemberExpression' ? access.object : undefined;
  if (key === 'toString' && receiver && file.valueOf(receiver).type === 'ObjectExpression')
    found.need(byPath.get('Object.prototype.toString'), place);
  if (!byMember.has(key) && !helpers.has(key) && !ownersOf.has(key)) return;

  const kind = kinds.ofReceiver(access);
  if (settles(kind, key)) return found.need(byPath.get(`${kind}.prototype.${key}`), place);
  found.need(byMember.get(key), place);
  found.need(helpers.get(key), place, LOOSE_ITERATOR);
  for (const owner of ownersOf.get(key) ?? []) found.need(byPath.get(`${owner}.${key}`), place, owner);
}

/** `value.constructor` may be any built-in. */
function useConstructor({ file, found }: Context, access: Access, flow: Flow): void {
  const { byPath, ownersOf } = vocabulary();
  for (const member of flow.endsOf(access).flatMap(accessesOn)) {
    const key = file.keyOf(member);
    for (const owner of ownersOf.get(key) ?? []) found.need(byPath.get(`${owner}.${key}`), keyNodeOf(member));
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

/** The key in `list[name]` may be any string in the program, unless that string is only used in comparisons. */
function useString({ found }: Context, node: Node, name: string, flows: (name: string) => Flow): void {
  const { byPath, byMember, helpers, staticsOf, globals } = vocabulary();
  if (!byMember.has(name) && !helpers.has(name) && !globals.has(name)) return;
  if (flows(name).endsOf(node).every(isOnlyInspected)) return;
  found.need(byMember.get(name), node, COMPUTED_MEMBER);
  found.need(helpers.get(name), node, LOOSE_ITERATOR);
  if (MAKES_ITERATOR.test(name) && found.facts.has(COMPUTED_MEMBER)) found.facts.add(LOOSE_ITERATOR);
  // These globals are often tested to identify the host, so a string alone does not bring them in.
  if (globals.has(name) && !/^(self|(set|clear)Immediate)$/.test(name))
    found.need([...(byPath.get(name) ?? []), ...(staticsOf.get(name) ?? [])], node, COMPUTED_GLOBAL);
}

export function findMembers(context: Context): void {
  const { file, references, found } = context;
  const constructors = new Flow(file);
  const strings = flowsByName(file);
  for (const access of file.accesses) {
    if (isOverwritten(access)) continue;
    const key = file.keyOf(access);
    if (key === undefined) found.facts.add(COMPUTED_MEMBER);
    else if (key === 'constructor') useConstructor(context, access, constructors);
    else useName(context, access, key);
  }
  if (references.all.some(({ path }) => path === 'Reflect.get')) found.facts.add(COMPUTED_MEMBER);
  for (const node of file.all('Literal', 'TemplateLiteral'))
    for (const name of namesIn(context, node)) useString(context, node, name, strings);
}
