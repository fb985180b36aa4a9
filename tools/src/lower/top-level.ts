// A compiler declares its helpers at the top level. In a classic script they would be globals, and another script could
// replace them with its own.
import MagicString from 'magic-string';
import type { SourceFile } from '../scan/source-file';
import { type Node, parentOf, walk } from '../syntax/tree';

/** Adds `suffix` to each top-level name that the original did not have. Returns nothing if there is none. */
export function withOwnNames(lowered: SourceFile, original: SourceFile, suffix: string): MagicString | undefined {
  const isNew = (name: string): boolean => !original.variables.globalWrites.has(name);
  if (![...lowered.variables.globalWrites].some(isNew)) return undefined;
  const output = new MagicString(lowered.code);
  const renamed = new Set<number>();
  walk(lowered.all('Program')[0], (node: Node) => {
    if (node.type !== 'Identifier' || lowered.variables.of(node)?.visibility !== 'scripts') return;
    if (!isNew(node.name) || renamed.has(node.start)) return;
    const parent = parentOf(node);
    const isShorthand = parent.type === 'Property' && parent.shorthand;
    output.appendLeft(node.end, isShorthand ? `: ${node.name}${suffix}` : suffix);
    renamed.add(node.start);
  });
  return output;
}
