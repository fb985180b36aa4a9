// The features that globals and their statics need.
import { recordOf } from '../../catalog';
import { syntaxGap } from '../gaps';
import { GLOBAL_OBJECT, placeOf, type Reference } from '../references';
import {
  accessesOn,
  type Call,
  callOf,
  isFunction,
  isOnlyInspected,
  isOverwritten,
  type Node,
  parentOf,
} from '../../syntax/tree';
import { COMPUTED_GLOBAL } from '../usage';
import { ES5_ARGUMENTS, vocabulary } from '../vocabulary';
import type { Context } from './context';
import { regExpSyntax } from './syntax';

function needsOfRegExp({ file, found }: Context, [source, flags]: Node[]): string[] | undefined {
  const [pattern, flagText] = [source, flags].map((node) => (node ? file.textOf(node) : ''));
  if (pattern === undefined || flagText === undefined || (source && 'regex' in file.valueOf(source))) return undefined;
  const { bySyntax } = vocabulary();
  const syntax = regExpSyntax(pattern, flagText);
  for (const name of syntax) if (!bySyntax.has(name)) found.gap({ ...syntaxGap(name), kind: 'impossible' }, source);
  return syntax.flatMap((name) => bySyntax.get(name) ?? []);
}

/** The features that a call of an ES5 function needs because it passes arguments that ES5 does not support. */
function needsOfCall(context: Context, path: string, { arguments: args }: Call): string[] {
  const needs = vocabulary().byPath.get(`${path}()`) ?? [];
  if (!needs.length || args.some(({ type }) => type === 'SpreadElement')) return needs;
  if (path === 'RegExp') return needsOfRegExp(context, args) ?? needs;
  if (path === 'Number')
    return args.every((arg) => arg.type === 'Literal' && typeof arg.value === 'number') ? [] : needs;
  if (path === 'JSON.parse' && args[1] && !mayReadThirdArgument(context, args[1])) return [];
  return args.length > (ES5_ARGUMENTS[path] ?? 1) ? needs : [];
}

function mayReadThirdArgument({ file }: Context, callback: Node): boolean {
  const value = file.valueOf(callback);
  if (!isFunction(value) || file.variables.readsArguments(value)) return true;
  return value.params.length > 2 || value.params.some(({ type }) => type === 'RestElement');
}

/** Once the scan cannot follow a built-in, any of its statics may be used, and it may be called with any arguments. */
function loseSightOf({ found }: Context, path: string, place: Node): void {
  if (path === GLOBAL_OBJECT) return void found.facts.add(COMPUTED_GLOBAL);
  found.need(vocabulary().staticsOf.get(path), place);
  found.need(vocabulary().byPath.get(`${path}()`), place);
}

function useAt(context: Context, path: string, end: Node): void {
  const { file, found } = context;
  const [call, accesses, parent] = [callOf(end), accessesOn(end), parentOf(end)];
  if (call) return found.need(needsOfCall(context, path, call), end);
  if ('superClass' in parent) found.need(vocabulary().bySyntax.get(`extends ${path}`), end);
  // A member with a known name is a reference of its own, but `call`, `apply` and `bind` hide the arguments.
  const isHidden = (key: string | undefined): boolean => key === undefined || /^(call|apply|bind)$/.test(key);
  if (accesses.length ? accesses.some((access) => isHidden(file.keyOf(access))) : !isOnlyInspected(end))
    loseSightOf(context, path, end);
}

/** Programs test some globals to find out which host they are on, and must still get the true answer. */
function isOnlyAskedFor({ file, guards }: Context, reference: Reference): boolean {
  const { name, node, isGuess } = reference;
  return (
    guards.isCheck(node) || guards.covers(name, node) || isOverwritten(node) || (isGuess && file.definedKeys.has(name))
  );
}

export function findBuiltIns(context: Context): void {
  const { references, found } = context;
  for (const reference of references.all) {
    const ids = vocabulary().byPath.get(reference.name);
    const isWanted = (id: string): boolean => !recordOf(id).marksHost || !isOnlyAskedFor(context, reference);
    if (!reference.isGuess || !isOverwritten(reference.node)) found.need(ids?.filter(isWanted), placeOf(reference));
    for (const end of reference.ends) useAt(context, reference.path, end);
  }
  for (const path of references.shared) if (vocabulary().staticsOf.has(path)) found.sharedFacts.add(path);
}
