// Iterator helpers have the same names as array methods, so the scan follows each iterator from where it is created. If
// it loses track of one, it includes every helper whose name appears in the program.
import { type Access, accessesOn, isOnlyInspected, isOverwritten, keyNodeOf } from '../../syntax/accesses';
import { callOf, callTaking, hasSpread } from '../../syntax/calls';
import { type Node, parentOf } from '../../syntax/tree';
import { Flow } from '../flow';
import { LOOSE_ITERATOR } from '../usage';
import { vocabulary } from '../vocabulary';
import type { Context } from './context';

export const MAKES_ITERATOR = /^(keys|values|entries|matchAll)$/;
const HELPER_MAKES_ITERATOR = /^(chunks|drop|filter|flatMap|map|take|windows)$/;
const STATIC_MAKES_ITERATOR = /^Iterator\.(from|concat|zip|zipKeyed)$/;

/** The built-ins that consume an iterable and keep no reference to it. */
const CONSUMES =
  /^((Weak)?(Map|Set)|\w+Array(\.from)?|Array\.from(Async)?|(Object|Map)\.groupBy|Object\.fromEntries|Promise\.(all|allSettled|any|race)|AggregateError|Headers|URLSearchParams|Math\.sumPrecise)$/;

/** Helpers that arrays do not have, with the number of their arguments. */
const OF_ITERATORS_ALONE = new Map(Object.entries({ take: 1, drop: 1, chunks: 1, windows: 1, toArray: 0 }));

class IteratorTracker {
  private readonly iterators: Flow;
  /** Functions that return an iterator. */
  private readonly makers: Flow;
  /** Properties such as `options.keys`, which create an iterator only if they are called. */
  private readonly namesakes: Flow;

  constructor(private readonly context: Context) {
    [this.iterators, this.makers, this.namesakes] = [1, 2, 3].map(() => new Flow(context.file));
  }

  run(): void {
    const { file, references, found } = this.context;
    for (const [key = '', accesses] of file.accessesByKey)
      if (MAKES_ITERATOR.test(key) || OF_ITERATORS_ALONE.has(key))
        for (const access of accesses) this.useAccess(access, key);
    for (const node of file.all('FunctionDeclaration', 'FunctionExpression'))
      if (node.generator && !node.async && !this.isIteratorMethod(node)) this.followMaker(node);
    for (const { path, node, ends } of references.all) {
      if (path === 'Symbol.iterator') ends.forEach((end) => this.useSymbol(end));
      else if (STATIC_MAKES_ITERATOR.test(path)) this.followMaker(node);
      else if (path === 'Iterator.prototype') this.loseSight();
      else if (path === 'Iterator' && ends.some((end) => !accessesOn(end).length && !isOnlyInspected(end)))
        this.loseSight();
    }
    if (this.iterators.isShared || this.makers.isShared) found.sharedTraits.add(LOOSE_ITERATOR);
  }

  private loseSight(): void {
    this.context.found.traits.add(LOOSE_ITERATOR);
  }

  /** `*[Symbol.iterator]() {}` is reached only by syntax, or through that symbol. */
  private isIteratorMethod(generator: Node): boolean {
    const parent = parentOf(generator);
    return 'key' in parent && this.context.file.globalPathOf(parent.key) === 'Symbol.iterator';
  }

  private useAccess(access: Access, key: string): void {
    const { file, kinds } = this.context;
    const args = callOf(access)?.arguments;
    if (MAKES_ITERATOR.test(key) && !isOverwritten(access)) {
      if (kinds.ofReceiver(access) !== 'built-in') this.followNamesake(access, key);
    } else if (
      OF_ITERATORS_ALONE.has(key) &&
      args &&
      (hasSpread(args) || args.length === OF_ITERATORS_ALONE.get(key))
    ) {
      // The iterator may come from code that is not scanned. But if a library defines its own `toArray`, the call is
      // assumed to mean that one.
      if (!file.definedKeys.has(key)) this.useHelper(access, key);
    }
  }

  private useHelper(access: Access, key: string): void {
    this.context.found.need(vocabulary().helpers.get(key), keyNodeOf(access));
    if (HELPER_MAKES_ITERATOR.test(key)) this.followMaker(access);
  }

  private useSymbol(end: Node): void {
    const parent = parentOf(end);
    if (parent.type === 'MemberExpression' && parent.property === end) {
      if (!isOverwritten(parent)) this.followMaker(parent);
    } else if ('key' in parent && parent.key === end) {
      if (parentOf(parent).type === 'ObjectPattern') this.followMaker(parent);
    } else if (!isOnlyInspected(end) && this.calleeTaking(end) !== 'Object.defineProperty') {
      this.loseSight();
    }
  }

  private followNamesake(access: Access, key: string): void {
    const { file, kinds } = this.context;
    const receiver = access.type === 'MemberExpression' ? file.valueOf(access.object) : undefined;
    const isOfPrototype = receiver?.type === 'MemberExpression' && file.keyOf(receiver) === 'prototype';
    const kind = kinds.ofReceiver(access);
    if (isOfPrototype || (kind && kind !== 'object')) return this.followMaker(access);
    // With an argument, as in `_.keys(object)`, it is some other function.
    const isPossible = (end: Node): boolean =>
      key === 'matchAll' || (callOf(end)?.arguments ?? []).every(({ type }) => type === 'SpreadElement');
    for (const end of this.namesakes.endsOf(access).filter(isPossible)) this.followCallsAt(end);
  }

  private followMaker(start: Node): void {
    for (const end of this.makers.endsOf(start))
      if (!this.followCallsAt(end) && !isOnlyInspected(end)) this.loseSight();
  }

  /** Returns whether the iterator-returning function at `end` is called there. */
  private followCallsAt(end: Node): boolean {
    const [access] = accessesOn(end);
    const key = access && this.context.file.keyOf(access);
    const call = callOf(key === 'call' || key === 'apply' || key === 'bind' ? access : end);
    if (call && key === 'bind') this.followMaker(call);
    else if (call) for (const use of this.iterators.endsOf(call)) this.useIterator(use);
    return !!call;
  }

  private useIterator(end: Node): void {
    const { file } = this.context;
    const accesses = accessesOn(end);
    if (!accesses.length && !this.isConsumed(end) && !isOnlyInspected(end)) this.loseSight();
    for (const access of accesses) {
      const key = file.keyOf(access);
      if (key === undefined) this.loseSight();
      else if (vocabulary().helpers.has(key)) this.useHelper(access, key);
      else if (key === '__proto__' || key === 'constructor') this.loseSight();
    }
  }

  private isConsumed(end: Node): boolean {
    const parent = parentOf(end);
    if (end.type === 'ArrayPattern' || parent.type === 'SpreadElement' || parent.type === 'ForOfStatement') return true;
    if (parent.type === 'YieldExpression') return parent.delegate;
    return callTaking(end)?.arguments[0] === end && CONSUMES.test(this.calleeTaking(end) ?? '');
  }

  private calleeTaking(argument: Node): string | undefined {
    const { file } = this.context;
    const call = callTaking(argument);
    return call && file.globalPathOf(file.valueOf(call.callee));
  }
}

export function findIterators(context: Context): void {
  new IteratorTracker(context).run();
}
