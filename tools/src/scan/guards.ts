// Finds out whether a program tests for a built-in before using it.
import type { IfStatement, TryStatement } from 'oxc-parser';
import { ownerOf } from '../gaps/gaps';
import { type Access, comparedWith } from '../syntax/accesses';
import { callOf } from '../syntax/calls';
import { contains, type FunctionNode, isFunction, type Node, parentOf, runtimeNodes, wrappedBy } from '../syntax/tree';
import { memberPath, type Reference } from './references';
import type { SourceFile } from './source-file';

/** Whether only the truthiness or the type of an expression is used. */
function isTested(node: Node): boolean {
  const parent = parentOf(node);
  switch (parent.type) {
    case 'AssignmentExpression':
      return parent.right === node ? isTested(parent) : /^(\|\||\?\?)=$/.test(parent.operator);
    case 'SequenceExpression':
      return parent.expressions.at(-1) === node && isTested(parent);
    case 'ConditionalExpression':
      return parent.test === node || isTested(parent);
    case 'LogicalExpression':
      return parent.left === node || isTested(parent);
    case 'UnaryExpression':
    case 'BinaryExpression':
      return /^(typeof|!|[=!]==?)$/.test(parent.operator);
    case 'MemberExpression':
      return parent.optional && parent.object === node;
    case 'CallExpression':
      // This covers calls such as `isFunction(value)` and `Boolean(value)`.
      return parent.callee === node ? parent.optional : parent.arguments.length === 1 && isTested(parent);
    default:
      return wrappedBy(parent) ? isTested(parent) : 'test' in parent && parent.test === node;
  }
}

/** The name to which an expression, or a property of a pattern, may be assigned. */
function holderOf(node: Node): Node | undefined {
  if (node.type === 'Property') return node.value;
  const parent = parentOf(node);
  if (wrappedBy(parent) || /^(Logical|Conditional)Expression$/.test(parent.type)) return holderOf(parent);
  if (parent.type === 'AssignmentExpression') return parent.right === node ? parent.left : undefined;
  return parent.type === 'VariableDeclarator' ? parent.id : undefined;
}

/** A declaration or an assignment up to this length is assumed to store the result of the check in it. */
const MAX_ANSWER_LENGTH = 400;

/** The variable, function or property that holds the result of a check, such as `hasProxy`. */
function answerOf(check: Node): Node | undefined {
  for (let node = check.parent; node && node.end - node.start < MAX_ANSWER_LENGTH; node = node.parent) {
    if (node.type === 'VariableDeclarator' || node.type === 'FunctionDeclaration') return node.id ?? undefined;
    if (node.type === 'AssignmentExpression') return node.left;
    if ((node.type === 'Property' || node.type === 'MethodDefinition') && node !== check) return node.key;
  }
  return undefined;
}

function leaves(statement: Node): boolean {
  const last = statement.type === 'BlockStatement' ? statement.body.at(-1) : statement;
  return /^(Return|Throw|Break|Continue)Statement$/.test(last?.type ?? '');
}

/** The condition of the statement or the operator that `child` is a branch of. */
function conditionOver(child: Node): Node | undefined {
  const parent = parentOf(child);
  if (parent.type === 'LogicalExpression') return parent.right === child ? parent.left : undefined;
  if (parent.type === 'SwitchStatement') return parent.discriminant === child ? undefined : parent.discriminant;
  return ('test' in parent && parent.test !== child && parent.test) || undefined;
}

/** A function that is only defined inside a `try` runs later, when nothing catches its errors. */
export function isInTry(use: Node): boolean {
  for (let node = use; node.parent; node = node.parent) {
    if (node.parent.type === 'TryStatement' && node.parent.block === node && node.parent.handler) return true;
    if (isFunction(node) && node.parent.type !== 'CallExpression') return false;
  }
  return false;
}

/** A block with more calls than this does other work than a test. */
const MAX_CALLS_OF_TEST = 3;

/** The `try` around a use, if that is short, and goes on without its error and so has a fallback. */
export function featureTestAround(file: SourceFile, use: Node): TryStatement | undefined {
  let node = use;
  while (node.parent && node.parent.type !== 'TryStatement' && !isFunction(node)) node = node.parent;
  const statement = node.parent;
  if (statement?.type !== 'TryStatement' || statement.block !== node || !statement.handler) return undefined;
  const { param, body } = statement.handler;
  const isReported = param && file.variables.of(param)?.reads.length;
  const calls = runtimeNodes(node).filter(({ type }) => type === 'CallExpression' || type === 'NewExpression');
  const throws = body.body.some(({ type }) => type === 'ThrowStatement');
  return isReported || throws || calls.length > MAX_CALLS_OF_TEST ? undefined : statement;
}

/** How far a check is followed through results that are computed from other results. */
const MAX_ANSWERS = 2;

/** How many callers up a check is looked for, and how many uses each function may have. */
const MAX_CALLERS = 3;
const MAX_USES = 4;

type Filter = (condition: Node) => boolean;

export class Guards {
  /** The expressions that test for each built-in, by its name. */
  private readonly checks = new Map<string, Set<Node>>();
  /** For each node around a check, the built-ins that it tests for. */
  private readonly testedIn = new Map<Node, Set<string>>();
  /** For a block, the `if` statements that leave it after a check. */
  private readonly exits = new Map<Node, IfStatement[]>();

