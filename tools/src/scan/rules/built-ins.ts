// The features that globals and their statics need.
import { idOf, recordOf } from '../../catalog/catalog';
import { accessesOn, isOnlyInspected, isOverwritten } from '../../syntax/accesses';
import { callOf, callTaking } from '../../syntax/calls';
import { type Node, parentOf } from '../../syntax/tree';
import { marksHost } from '../../targets/host-marks';
import { Flow } from '../flow';
import { GLOBAL_OBJECT, placeOf, type Reference } from '../references';
import type { SourceFile } from '../source-file';
import {
  calledTrait,
  COMPUTED_GLOBAL,
  computedStaticOf,
  LOOSE_ITERATOR,
  UNSEEN_FILES,
  WEAK_COLLECTION,
} from '../usage';
import { OLDER_URL_STATICS, ownerInRecords, pathInRecords, vocabulary } from '../vocabulary';
import { useCall } from './calls';
import type { Context } from './context';

const HIDES_ARGUMENTS = /^(call|apply|bind)$/;

/**
 * If `value` is only stored, as a component's `{ type: Number }` is, returns the keys under which it is. It is called only
 * if the program calls one of those.
 */
function keysStoredUnder(context: Context, value: Node, depth = 0): (string | undefined)[] {
  const { file } = context;
  const parent = parentOf(value);
  if (parent.type === 'ArrayExpression' && !depth)
    return new Flow(file).endsOf(parent).flatMap((end) => keysStoredUnder(context, end, 1));
  if (parent.type !== 'Property' || parent.value !== value || parentOf(parent).type !== 'ObjectExpression')
    return [undefined];
  // In `parsers[kind](text)`, any of the object's values may be the one that is called.
  const uses = new Flow(file).endsOf(parentOf(parent)).flatMap(accessesOn);
  return [
    uses.every((access) => file.keyOf(access) !== undefined) ? file.nameOf(parent.key, parent.computed) : undefined,
  ];
}

/** The function at `end` may be called where the scan does not see the arguments. */
function useUnseenCall(context: Context, path: string, end: Node, isLost: boolean): void {
  for (const request of vocabulary().byPath.get(`${path}()`) ?? []) {
    // A repair that only a rare word can reach costs little, wherever the call is.
    const keys = isLost && !recordOf(idOf(request)).reach?.word ? keysStoredUnder(context, end) : [undefined];
    for (const key of keys)
      context.found.need([request], end, { isGuess: true, ...(key && { when: calledTrait(key) }) });
  }
}

/** Whether `end` is the receiver in `Math.max.apply(Math, list)`, where only the built-in's own function gets it. */
function isOwnReceiver({ file }: Context, path: string, end: Node): boolean {
  const call = callTaking(end);
  if (call?.arguments[0] !== end || call.callee.type !== 'MemberExpression') return false;
  return (
    HIDES_ARGUMENTS.test(file.keyOf(call.callee) ?? '') &&
    !!file.globalPathOf(call.callee.object)?.startsWith(`${path}.`)
  );
}

/** Once the scan cannot follow a built-in, any property with the name of one of its statics may be that static. */
function loseSightOf({ found }: Context, path: string, place: Node): void {
  if (path === GLOBAL_OBJECT) return void found.traits.add(COMPUTED_GLOBAL);
  for (const owner of new Set([path, ownerInRecords(path)])) {
    const statics = vocabulary().staticsOf.get(owner);
    if (statics) found.traits.add(owner);
    found.reach(statics, place, { when: UNSEEN_FILES, isGuess: true });
  }
}

/** The messages of the helpers that Babel, SWC and TypeScript put in the place of `extends`. */
const COMPILED_EXTENDS = /Super expression must either be|Class extends value/;

const hasCompiledClasses = new WeakMap<SourceFile, boolean>();

/** A compiler passes the base class to a function. */
function isExtended(file: SourceFile, end: Node): boolean {
  const parent = parentOf(end);
  if (parent.type !== 'CallExpression' || parent.arguments.length > 1) return 'superClass' in parent;
  if (!hasCompiledClasses.has(file)) hasCompiledClasses.set(file, COMPILED_EXTENDS.test(file.code));
  return hasCompiledClasses.get(file)!;
}

