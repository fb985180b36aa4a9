// Finds the uses of what esfill cannot provide. A warning has to be true, so only uses that are sure to throw count.
import { builtInGap } from '../gaps';
import { isInTry } from '../guards';
import { certainReferences, memberPath, placeOf, type Reference } from '../references';
import { accessesOn, callOf, callTaking, isOverwritten, type Node, parentOf } from '../../syntax/tree';
import type { Context } from './context';

/** Whether the code at `end` throws if the value there is undefined. */
function needsValue(end: Node): boolean {
  const parent = parentOf(end);
  if ('optional' in parent && parent.optional) return false;
  if (parent.type === 'BinaryExpression') return parent.right === end && /^in(stanceof)?$/.test(parent.operator);
  return !!callOf(end) || accessesOn(end).length > 0 || 'superClass' in parent;
}

function findUnguarded({ file, guards, found }: Context, reference: Reference): void {
  const { name, node, ends } = reference;
  const gap = builtInGap(name);
  if (!gap || guards.isCheck(node) || isInTry(node)) return;
  // A missing global throws when it is read. A missing property throws only when its value is used.
  for (const use of file.isGlobal(node) ? [node] : ends.filter(needsValue)) {
    const checked = [...guards.checkedBefore(use), ...guards.checkedBefore(node)];
    if (checked.includes(name) || isInTry(use)) continue;
    const behind = [...new Set(checked.filter(builtInGap))].sort();
    return found.gap(behind.length ? { ...gap, behind } : gap, placeOf(reference));
  }
}

/** The names that `Object.defineProperty(owner, …)` and similar calls define on the owner at `end`. */
function namesDefinedOn({ file }: Context, end: Node): (string | undefined)[] {
  const call = callTaking(end);
  if (!call || call.arguments[0] !== end || !call.arguments[1]) return [];
  const given = file.valueOf(call.arguments[1]);
  // Polyfills often have a helper of their own for this, with the name as its second argument.
  if (given.type !== 'ObjectExpression') return call.arguments.length > 2 ? [file.textOf(given)] : [];
  if (!/^Object\.(assign|defineProperties)$/.test(file.globalPathOf(file.valueOf(call.callee)) ?? '')) return [];
  return given.properties.map((property) =>
    property.type === 'Property' ? file.nameOf(property.key, property.computed) : undefined
  );
}

function findProvided(context: Context): void {
  const { file, references, guards, found } = context;
  const provide = (name: string): unknown => builtInGap(name) && found.provides.add(name);
  file.variables.globalWrites.forEach(provide);
  for (const { name, path, node, ends, isGuess } of references.all) {
    const parent = parentOf(node);
    const isAssigned = isOverwritten(node) || (parent.type === 'AssignmentExpression' && parent.left === node);
    // `api.fetch = …` counts as a polyfill only if the file first tests whether `fetch` exists.
    if (isAssigned && (!isGuess || guards.isChecked(name))) provide(name);
    for (const key of isGuess ? [] : ends.flatMap((end) => namesDefinedOn(context, end)))
      if (key) provide(memberPath(path, key));
  }
}

export function findGaps(context: Context): void {
  for (const reference of certainReferences(context.file)) findUnguarded(context, reference);
  findProvided(context);
}