  constructor(
    private readonly file: SourceFile,
    references: Reference[],
    isOfInterest: (name: string) => boolean
  ) {
    // Only an engine that has BigInt gives this result of `typeof`.
    for (const node of file.stringsOf('bigint')) if (comparedWith(node).length) this.note('BigInt', node);
    for (const { name, path, node, ends } of references) {
      if (isOfInterest(name) && this.isCheck(node)) this.note(name, node);
      for (const parent of ends.map(parentOf)) {
        const key = parent.type === 'BinaryExpression' && parent.operator === 'in' && file.textOf(parent.left);
        if (key && isOfInterest(memberPath(path, key))) this.note(memberPath(path, key), parent);
        // A test for any new member of a class shows that the program knows of its older forms.
        else if (key && path.endsWith('.prototype') && isOfInterest(ownerOf(path)))
          this.note(`${ownerOf(path)}()`, parent);
      }
    }
  }

  /** Notes the tests for a member of any object, such as `list.scrollTo &&` and `'scrollTo' in list`. */
  noteMembers(accesses: Access[], nameOf: (key: string | undefined) => string | undefined): void {
    for (const access of accesses) if (this.isCheck(access)) this.note(nameOf(this.file.keyOf(access))!, access);
    for (const test of this.file.all('BinaryExpression')) {
      const name = test.operator === 'in' && nameOf(this.file.textOf(test.left));
      if (name) this.note(name, test);
    }
  }

  /** Notes a test by `try`, whose result is returned or assigned. */
  noteTry(name: string, statement: TryStatement): void {
    const assigned = runtimeNodes(statement).flatMap((node) =>
      node.type === 'AssignmentExpression' ? node.right : []
    );
    for (const check of [statement, ...assigned]) this.note(name, check);
  }

  /** Reading a missing global throws, except under `typeof`. Reading a missing property does not throw. */
  isCheck(node: Node): boolean {
    const parent = parentOf(node);
    if (this.file.isGlobal(node)) return parent.type === 'UnaryExpression' && parent.operator === 'typeof';
    const holder = holderOf(node);
    return isTested(node) || (!!holder && !!this.file.variables.of(holder)?.reads.some(isTested));
  }

  isChecked(name: string): boolean {
    return this.checks.has(name);
  }

  /** The built-ins that have been tested for by the time `use` runs. */
  checkedBefore(use: Node, counts: Filter = () => true, callees: Node[] = []): Set<string> {
    const names = new Set<string>();
    for (let node = use; node.parent && this.checks.size; node = node.parent) {
      for (const condition of this.conditionsBefore(node))
        for (const name of this.askedBy(condition)) if (counts(condition)) names.add(name);
      if (isFunction(node)) for (const name of this.checkedBeforeEachUseOf(node, counts, callees)) names.add(name);
    }
    return names;
  }

  /** A function is guarded if every reference to it is guarded. `callees` are the functions that led here. */
  private checkedBeforeEachUseOf(owner: FunctionNode, counts: Filter, callees: Node[]): string[] {
    const parent = parentOf(owner);
    const name = parent.type === 'VariableDeclarator' ? parent.id : owner.type === 'FunctionDeclaration' && owner.id;
    const variable = name && this.file.variables.of(name);
    if (
      !variable ||
      variable.visibility === 'exported' ||
      callees.length >= MAX_CALLERS ||
      variable.reads.length > MAX_USES
    )
      return [];
    const path = [...callees, owner];
    const uses = variable.reads.filter((read) => !path.some((callee) => contains(callee, read)));
    const [first = new Set<string>(), ...others] = uses.map((read) => this.checkedBefore(read, counts, path));
    return [...first].filter((each) => others.every((other) => other.has(each)));
  }

  covers(name: string, use: Node): boolean {
    return isInTry(use) || this.checkedBefore(use).has(name);
  }

  private note(name: string, check: Node, depth = 0): void {
    if (!this.checks.has(name)) this.checks.set(name, new Set());
    if (this.checks.get(name)!.has(check)) return;
    this.checks.get(name)!.add(check);
    this.exits.clear();
    for (let node: Node | null | undefined = check; node && !this.testedIn.get(node)?.has(name); node = node.parent)
      this.testedIn.set(node, (this.testedIn.get(node) ?? new Set<string>()).add(name));
    const answer = depth < MAX_ANSWERS ? answerOf(check) : undefined;
    for (const read of answer ? this.readsOf(answer) : []) this.note(name, read, depth + 1);
  }

  /** The reads of a property, such as `support.blob`, are found by its name alone. */
  private readsOf(answer: Node): Node[] {
    const variable = this.file.variables.of(answer);
    if (variable) return variable.reads;
    const key =
      answer.type === 'MemberExpression' ? this.file.keyOf(answer) : 'name' in answer ? answer.name : undefined;
    if (typeof key !== 'string') return [];
    return this.file.accessesNamed(key).filter((access) => isTested(callOf(access) ?? access));
  }

  /** The conditions that have been evaluated by the time `child` runs. */
  private conditionsBefore(child: Node): Node[] {
    const block = parentOf(child);
    if (block.type !== 'BlockStatement' && block.type !== 'Program') return [conditionOver(child) ?? []].flat();
    if (!this.exits.has(block)) {
      const statements = (block.body as Node[]).filter((each) => each.type === 'IfStatement');
      this.exits.set(
        block,
        statements.filter(({ consequent, test }) => leaves(consequent) && this.askedBy(test).length)
      );
    }
    return this.exits.get(block)!.flatMap(({ end, test }) => (end <= child.start ? test : []));
  }

  private askedBy(condition: Node): string[] {
    // The result may be passed to a function, as in `(has => has ? x : y)(typeof x)`.
    const parameter = this.file.variables.of(condition)?.writes[0];
    const tests = [condition, ...((parameter && this.file.argumentsFor(parameter)) ?? [])];
    return tests.flatMap((test) => [...((test && this.testedIn.get(test)) ?? [])]);
  }
}