function useAt(context: Context, path: string, end: Node): void {
  const { file, found } = context;
  const call = callOf(end);
  if (call) return useCall(context, path, call);
  if (isExtended(file, end)) found.reach(vocabulary().bySyntax.get(`extends ${path}`), end);
  // A member with a known name is a reference of its own.
  const keys = accessesOn(end).map((access) => file.keyOf(access));
  const hasRest = end.type === 'ObjectPattern' && keys.length < end.properties.length;
  const isLost = hasRest || (!keys.length && !isOnlyInspected(end) && !isOwnReceiver(context, path, end));
  if (isLost || keys.includes(undefined)) loseSightOf(context, path, end);
  if (keys.includes(undefined)) found.traits.add(computedStaticOf(ownerInRecords(path)));
  if (isLost || keys.some((key) => HIDES_ARGUMENTS.test(key ?? ''))) useUnseenCall(context, path, end, isLost);
}

/** Whether the program only tests for this global, or uses it behind a test, and so works without it. */
function isOnlyAskedFor({ file, guards }: Context, reference: Reference): boolean {
  const { name, node, isGuess } = reference;
  return (
    guards.isCheck(node) || guards.covers(name, node) || isOverwritten(node) || (isGuess && file.definedKeys.has(name))
  );
}

/** If `URL` is used only for its older statics, returns the name of one. */
function soleOlderStatic({ file }: Context, { path, ends }: Reference): string | undefined {
  if (path !== 'URL') return undefined;
  const isTested = (end: Node): boolean => {
    const parent = parentOf(end);
    return isOnlyInspected(end) && !(parent.type === 'BinaryExpression' && parent.operator === 'instanceof');
  };
  const isHarmless = (end: Node): boolean =>
    accessesOn(end).length
      ? accessesOn(end).every((access) => OLDER_URL_STATICS.includes(file.keyOf(access)!))
      : isTested(end);
  return ends.every(isHarmless) ? `URL.${OLDER_URL_STATICS[0]}` : undefined;
}

function useNames(context: Context, reference: Reference, requests: string[] = []): void {
  const { found } = context;
  const { name, isGuess } = reference;
  const details = { isGuess, unlessPresent: soleOlderStatic(context, reference) };
  for (const request of requests) {
    // An iterator's method under a symbol can be reached only on an iterator that the scan has lost sight of.
    const conditions =
      name.startsWith('Symbol.') && request.startsWith('iterator/') ? [LOOSE_ITERATOR, UNSEEN_FILES] : [undefined];
    for (const when of conditions) found.need([request], placeOf(reference), { ...details, ...(when && { when }) });
  }
}

/** `bytes.set(source)`, where `bytes` is a new typed array and `source` is not known to be an object. */
function useTypedArray({ file, kinds, found }: Context, flow: Flow, end: Node): void {
  const made = callOf(end);
  for (const access of made ? flow.endsOf(made).flatMap(accessesOn) : []) {
    const [source] = (file.keyOf(access) === 'set' && callOf(access)?.arguments) || [];
    if (source && [undefined, 'String'].includes(kinds.of(source)))
      found.reach(vocabulary().bySyntax.get('typed-set-of-primitive'), access, { isGuess: true });
  }
}

export function findBuiltIns(context: Context): void {
  const { references, found } = context;
  const { byPath, bySyntax, staticsOf } = vocabulary();
  const typedArrays = new Flow(context.file);
  for (const reference of references.all) {
    const { name, node, isGuess } = reference;
    const isWanted = (id: string): boolean => !marksHost(id) || !isOnlyAskedFor(context, reference);
    const ids = (byPath.get(name) ?? byPath.get(pathInRecords(name)))?.filter(isWanted);
    if (!isGuess || !isOverwritten(node)) useNames(context, reference, ids);
    if (name === 'WeakMap' || name === 'WeakSet') found.traits.add(WEAK_COLLECTION);
    if (isOverwritten(node)) found.reach(bySyntax.get(`${name} =`), node);
    for (const end of reference.ends) useAt(context, reference.path, end);
    if (ownerInRecords(name) === 'TypedArray')
      for (const end of reference.ends) useTypedArray(context, typedArrays, end);
  }
  for (const path of references.shared.flatMap((each) => [each, ownerInRecords(each)]))
    if (staticsOf.has(path)) found.sharedTraits.add(path);
}
