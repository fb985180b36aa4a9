// Whether a program makes sure that a built-in is there before it uses it.
import type { Node } from './parse';
import { type Resolver, TRANSPARENT } from './resolver';

/** Whether only the truth or the type of an expression is asked. */
function isTested(node: Node): boolean {
  const parent = node.parent!;
  if (TRANSPARENT.has(parent.type)) return isTested(parent);
  if (parent.type === 'LogicalExpression') return parent.left === node || isTested(parent);
  return parent.test === node || /^(!|[=!]==?)$/.test(parent.operator) || !!parent.optional;
}

/** Reading a missing global throws, but for under `typeof`. Reading a missing property does not. */
export function isCheck(node: Node): boolean {
  return node.parent!.operator === 'typeof' || (node.type !== 'Identifier' && isTested(node));
}

function leaves(statement: Node): boolean {
  const last = statement.type === 'BlockStatement' ? statement.body.at(-1) : statement;
  return /^(Return|Throw|Break|Continue)Statement$/.test(last?.type);
}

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

export class Guards {
  /** By the built-in's path: the expressions that ask for it. */
  private readonly checks = new Map<string, Node[]>();

  constructor(private readonly resolver: Resolver) {}

  noteCheck(path: string, node: Node): void {
    const checks = this.checks.get(path) ?? this.checks.set(path, []).get(path)!;
    checks.push(node);
    // A variable or a function that holds the answer asks too, wherever it is read.
    let holder = node.parent;
    while (holder && !/^(VariableDeclarator|FunctionDeclaration)$/.test(holder.type) && node.start - holder.start < 200)
      holder = holder.parent;
    if (holder?.id?.type === 'Identifier' && holder.end - holder.start < 400)
      checks.push(...this.resolver.readsOf(holder.id));
  }

  /** Call this once the whole file has been seen. */
  covers(path: string, use: Node): boolean {
    const checks = this.checks.get(path) ?? [];
    for (let node = use; node.parent; node = node.parent) {
      if (node.parent.type === 'TryStatement' && node.parent.block === node && node.parent.handler) return true;
      if (checks.length && conditionsBefore(node).some((test) => checks.some((check) => contains(test, check))))
        return true;
    }
    return false;
  }
}
