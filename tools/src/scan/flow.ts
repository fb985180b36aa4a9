// Follows a value forward: through variables, operators, and the parameters and results of the file's own functions.
import type { Call } from '../syntax/calls';
import { enclosingFunction, isFunction, type Node, parentOf, wrappedBy } from '../syntax/tree';
import type { Variable } from '../syntax/variables';
import { memoize } from '../util/collections';
import type { SourceFile } from './source-file';

/** A `certain` flow stops at a variable that may hold something else as well. */
export type Mode = 'possible' | 'certain';

/**
 * Follows one kind of value from any number of starting points. It visits no node twice, which keeps the scan linear,
 * so a later call omits the ends that an earlier call returned.
 */
export class Flow {
  /** Whether a value has reached a variable that another script on the page can read. */
  isShared = false;
  private readonly seen = new Set<Node | Variable>();
  private pending: Node[] = [];
  private ends: Node[] = [];

  constructor(
    private readonly file: SourceFile,
    private readonly mode: Mode = 'possible'
  ) {}

  /**
   * Returns the expressions and patterns at which the value of `start` is used or can no longer be followed. Their
   * parent nodes show which. `start` is an expression, a function declaration, or a property of a pattern.
   */
  endsOf(start: Node): Node[] {
    [this.pending, this.ends] = [[], []];
    if (start.type === 'Property') this.assign(start.value);
    else if (start.type === 'FunctionDeclaration' && start.id) this.assign(start.id);
    else this.pending.push(start);
    if (start.type === 'FunctionExpression' && start.id) this.assign(start.id);

    for (let node; (node = this.pending.pop());) {
      // A variable's reads are reached only through the variable, which is already marked as visited.
      if (node.type !== 'Identifier') {
        if (this.seen.has(node)) continue;
        this.seen.add(node);
      }
      if (!this.passOn(node)) this.ends.push(node);
    }
    return this.ends;
  }

  /** Returns false if the parent of `node` does anything with the value other than pass it on. */
  private passOn(node: Node): boolean {
    const parent = parentOf(node);
    switch (parent.type) {
      case 'AwaitExpression':
        return this.reach(parent);
      case 'ConditionalExpression':
        return parent.test !== node && this.reach(parent);
      case 'LogicalExpression':
        // The values being followed are truthy, so `&&` never returns its left side.
        return (parent.right === node || parent.operator !== '&&') && this.reach(parent);
      case 'SequenceExpression':
        return parent.expressions.at(-1) === node && this.reach(parent);
      case 'VariableDeclarator':
        return this.assign(parent.id);
      case 'AssignmentPattern':
        return parent.right === node && this.assign(parent.left);
      case 'AssignmentExpression':
        return (parent.left === node || this.assign(parent.left)) && this.reach(parent);
      case 'ArrowFunctionExpression':
      case 'ReturnStatement':
        return this.giveBack(node);
      case 'CallExpression':
      case 'NewExpression':
        return parent.callee !== node && this.handOver(node, parent);
      default:
        return !!wrappedBy(parent) && this.reach(parent);
    }
  }

  private reach(node: Node): true {
    this.pending.push(node);
    return true;
  }

  private assign(target: Node): true {
    if (target.type === 'AssignmentPattern') return this.assign(target.left);
    const variable = this.file.variables.of(target);
    if (!variable || variable.visibility === 'exported') this.ends.push(target);
    if (!variable || this.seen.has(variable) || (this.mode === 'certain' && variable.writes.length > 1)) return true;
    this.seen.add(variable);
    this.isShared ||= variable.visibility === 'scripts';
    for (const read of variable.reads) this.reach(read);
    return true;
  }

  private giveBack(result: Node): boolean {
    const owner = enclosingFunction(result);
    const callers = owner && !owner.async && !owner.generator ? this.file.callersOf(owner) : undefined;
    if (!callers) return false;
    this.isShared ||= callers.isShared;
    for (const call of callers.calls) this.reach(call);
    return true;
  }

  private handOver(argument: Node, call: Call): boolean {
    const isBorrowed = call.callee.type === 'MemberExpression' && this.file.keyOf(call.callee) === 'call';
    const callee = this.file.valueOf(isBorrowed && 'object' in call.callee ? call.callee.object : call.callee);
    if (!isFunction(callee) || this.file.variables.readsArguments(callee)) return false;
    const args: Node[] = call.arguments.slice(isBorrowed ? 1 : 0);
    const index = args.indexOf(argument);
    const isAligned = ![...args.slice(0, index), ...callee.params.slice(0, index + 1)].some(
      ({ type }) => type === 'SpreadElement' || type === 'RestElement'
    );
    // TypeScript may declare `this` as a first parameter.
    const [first] = callee.params;
    if (index < 0 || !isAligned || (first?.type === 'Identifier' && first.name === 'this')) return false;
    if (this.mode === 'certain' && !isBorrowed && this.file.callersOf(callee)?.calls.length !== 1) return false;
    return index >= callee.params.length || this.assign(callee.params[index]);
  }
}

/** Returns a function that keeps one flow for each name. */
export const flowsByName = (file: SourceFile, mode?: Mode): ((name: string) => Flow) =>
  memoize(() => new Flow(file, mode));
