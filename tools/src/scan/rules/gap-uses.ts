// Finds the uses of globals and statics that esfill itself does not provide. A warning has to be true, so only a use
// that is sure to throw is a gap. Any other is still a reason for a polyfill, unless the program has a fallback.
import { builtInGap, ownerOf, ownKey } from '../../gaps/gaps';
import { accessesOn, isAssigned, isOnlyInspected, isOverwritten, keyNodeOf } from '../../syntax/accesses';
import { callOf } from '../../syntax/calls';
import { type Node, parentOf } from '../../syntax/tree';
import { WEB_APIS } from '../../web-apis/table';
import { hasFallback } from '../fallbacks';
import { isInTry } from '../guards';
import { certainReferences, placeOf, type Reference } from '../references';
import { UNTESTED_ABORT } from '../usage';
import type { Context } from './context';

/** Whether the code at `end` throws if the value there is undefined. */
export function needsValue(end: Node): boolean {
  const parent = parentOf(end);
  if ('optional' in parent && parent.optional) return false;
  if (parent.type === 'BinaryExpression') return parent.right === end && /^in(stanceof)?$/.test(parent.operator);
  return !!callOf(end) || accessesOn(end).length > 0 || 'superClass' in parent;
}

export interface UseSite {
  /** Where the value is read, where its owners are, and where it is used. A test before any of them guards it. */
  nodes: Node[];
  place: Node;
  /** It does not count on a target that lacks this, because that has its own warning or a polyfill. */
  owner?: string;
  /** For the member of an instance: its name. A test for that name on any object guards it. */
  key?: string;
  /** Whether only that name shows what it is a member of. */
  isByName?: boolean;
}

/** Notes a gap unless the use is guarded, and returns whether it did. */
export function noteUnguarded({ guards, startUp, found }: Context, name: string, use: UseSite): boolean {
  const { nodes, place, owner, key, isByName } = use;
  const checked = nodes.flatMap((node) => [...guards.checkedBefore(node)]);
  // Where a constructor cannot be called, its `typeof` is often 'object'.
  const guardedBy = key ? [ownKey(key)] : [name, name.replace('()', '')];
  if (nodes.slice(0, 2).some(isInTry) || guardedBy.some((each) => checked.includes(each))) return false;
  const behind = [...new Set(checked.filter(builtInGap))].sort();
  // Code that extends a global is part of its polyfill.
  const atStartUp = accessesOn(nodes[0]).some(isAssigned) ? undefined : startUp.timingOf(name, nodes.slice(0, 2));
  found.gap(
    {
      ...builtInGap(name)!,
      behind: behind.length ? behind : undefined,
      owner: owner && builtInGap(owner) ? owner : undefined,
      key: isByName ? key : undefined,
      atStartUp,
    },
    place
  );
  return true;
}

const nodesOf = ({ node, owner }: Reference): Node[] => [node, ...(owner ? nodesOf(owner) : [])];

const isConstructed = (end: Node): boolean =>
  callOf(end)?.type === 'NewExpression' || (parentOf(end) as { superClass?: Node }).superClass === end;

function findUnguarded(context: Context, reference: Reference): void {
  const { file, guards } = context;
  const { name, node, ends } = reference;
  const useAt = (end: Node): UseSite => ({ nodes: [end, ...nodesOf(reference)], place: placeOf(reference) });
  if (builtInGap(`${name}()`))
    ends
      .filter(isConstructed)
      .some((end) => noteUnguarded(context, `${name}()`, { ...useAt(end), owner: ownerOf(name) }));
  if (!builtInGap(name) || guards.isCheck(node)) return;
  // A missing global throws when it is read. A missing property throws only when its value is used.
  (file.isGlobal(node) ? [node] : ends.filter(needsValue)).some((end) => noteUnguarded(context, name, useAt(end)));
}

function findWanted({ file, guards, found }: Context, reference: Reference): void {
  const { name, node, ends, isGuess } = reference;
  // `model.fetch()` is the file's own method, if it has one of that name and never tests for the global.
  if (isOverwritten(node) || (isGuess && file.definedKeys.has(name) && !guards.isChecked(name))) return;
  // A compiler turns `extends` into a call of its helper.
  const mayBeConstructed = (end: Node): boolean => isConstructed(end) || !(isOnlyInspected(end) || needsValue(end));
  if (!builtInGap(name) && !builtInGap(`${name}()`)) return;
  // A library that tests for a global, and keeps it in a property, has its fallback somewhere else.
  const isOnlyKept = (end: Node): boolean =>
    guards.isChecked(name) && !file.isGlobal(node) && parentOf(end).type === 'AssignmentExpression';
  const isUse = (end: Node): boolean =>
    (needsValue(end) || !isOnlyInspected(end)) &&
    !isOnlyKept(end) &&
    !hasFallback(file, guards, [name], [end, ...nodesOf(reference)]);
  const isWanted = !!builtInGap(name) && ends.some(isUse);
  if (isWanted) found.want({ name, isGuess }, placeOf(reference));
  if (isWanted && /^Abort(Controller|Signal)/.test(name)) found.traits.add(UNTESTED_ABORT);
  // A constructor that cannot be called passes a test for its name.
  if (builtInGap(`${name}()`) && ends.some(mayBeConstructed))
    found.want({ name: `${name}()`, isGuess: isGuess || !ends.some(isConstructed) }, placeOf(reference));
}

const FILLED_STATICS = WEB_APIS.flatMap(({ gaps }) => gaps.filter((name) => /^\w+\.\w+$/.test(name)));

/** Once a file hands `crypto` on, a call of `randomUUID` on an unknown object may be that static, in any file. */
function findLostStatic({ file, references, guards, found }: Context, name: string): void {
  const [owner, key] = name.split('.');
  const isLost = (end: Node): boolean => !accessesOn(end).length && !isOnlyInspected(end);
  if (references.all.some(({ path, ends }) => path === owner && ends.some(isLost))) found.traits.add(owner);
  const accesses = file.accessesNamed(key).filter((access) => !file.globalPathOf(access));
  if (!accesses.some((access) => guards.isCheck(access)))
    for (const access of accesses.filter(callOf)) found.want({ name, when: owner, isGuess: true }, keyNodeOf(access));
}

export function findGaps(context: Context): void {
  for (const name of FILLED_STATICS) findLostStatic(context, name);
  for (const reference of certainReferences(context.file)) findUnguarded(context, reference);
  for (const reference of context.references.all) findWanted(context, reference);
}
