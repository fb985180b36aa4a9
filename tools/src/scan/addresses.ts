// The signs that a program needs `url/standard`: old browsers get custom schemes and some setters wrong.
import type { Node } from './parse';

const WELL_HANDLED = /^(https?|wss?|ftp|file):/i;
const SETTERS = new Set(['protocol', 'username', 'password', 'host', 'hostname', 'port', 'pathname', 'search', 'hash']);

const textOf = (node: Node): unknown => (node.type === 'TemplateElement' ? node.value.cooked : node.value);

/** `'tvapp://player'`, a template that goes on with `://`, or a scheme that is compared with a `protocol`. */
function namesCustomScheme(node: Node): boolean {
  const text = textOf(node);
  if (typeof text !== 'string' || !text.includes(':') || WELL_HANDLED.test(text)) return false;
  if (/^([a-z][a-z\d+.-]*)?:\/\//i.test(text)) return true;
  const { left, right, type, parent } = node.parent!;
  const compared = type === 'SwitchCase' ? [parent!.discriminant] : [left, right];
  return compared.some((other) => other?.property?.name === 'protocol');
}

/** `location` has these setters too, but is no URL. */
function usesSetter({ type, left }: Node): boolean {
  if (type !== 'AssignmentExpression' || !SETTERS.has(left.property?.name ?? left.property?.value)) return false;
  return (left.object.name ?? left.object.property?.name) !== 'location';
}

/** The name, as a feature's record has it, of what a node does with an address. */
export function addressSyntaxOf(node: Node): string | undefined {
  return namesCustomScheme(node) ? 'custom-scheme' : usesSetter(node) ? 'url-setter' : undefined;
}
