// After gzip, a variable name costs more than repeating its value. Minifiers optimize for plain bytes, and never inline
// a function that uses `arguments`.
import MagicString from 'magic-string';
import { calleeNameOf, callOf, callTaking } from '../syntax/calls';
import { parse } from '../syntax/parse';
import { contains, enclosingFunction, isFunction, type Node, parentOf } from '../syntax/tree';
import { Variables } from '../syntax/variables';

/** This is long enough for the name of any method. */
const LONGEST_INLINED = 40;

/** A function or a constant at the top of the script. */
interface Definition {
  statement: Node;
  value: Node;
  reads: Node[];
  isReadOnceAtLoad: boolean;
}

/** Returns what `node` defines, if it declares a function or a single variable that is never reassigned. */
function definitionOf(node: Node, script: Node, variables: Variables): Definition | undefined {
  const isDeclarator = node.type === 'VariableDeclarator';
  if ((!isDeclarator && node.type !== 'FunctionDeclaration') || enclosingFunction(node) !== script) return undefined;
  const [statement, value] = isDeclarator ? [parentOf(node), node.init] : [node, node];
  const { reads, writes } = variables.of(node.id!)!;
  if (!value || writes.length !== 1 || ('declarations' in statement && statement.declarations.length > 1))
    return undefined;
  return { statement, value, reads, isReadOnceAtLoad: reads.length === 1 && enclosingFunction(reads[0]) === script };
}

/** Returns the function in `{}.t = function () {}`. The build writes string methods that way for V8 3. */
function tenuredFunction(value: Node): Node | undefined {
  if (value.type !== 'AssignmentExpression' || value.left.type !== 'MemberExpression') return undefined;
  return value.left.object.type === 'ObjectExpression' && isFunction(value.right) ? value.right : undefined;
}

/** Whether `value` is a function, or a list of functions such as a trial. */
function isOnlyFunctions(value: Node | null): boolean {
  if (value?.type === 'ArrayExpression') return value.elements.every(isOnlyFunctions);
  return !!value && isFunction(tenuredFunction(value) ?? value);
}

/**
 * Whether a function is only passed on, once. Inside another function it is created on each call, which is slow on ES5.
 */
function isPassedOn({ value, reads, isReadOnceAtLoad }: Definition, isModern: boolean): boolean {
  const isMovable = isReadOnceAtLoad || (isModern && reads.length === 1 && !contains(value, reads[0]));
  return isMovable && isOnlyFunctions(value) && !callOf(reads[0]);
}

/**
 * The build wraps a constant in a pure call so that it can be dropped. A constant that is still here no longer needs
 * the wrapper.
 */
function unwrap(output: MagicString, value: Node): void {
  if (value.type !== 'CallExpression' || value.callee.type !== 'FunctionExpression' || value.callee.params.length)
    return;
  const [statement, other] = value.callee.body!.body;
  if (statement?.type !== 'ReturnStatement' || !statement.argument || other) return;
  output.remove(value.start, statement.argument.start).remove(statement.argument.end, value.end);
}

/** Moves the value from its definition to `read`. */
function move(output: MagicString, { statement, value, reads: [read] }: Definition): void {
  output.remove(statement.start, value.start).remove(value.end, statement.end);
  output.remove(read.start, read.end).move(value.start, value.end, read.start);
}

/** Whether a feature is installed straight after its definition, with only effect-free declarations in between. */
function isInstalledAtOnce({ statement, reads: [read], isReadOnceAtLoad }: Definition): boolean {
  const call = isReadOnceAtLoad ? callTaking(read) : undefined;
  const block = parentOf(statement);
  if (!call || block.type !== 'BlockStatement' || !/^(attempt|installOnTrial)$/.test(calleeNameOf(call) ?? ''))
    return false;
  const next = block.body.find(({ start, type }) => start > statement.start && !type.endsWith('Declaration'));
  return !!next && contains(next, call);
}

function edit(code: string, change: (output: MagicString, definition: Definition) => void): MagicString {
  const output = new MagicString(code);
  const nodes: Node[] = [];
  const variables = new Variables(parse(code, 'script.js'), (node) => nodes.push(node));
  // The whole script is one function.
  const script = nodes.find(isFunction)!;
  for (const node of nodes) {
    const definition = definitionOf(node, script, variables);
    if (definition) change(output, definition);
  }
  return output;
}

/**
 * Inlines definitions where they are used. Returns the edits, each of which applies to the result of the previous one.
 */
export function inlineDefinitions(code: string, isModern: boolean): MagicString[] {
  const parts = edit(code, (output, definition) => {
    const { statement, value, reads } = definition;
    const tenured = isModern && tenuredFunction(value);
    if (tenured) output.remove(value.start, tenured.start);
    // These reads have no side effects, but a minifier keeps them in case they call a getter.
    if (!reads.length && value.type === 'MemberExpression') output.remove(statement.start, statement.end);
    else if (isPassedOn(definition, isModern)) move(output, definition);
    else unwrap(output, value);
    // An interpreter also finds a literal faster than a variable.
    if (value.type !== 'Literal' || typeof value.value !== 'string' || value.value.length > LONGEST_INLINED) return;
    for (const { start, end } of reads) output.update(start, end, value.raw!);
    output.remove(statement.start, statement.end);
  });
  const features = edit(parts.toString(), (output, definition) => {
    if (isInstalledAtOnce(definition)) move(output, definition);
  });
  return [parts, features];
}
