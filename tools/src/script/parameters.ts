// The shared operations take parameters that one script often has no use for, such as the method's name for a message
// that is left out. A minifier removes only the last parameters, and only of a function that it inlines.
import MagicString from 'magic-string';
import type { Call } from '../syntax/calls';
import { contains, type Node, parentOf } from '../syntax/tree';
import { removeUnreadNotes } from './dead-code';
import { parseBundle, plainCallsOf, startOfCode } from './definitions';

interface Parameter {
  node: Node;
  body: Node;
  /** What each call passes. */
  args: (Node | undefined)[];
  reads: Node[];
}

/** This knows only the forms in which esfill writes its messages and its constants. */
function hasNoEffect(node: Node | undefined): boolean {
  if (node?.type === 'BinaryExpression') return hasNoEffect(node.left) && hasNoEffect(node.right);
  if (node?.type === 'ConditionalExpression') return [node.test, node.consequent, node.alternate].every(hasNoEffect);
  if (node?.type === 'UnaryExpression') return node.operator !== 'delete' && hasNoEffect(node.argument);
  if (node?.type === 'CallExpression')
    return (
      node.callee.type === 'MemberExpression' &&
      !node.callee.computed &&
      node.callee.property.name === 'join' &&
      hasNoEffect(node.callee.object)
    );
  return !node || node.type === 'Literal' || node.type === 'Identifier';
}

/** Removes the parameters that nothing reads, or that are only passed on to others which nothing reads. */
function findUnused(parameters: Parameter[]): Set<Parameter> {
  const takers = new Map(parameters.flatMap((parameter) => parameter.args.map((arg) => [arg, parameter])));
  const unused = new Set(parameters.filter(({ args }) => args.every(hasNoEffect)));
  function isDropped(read: Node): boolean {
    const parent = parentOf(read);
    if (takers.has(read)) return unused.has(takers.get(read)!);
    return hasNoEffect(parent) && isDropped(parent);
  }
  for (let count = Infinity; unused.size < count;) {
    count = unused.size;
    for (const parameter of unused) if (!parameter.reads.every(isDropped)) unused.delete(parameter);
  }
  return unused;
}

/** Removes the items of a list of parameters or arguments for which `isRemoved` is true, with their commas. */
function removeItems(output: MagicString, items: Node[], isRemoved: (index: number) => boolean): void {
  const lastKept = items.findLastIndex((_, index) => !isRemoved(index));
  for (const [index, item] of items.entries()) {
    if (index < lastKept && isRemoved(index)) output.remove(item.start, items[index + 1].start);
    if (index > lastKept) output.remove(index ? items[index - 1].end : item.start, item.end);
  }
}

/** Removes the parameters that are unused, or that get the same constant in every call. */
export function withoutNeedlessParameters(code: string): MagicString {
  const output = new MagicString(code);
  const { nodes, functions, variables } = parseBundle(code);
  removeUnreadNotes(output, nodes);
  const signatures = functions.flatMap((declaration): { calls: Call[]; parameters: Parameter[] }[] => {
    const calls = variables.readsArguments(declaration) ? undefined : plainCallsOf(declaration, variables);
    const parameters = declaration.params.map((node, index) => ({
      node,
      body: declaration.body!,
      args: calls?.map((call) => call.arguments[index]) ?? [],
      reads: variables.of(node)!.reads,
    }));
    return calls?.length ? [{ calls, parameters }] : [];
  });
  const unused = findUnused(signatures.flatMap(({ parameters }) => parameters));
  const declared = new Set(functions.map(({ id }) => variables.of(id!)));

  /** A recursive call may pass the parameter on as it is. */
  function constantOf({ node, body, args }: Parameter): string | undefined {
    const variable = variables.of(node)!;
    const isPassedOn = (arg?: Node): boolean =>
      !!arg && contains(body, arg) && variables.of(arg) === variable && variable.writes.length === 1;
    const given = args.filter((arg) => !isPassedOn(arg));
    const isConstant = (arg?: Node): boolean =>
      !arg || (arg.type === 'Literal' && !('regex' in arg)) || declared.has(variables.of(arg));
    const texts = new Set(given.map((arg) => (arg ? code.slice(arg.start, arg.end) : 'void 0')));
    return given.every(isConstant) && texts.size === 1 ? [...texts][0] : undefined;
  }

  for (const { calls, parameters } of signatures) {
    const constants = parameters.map((parameter) => (unused.has(parameter) ? 'void 0' : constantOf(parameter)));
    const isRemoved = (index: number): boolean => !!constants[index];
    for (const list of [parameters.map(({ node }) => node), ...calls.map((call) => call.arguments)])
      removeItems(output, list, isRemoved);
    for (const [index, { node, body }] of parameters.entries())
      if (isRemoved(index))
        output.appendLeft(startOfCode(body), `var ${code.slice(node.start, node.end)} = ${constants[index]};`);
  }
  return output;
}
