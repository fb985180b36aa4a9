// Once the flags are constants, some code can no longer run. The bundler keeps what follows `if (true) return`, and so
// keeps every function that this code mentions.
import MagicString from 'magic-string';
import { isOverwritten } from '../syntax/accesses';
import { parse } from '../syntax/parse';
import { type Node, parentOf, runtimeNodes } from '../syntax/tree';

function alwaysExits(statement: Node): boolean {
  if (statement.type === 'BlockStatement') return statement.body.some(alwaysExits);
  if (statement.type !== 'IfStatement') return statement.type === 'ReturnStatement';
  return statement.test.type === 'Literal' && statement.test.value === true && alwaysExits(statement.consequent);
}

/** Declarations are hoisted, so the code before them may use them. */
const isRemovable = (statement: Node): boolean => statement.type !== 'FunctionDeclaration';

function removeUnreachable(output: MagicString, statements: Node[]): void {
  const exit = statements.findIndex(alwaysExits);
  for (const statement of exit < 0 ? [] : statements.slice(exit + 1).filter(isRemovable)) {
    const names =
      statement.type === 'VariableDeclaration'
        ? statement.declarations.map(({ id }) => output.original.slice(id.start, id.end))
        : [];
    output.overwrite(statement.start, statement.end, names.length ? `var ${names};` : ';');
  }
}

export function withoutUnreachableCode(code: string, isRecent: boolean): MagicString {
  const output = new MagicString(code);
  const nodes = runtimeNodes(parse(code, 'script.mjs'));
  if (isRecent) removeArgumentGuards(output, nodes);
  // An outer block comes last, so that its edit replaces those inside it.
  for (const node of nodes.reverse()) if (node.type === 'BlockStatement') removeUnreachable(output, node.body);
  return output;
}

/** The build guards each read of `arguments` for the optimizer that V8 had before 5.9. */
function removeArgumentGuards(output: MagicString, nodes: Node[]): void {
  for (const node of nodes) {
    if (node.type !== 'ConditionalExpression') continue;
    const { consequent } = node;
    if (/^arguments\.length > (\d+) \? arguments\[\1\] : void 0$/.test(output.original.slice(node.start, node.end)))
      output.remove(node.start, consequent.start).remove(consequent.end, node.end);
  }
}

/** A feature notes what was installed for it, which only `detect()` and a few installs read. */
export function removeUnreadNotes(output: MagicString, nodes: Node[]): void {
  const notes = nodes.filter(
    (node) => node.type === 'MemberExpression' && !node.computed && node.property.name === 'installed'
  );
  if (!notes.every(isOverwritten)) return;
  for (const note of notes) {
    const assignment = parentOf(note);
    if (assignment.type === 'AssignmentExpression') output.remove(note.start, assignment.right.start);
  }
}
