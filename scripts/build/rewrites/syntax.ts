import type { AnyNode, Program } from 'acorn';
import { full } from 'acorn-walk';
import type MagicString from 'magic-string';

/** Edits one module, which is ES5 except for its imports and exports. */
export type Rewrite = (program: Program, output: MagicString) => void;

export function contains(root: AnyNode, test: (node: AnyNode) => boolean): boolean {
  let isFound = false;
  full(root, (node) => (isFound ||= test(node as AnyNode)));
  return isFound;
}

export const isFunction = (node: { type: string }): boolean => node.type.startsWith('Function');
