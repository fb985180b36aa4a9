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
  if (defs.length !== 1 || reads.some((reference) => reference.isWrite())) return [];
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

/** Replaces `read` with the value, which leaves its own place. */
function move(output: MagicString, { statement, value, reads: [read] }: Definition): void {
  output.remove(statement.start, value.start).remove(value.end, statement.end);
  output.remove(read.start, read.end).move(value.start, value.end, read.start);
}

/** A feature that the next statement installs, with nothing run in between. */
function isInstalledAtOnce({ statement, reads: [read], isReadOnceAtLoad }: Definition): boolean {
  const call = isReadOnceAtLoad ? read.parent! : undefined;
  const siblings: Node[] = statement.parent!.body;
  return call?.callee?.name === 'attempt' && siblings[siblings.indexOf(statement) + 1] === call.parent;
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
    if (isHandedOn(definition)) move(output, definition);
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
