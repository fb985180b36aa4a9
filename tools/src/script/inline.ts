// A name costs more gzipped bytes than the value that it saves repeating. Minifiers count plain
// bytes, and leave any function that uses `arguments` where it is.
import { analyze, type Variable } from 'eslint-scope';
import MagicString from 'magic-string';
import { type Node, parse, runtimeNodes } from '../scan/parse';

/** Room for the name of any method. */
const LONGEST_INLINED = 40;

/** A function or a constant at the top of the script. */
interface Definition {
  statement: Node;
  value: Node;
  reads: Node[];
  isReadOnceAtLoad: boolean;
}

function definitionOf({ defs, references, scope }: Variable): Definition[] {
  const reads = references.filter((reference) => !reference.init);
  if (defs.length !== 1 || defs[0].type === 'Parameter' || reads.some((reference) => reference.isWrite())) return [];
  const node = defs[0].node as unknown as Node;
  const [statement, value] = node.type === 'VariableDeclarator' ? [node.parent!, node.init] : [node, node];
  if (!value || statement.declarations?.length > 1) return [];
  return [
    {
      statement,
      value,
      reads: reads.map(({ identifier }) => identifier as unknown as Node),
      isReadOnceAtLoad: reads.length === 1 && reads[0].from === scope,
    },
  ];
}

function isHandedOn({ value, reads: [read], isReadOnceAtLoad }: Definition): boolean {
  return isReadOnceAtLoad && value.type.startsWith('Function') && read.parent!.callee !== read;
}

/** The build wraps a constant in a call so that it can be dropped. One that is still here has no need of that. */
function unwrap(output: MagicString, value: Node): void {
  const [statement, other] = value.callee?.type === 'FunctionExpression' ? value.callee.body.body : [];
  if (statement?.type !== 'ReturnStatement' || other || value.callee.params.length) return;
  output.remove(value.start, statement.argument.start).remove(statement.argument.end, value.end);
}

/** Replaces `read` with the value, which leaves its own place. */
function move(output: MagicString, { statement, value, reads: [read] }: Definition): void {
  output.remove(statement.start, value.start).remove(value.end, statement.end);
  output.remove(read.start, read.end).move(value.start, value.end, read.start);
}

const isWithin = (inner: Node, outer: Node): boolean => inner.start >= outer.start && inner.end <= outer.end;

/** A feature that is installed with nothing but declarations in between, none of which has an effect. */
function isInstalledAtOnce({ statement, reads: [read], isReadOnceAtLoad }: Definition): boolean {
  const call = isReadOnceAtLoad ? read.parent! : undefined;
  if (!['attempt', 'installOnTrial'].includes(call?.callee?.name) || call!.callee === read) return false;
  const siblings: Node[] = statement.parent!.body;
  const next = siblings.slice(siblings.indexOf(statement)).find(({ type }) => !type.endsWith('Declaration'));
  return !!next && isWithin(call!, next);
}

function edit(code: string, change: (output: MagicString, definition: Definition) => void): MagicString {
  const output = new MagicString(code);
  const program = parse(code, 'script.js');
  runtimeNodes(program);
  // The whole script is one function.
  const [script] = analyze(program as never, { ecmaVersion: 5 }).globalScope!.childScopes;
  for (const definition of script.variables.flatMap(definitionOf)) change(output, definition);
  return output;
}

/** Writes definitions out where they are used. Returns the edits, each made on the result of the one before. */
export function inlineDefinitions(code: string): MagicString[] {
  const parts = edit(code, (output, definition) => {
    const { statement, value, reads } = definition;
    // No module does anything by being loaded, but a minifier fears a getter.
    if (!reads.length && value.type === 'MemberExpression') output.remove(statement.start, statement.end);
    else if (isHandedOn(definition)) move(output, definition);
    else unwrap(output, value);
    // An interpreter also finds a literal faster than a variable.
    if (typeof value.value !== 'string' || value.value.length > LONGEST_INLINED) return;
    for (const { start, end } of reads) output.update(start, end, value.raw);
    output.remove(statement.start, statement.end);
  });
  const features = edit(parts.toString(), (output, definition) => {
    if (isInstalledAtOnce(definition)) move(output, definition);
  });
  return [parts, features];
}
