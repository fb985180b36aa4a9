// In `if (name === 'flat') list[name]()`, the comparison is all that shows the name of the method.
import { accessesOn, comparedWith } from '../syntax/accesses';
import { callOf, callTaking } from '../syntax/calls';
import { type Node, parentOf } from '../syntax/tree';
import { memoize } from '../util/collections';
import { Flow } from './flow';
import type { SourceFile } from './source-file';

/** Returns a function that tells whether a string is compared with a value that may choose a method. */
export function comparedKeyFinder(file: SourceFile): (text: Node) => boolean {
  const isCalled = (end: Node): boolean =>
    !!callOf(end) || accessesOn(end).some((access) => /^(call|apply|bind)$/.test(file.keyOf(access) ?? ''));

  function choosesMethod(end: Node): boolean {
    const [parent, callee] = [parentOf(end), callTaking(end)?.callee];
    // A function of another file may do anything with it.
    if (callee) return parentOf(file.variables.of(callee)?.writes[0] ?? callee).type.startsWith('Import');
    return (
      parent.type === 'MemberExpression' && parent.property === end && new Flow(file).endsOf(parent).some(isCalled)
    );
  }

  const isKey = memoize((reads: Node[]) => {
    const flow = new Flow(file);
    return reads.some((read) => flow.endsOf(read).some(choosesMethod));
  });
  const readsOfGlobal = memoize((name?: string) => file.variables.globalReads.filter((read) => read.name === name));

  /** Properties of the same name are taken for the same value. */
  function readsLike(value: Node): Node[] {
    if (value.type === 'MemberExpression') return file.accessesNamed(file.keyOf(value));
    return file.variables.of(value)?.reads ?? readsOfGlobal(file.lastNameOf(value));
  }
  return (text) =>
    comparedWith(text).some(
      (other) => !(other.type === 'MemberExpression' && other.computed) && isKey(readsLike(other))
    );
}
