// ES5 engines take a function's `name` from its source, and bundling would rename the three functions called
// `includes`. So each becomes a function expression with a marked name that cannot collide.
import MagicString from 'magic-string';
import { parse } from '../syntax/parse';
import { isFunction, parentOf, runtimeNodes } from '../syntax/tree';
import { isBuiltInName } from './built-in-names';

/** A marked name, with any number that the bundler has added. */
export const MARKED = /^esfillNamed_(\w+?)_end\d*$/;

export function markNames(code: string, path: string): string {
  const output = new MagicString(code);
  for (const node of runtimeNodes(parse(code, path))) {
    if (
      !isFunction(node) ||
      !node.id ||
      !isBuiltInName(node.id.name) ||
      parentOf(node).type === 'ExportNamedDeclaration'
    )
      continue;
    output.update(node.id.start, node.id.end, `esfillNamed_${node.id.name}_end`);
    if (node.type === 'FunctionDeclaration')
      output.appendRight(node.start, `var ${node.id.name} = `).appendLeft(node.end, ';');
  }
  return output.toString();
}

/** Gives the marked functions their own names back, once the script is minified. */
export function unmarkNames(code: string): MagicString {
  const output = new MagicString(code);
  for (const node of runtimeNodes(parse(code, 'script.js'))) {
    const name = node.type === 'Identifier' ? MARKED.exec(node.name)?.[1] : undefined;
    if (name) output.update(node.start, node.end, name);
  }
  return output;
}
