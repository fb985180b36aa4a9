// The signs that a program needs `url/standard`: old browsers get custom schemes and some setters wrong.
import type { SourceFile } from '../source-file';
import { type Node, parentOf } from '../../syntax/tree';
import { vocabulary } from '../vocabulary';
import type { Context } from './context';

const WELL_HANDLED = /^(https?|wss?|ftp|file):/i;
const SETTERS = /^(protocol|username|password|host|hostname|port|pathname|search|hash)$/;

/** The last name in `location` or `window.location`. */
function lastNameOf(file: SourceFile, node: Node): string | undefined {
  if (node.type === 'Identifier') return node.name;
  return node.type === 'MemberExpression' ? file.keyOf(node) : undefined;
}

function comparedWith(literal: Node): Node[] {
  const parent = parentOf(literal);
  if (parent.type === 'BinaryExpression') return [parent.left, parent.right];
  const statement = parent.type === 'SwitchCase' ? parentOf(parent) : undefined;
  return statement?.type === 'SwitchStatement' ? [statement.discriminant] : [];
}

/** Matches `'tvapp://player'`, a template that continues with `://`, or a scheme that is compared with a `protocol`. */
function namesCustomScheme(file: SourceFile, text: unknown, literal: Node): boolean {
  if (typeof text !== 'string' || !text.includes(':') || WELL_HANDLED.test(text)) return false;
  if (/^([a-z][a-z\d+.-]*)?:\/\//i.test(text)) return true;
  return comparedWith(literal).some((other) => lastNameOf(file, other) === 'protocol');
}

/** `location` has these setters too, but it is not a URL object. */
function usesSetter(file: SourceFile, target: Node): boolean {
  if (target.type !== 'MemberExpression' || !SETTERS.test(file.keyOf(target) ?? '')) return false;
  return lastNameOf(file, target.object) !== 'location';
}

/** Returns the name that feature records use for what a node does with an address. */
function addressSyntaxOf(file: SourceFile, node: Node): string | undefined {
  switch (node.type) {
    case 'Literal':
      return namesCustomScheme(file, node.value, node) ? 'custom-scheme' : undefined;
    case 'TemplateElement':
      return namesCustomScheme(file, node.value.cooked, parentOf(node)) ? 'custom-scheme' : undefined;
    case 'AssignmentExpression':
      return usesSetter(file, node.left) ? 'url-setter' : undefined;
    default:
      return undefined;
  }
}

export function findAddresses({ file, found }: Context): void {
  for (const node of file.all('Literal', 'TemplateElement', 'AssignmentExpression')) {
    const name = addressSyntaxOf(file, node);
    if (name) found.need(vocabulary().bySyntax.get(name), node);
  }
}
