// The types of the syntax tree, and walking up and down in it.
import { type ArrowFunctionExpression, type Function as PlainFunction, type Node, visitorKeys } from 'oxc-parser';

export type { Node };
export type Identifier = Extract<Node, { type: 'Identifier' | 'JSXIdentifier' }>;
export type FunctionNode = PlainFunction | ArrowFunctionExpression;

/** Every node but the program has one. */
export const parentOf = (node: Node): Node => node.parent!;

export const isFunction = (node: Node): node is FunctionNode =>
  node.type === 'FunctionExpression' || node.type === 'ArrowFunctionExpression' || node.type === 'FunctionDeclaration';

/** The expression inside a node that only wraps one, as `value as Type` does. */
export function wrappedBy(node: Node): Node | undefined {
  switch (node.type) {
    case 'ChainExpression':
    case 'TSAsExpression':
    case 'TSInstantiationExpression':
    case 'TSNonNullExpression':
    case 'TSSatisfiesExpression':
    case 'TSTypeAssertion':
      return node.expression;
    default:
      return undefined;
  }
}

export const contains = (outer: Node, inner: Node): boolean => outer.start <= inner.start && inner.end <= outer.end;

export function enclosingFunction(node: Node): FunctionNode | undefined {
  let ancestor = node.parent;
  while (ancestor && !isFunction(ancestor)) ancestor = ancestor.parent;
  return ancestor ?? undefined;
}

const TYPE_FIELDS = /^(typeAnnotation|typeArguments|typeParameters|returnType|superTypeArguments|implements)$/;
const ERASED_TYPES = /^TS(Interface|TypeAlias|Declare|Abstract|IndexSignature|EmptyBody|NamespaceExport)/;

/** For each node type, the fields that hold run-time code, last first. Type-only nodes have no entry. */
const CODE_FIELDS = new Map(
  Object.entries(visitorKeys)
    .filter(([type]) => !ERASED_TYPES.test(type))
    .map(([type, fields]) => [type, fields.filter((field) => !TYPE_FIELDS.test(field)).reverse()])
);

const isErased = (node: Node): boolean =>
  ('declare' in node && !!node.declare) ||
  ('importKind' in node && node.importKind === 'type') ||
  ('exportKind' in node && node.exportKind === 'type');

/** Visits the nodes that exist at run time, in the order of the source, each with its `parent` set. */
export function walk(program: Node, visit: (node: Node) => void, hasTypes = false): void {
  const pending: Node[] = [program];
  function adopt(parent: Node, child: Node | null | undefined): void {
    if (!child) return;
    child.parent = parent;
    pending.push(child);
  }

  // A loop, since a long chain of operators would overflow the stack.
  for (let node; (node = pending.pop());) {
    const fields = CODE_FIELDS.get(node.type);
    if (!fields || (hasTypes && isErased(node))) continue;
    visit(node);
    for (const field of fields) {
      const value = (node as unknown as Record<string, Node | Node[] | null>)[field];
      if (!Array.isArray(value)) adopt(node, value);
      else for (let index = value.length - 1; index >= 0; index--) adopt(node, value[index]);
    }
  }
}

export function runtimeNodes(program: Node): Node[] {
  const nodes: Node[] = [];
  walk(program, (node) => nodes.push(node));
  return nodes;
}
