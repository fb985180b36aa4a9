// What the arguments of a call show: that it needs more than ES5 gives, that it cannot reach a fault, or that it is a
// call of some other function.
import { idOf, recordOf } from '../../catalog/catalog';
import { type Access, isOnlyInspected } from '../../syntax/accesses';
import { type Call, callOf, hasSpread } from '../../syntax/calls';
import { isFunction, type Node, parentOf } from '../../syntax/tree';
import { memberTrait, WEAK_COLLECTION } from '../usage';
import { ES5_ARGUMENTS, vocabulary } from '../vocabulary';
import type { Context } from './context';

/** An engine without `description` prints `Symbol('')` and `Symbol()` alike, so only that call needs more than a getter. */
function useSymbol({ file, found }: Context, [description]: Node[], place: Node): void {
  found.need(vocabulary().bySyntax.get('new-symbol'), place, {
    when: WEAK_COLLECTION,
    unlessPresent: 'WeakMap',
    isGuess: true,
  });
  if (description && !file.textOf(description))
    found.need(vocabulary().bySyntax.get('empty-description'), place, {
      when: memberTrait('description'),
      isGuess: true,
    });
}

function mayReadThirdArgument({ file }: Context, callback: Node): boolean {
  const value = file.valueOf(callback);
  if (!isFunction(value) || file.variables.readsArguments(value)) return true;
  return value.params.length > 2 || value.params.some(({ type }) => type === 'RestElement');
}

/** Whether a value may be a date and time with no offset. Arithmetic, `Date.now()` and `getTime()` give numbers. */
function mayBeLocalTime(context: Context, expression: Node): boolean {
  const { file, kinds } = context;
  const [node, text] = [file.valueOf(expression), file.textOf(expression)];
  if (text !== undefined) return /\dT[\d:.]+$/i.test(text);
  if (node.type === 'BinaryExpression')
    return (
      node.operator === '+' &&
      [node.left, node.right].some((side) => kinds.of(side) === 'String' || mayBeLocalTime(context, side))
    );
  if (node.type === 'CallExpression') return !GIVES_NO_TEXT.test(file.lastNameOf(node.callee) ?? '');
  return !['UnaryExpression', 'NewExpression'].includes(node.type);
}

const GIVES_NO_TEXT =
  /^(now|UTC|parse(Int|Float)|getTime|set(UTC)?(FullYear|Month|Date|Hours|Minutes|Seconds)|Number|floor|round|toISOString|toJSON)$/;

function mayBeBeyondES5(context: Context, path: string, args: Node[]): boolean {
  if (path === 'Date') return args.length === 1 && mayBeLocalTime(context, args[0]);
  if (path === 'Number') return !args.every((arg) => arg.type === 'Literal' && typeof arg.value === 'number');
  if (path === 'JSON.parse' && args[1] && !mayReadThirdArgument(context, args[1])) return false;
  return args.length > (ES5_ARGUMENTS[path] ?? 1);
}

/** Notes the features that a call of an ES5 function needs because it passes arguments that ES5 does not support. */
export function useCall(context: Context, path: string, { arguments: args, callee }: Call): void {
  if (path === 'Symbol') return useSymbol(context, args, callee);
  const needs = vocabulary().byPath.get(`${path}()`);
  if (!needs || path === 'RegExp') return;
  if (hasSpread(args)) context.found.need(needs, callee, { isGuess: true });
  else if (mayBeBeyondES5(context, path, args))
    context.found.need(needs, callee, { isGuess: path === 'Number' || path === 'Date' });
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
