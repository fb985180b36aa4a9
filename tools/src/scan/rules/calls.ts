// What the arguments of a call show: that it needs more than ES5 gives, that it cannot reach a fault, or that it is a
// call of some other function.
import { idOf, recordOf } from '../../catalog/catalog';
import { syntaxGap } from '../../gaps/gaps';
import { type Access, isOnlyInspected } from '../../syntax/accesses';
import { type Call, callOf } from '../../syntax/calls';
import { regExpSyntax } from '../../syntax/regexp';
import { isFunction, type Node, parentOf } from '../../syntax/tree';
import { isInTry } from '../guards';
import type { SourceFile } from '../source-file';
import { memberTrait } from '../usage';
import { ES5_ARGUMENTS, vocabulary } from '../vocabulary';
import type { Context } from './context';

const hasSpread = (args: Node[]): boolean => args.some(({ type }) => type === 'SpreadElement');

/** Every flag that an expression may give, or undefined if it may give any. */
function possibleFlags(file: SourceFile, expression: Node, depth = 0): string | undefined {
  const node = file.valueOf(expression);
  if (
    (node.type === 'UnaryExpression' && node.operator === 'void') ||
    (file.isGlobal(node) && node.name === 'undefined')
  )
    return '';
  if (node.type !== 'ConditionalExpression' || depth > 4) return file.textOf(node);
  const choices = [node.consequent, node.alternate].map((choice) => possibleFlags(file, choice, depth + 1));
  return choices.includes(undefined) ? undefined : choices.join('');
}

/** An engine without `description` prints `Symbol('')` and `Symbol()` alike, so only that call needs more than a getter. */
function useSymbol({ file, found }: Context, [description]: Node[], place: Node): void {
  if (description && !file.textOf(description))
    found.need(vocabulary().bySyntax.get('empty-description'), place, {
      when: memberTrait('description'),
      isGuess: true,
    });
}

function useRegExp({ file, found }: Context, [source, flags]: Node[], place: Node): void {
  const { bySyntax } = vocabulary();
  const pattern = source ? file.textOf(source) : '';
  const flagText = flags ? possibleFlags(file, flags) : '';
  // Only ES2015 can copy a regular expression with other flags, so that needs the constructor.
  const isCopy = !!source && 'regex' in file.valueOf(source);
  if (pattern === undefined || isCopy)
    found.need(bySyntax.get('named-capturing-groups-regex'), place, { isGuess: true });
  if (flagText === undefined) found.need(bySyntax.get('dotall-regex'), place, { isGuess: true });
  const isConstant = pattern !== undefined && (!flags || file.textOf(flags) !== undefined) && !isCopy;
  for (const name of regExpSyntax(isCopy ? '' : (pattern ?? ''), flagText ?? '')) {
    if (bySyntax.has(name)) found.need(bySyntax.get(name), place);
    else if (isConstant && !isInTry(source)) found.gap({ ...syntaxGap(name), kind: 'impossible' }, source);
  }
}

function mayReadThirdArgument({ file }: Context, callback: Node): boolean {
  const value = file.valueOf(callback);
  if (!isFunction(value) || file.variables.readsArguments(value)) return true;
  return value.params.length > 2 || value.params.some(({ type }) => type === 'RestElement');
}

function mayBeBeyondES5(context: Context, path: string, args: Node[]): boolean {
  if (path === 'Number') return !args.every((arg) => arg.type === 'Literal' && typeof arg.value === 'number');
  if (path === 'JSON.parse' && args[1] && !mayReadThirdArgument(context, args[1])) return false;
  return args.length > (ES5_ARGUMENTS[path] ?? 1);
}

/** Notes the features that a call of an ES5 function needs because it passes arguments that ES5 does not support. */
export function useCall(context: Context, path: string, { arguments: args, callee }: Call): void {
  if (path === 'Symbol') return useSymbol(context, args, callee);
  const needs = vocabulary().byPath.get(`${path}()`);
  if (!needs) return;
  if (hasSpread(args)) context.found.need(needs, callee, { isGuess: true });
  else if (path === 'RegExp') useRegExp(context, args, callee);
  else if (mayBeBeyondES5(context, path, args)) context.found.need(needs, callee, { isGuess: path === 'Number' });
}

/** The arguments that a method gets where it is read, or undefined if they could be any. */
function argumentsAt(access: Access): Node[] | undefined {
  const call = callOf(access) ?? (parentOf(access).type === 'ChainExpression' ? callOf(parentOf(access)) : undefined);
  if (call) return hasSpread(call.arguments) ? undefined : call.arguments;
  // The left side of `||` may be the value that is called later.
  const isDropped = access.type === 'MemberExpression' && isOnlyInspected(access);
  return isDropped && !/^(Logical|Conditional|Sequence)/.test(parentOf(access).type) ? [] : undefined;
}

/** Whether this use of a method passes too few arguments to reach the fault that the feature repairs. */
export function isOutOfReach(id: string, access: Access): boolean {
  const least = recordOf(idOf(id)).reach?.arguments;
  return !!least && (argumentsAt(access)?.length ?? least) < least;
}

/** Many libraries have a `normalize` of their own. That of strings takes at most the name of a form. */
export function fitsCall({ file }: Context, id: string, access: Access): boolean {
  const args = id === 'string/normalize' ? argumentsAt(access) : undefined;
  if (!args?.length) return true;
  const text = file.textOf(args[0]);
  return args.length === 1 && (text === undefined || /^NFK?[CD]$/.test(text));
}
