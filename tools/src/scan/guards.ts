// Whether a program makes sure that a built-in is there before it uses it.
import type { Node } from './parse';
import { type Resolver, TRANSPARENT } from './resolver';

/** Whether only the truth or the type of an expression is asked. */
function isTested(node: Node): boolean {
  const parent = node.parent!;
  const isPassedOn =
    parent.type === 'AssignmentExpression' ? parent.right === node : parent.expressions?.at(-1) === node;
  const isBranch = parent.type === 'ConditionalExpression' && parent.test !== node;
  if (isPassedOn || isBranch || TRANSPARENT.has(parent.type)) return isTested(parent);
  if (parent.type === 'LogicalExpression') return parent.left === node || isTested(parent);
  return parent.test === node || /^(!|[=!]==?)$/.test(parent.operator) || !!parent.optional;
}

/** The name that an expression may become the value of. */
function holderOf(node: Node): Node | undefined {
  const parent = node.parent!;
  if (TRANSPARENT.has(parent.type) || /^(Logical|Conditional)Expression$/.test(parent.type)) return holderOf(parent);
  if (parent.type === 'Property' && parent.parent!.type === 'ObjectPattern') return node;
  if (parent.type === 'AssignmentExpression') return parent.right === node ? parent.left : undefined;
  return parent.type === 'VariableDeclarator' ? parent.id : undefined;
}

function leaves(statement: Node): boolean {
  const last = statement.type === 'BlockStatement' ? statement.body.at(-1) : statement;
  return /^(Return|Throw|Break|Continue)Statement$/.test(last?.type);
}

const HOLDERS = /^(VariableDeclarator|AssignmentExpression|FunctionDeclaration)$/;

const contains = (outer: Node, inner: Node): boolean => outer.start <= inner.start && inner.end <= outer.end;

/** The conditions that have been asked by the time `child` runs. */
function conditionsBefore(child: Node): Node[] {
  const parent = child.parent!;
  if (parent.type === 'LogicalExpression') return parent.right === child ? [parent.left] : [];
  if (parent.test) return parent.test === child ? [] : [parent.test];
  if (parent.type !== 'BlockStatement') return [];
  const earlier: Node[] = parent.body.slice(0, parent.body.indexOf(child));
  return earlier.filter(({ type, consequent }) => type === 'IfStatement' && leaves(consequent)).map(({ test }) => test);
}

/** A function that is only defined there runs later, with nothing to catch its errors. */
export function isInTry(use: Node): boolean {
  for (let node = use; node.parent; node = node.parent) {
    if (node.parent.type === 'TryStatement' && node.parent.block === node && node.parent.handler) return true;
    if (node.params && node.parent.type !== 'CallExpression') return false;
  }
  return false;
}

export class Guards {
  /** By the built-in's path: the expressions that ask for it. */
  private readonly checks = new Map<string, Node[]>();

  constructor(private readonly resolver: Resolver) {}

  /** Reading a missing global throws, but for under `typeof`. Reading a missing property does not. */
  isCheck(node: Node): boolean {
    if (node.parent!.operator === 'typeof') return true;
    if (this.resolver.isGlobal(node)) return false;
    const holder = holderOf(node);
    const isAsked = (read: Node): boolean => isTested(read) || read.parent!.operator === 'typeof';
    return isTested(node) || (!!holder && this.resolver.readsOf(holder).some(isAsked));
  }

  noteCheck(path: string, node: Node): void {
    const checks = this.checks.get(path) ?? this.checks.set(path, []).get(path)!;
    checks.push(node);
    // A variable or a function that holds the answer asks too, wherever it is read.
    let holder = node.parent;
    while (holder && !HOLDERS.test(holder.type) && node.start - holder.start < 200) holder = holder.parent;
    const name: Node | undefined = holder?.id ?? holder?.left;
    if (name?.type === 'Identifier' && holder!.end - holder!.start < 400) checks.push(...this.resolver.readsOf(name));
  }

  /** A function that is called at once may be given the answer, as in `(has => has ? x : y)(typeof x)`. */
  private asks(test: Node, checks: Node[]): boolean {
    const asked = (test.type === 'Identifier' && this.resolver.argumentOf(test)) || test;
    return checks.some((check) => contains(asked, check));
  }

  /** Call this once the whole file has been seen. */
  covers(path: string, use: Node): boolean {
    const checks = this.checks.get(path) ?? [];
    for (let node = use; node.parent; node = node.parent) {
      if (checks.length && conditionsBefore(node).some((test) => this.asks(test, checks))) return true;
    }
    return isInTry(use);
  }
}
