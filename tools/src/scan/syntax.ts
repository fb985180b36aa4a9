// The later syntax in a node.
import { RegExpValidator } from '@eslint-community/regexpp';
import type { Node } from './parse';

const BY_TYPE: Record<string, string | undefined> = {
  ArrayPattern: 'array-destructuring',
  ArrowFunctionExpression: 'arrow-functions',
  ChainExpression: 'optional-chaining',
  ClassBody: 'classes',
  ObjectPattern: 'destructuring',
  ImportAttribute: 'import-attributes',
  ImportExpression: 'dynamic-import',
  StaticBlock: 'class-static-block',
  TemplateLiteral: 'template-literals',
};
const BY_OPERATOR: Record<string, string | undefined> = {
  '**': 'exponentiation-operator',
  '**=': 'exponentiation-operator',
  '??': 'nullish-coalescing-operator',
  '&&=': 'logical-assignment-operators',
  '||=': 'logical-assignment-operators',
  '??=': 'logical-assignment-operators',
};
const BY_FLAG: Record<string, string | undefined> = {
  d: 'indices-regex',
  s: 'dotall-regex',
  u: 'unicode-regex',
  v: 'unicode-sets-regex',
  y: 'sticky-regex',
};

/** The later syntax in a pattern and its flags. */
export function regExpSyntax(pattern: string, flags: string): string[] {
  const found = [...flags].flatMap((flag) => BY_FLAG[flag] ?? []);
  if (!/\(\?[<ims-]|\\p/i.test(pattern)) return found;
  const validator = new RegExpValidator({
    onCapturingGroupEnter: (_, name) => name !== null && found.push('named-capturing-groups-regex'),
    onLookaroundAssertionEnter: (_, kind) => kind === 'lookbehind' && found.push('lookbehind-regex'),
    onUnicodePropertyCharacterSet: () => found.push('unicode-property-regex'),
    onModifiersEnter: () => found.push('regexp-modifiers'),
  });
  try {
    validator.validatePattern(pattern, 0, pattern.length, {
      unicode: flags.includes('u'),
      unicodeSets: flags.includes('v'),
    });
  } catch {
    // An invalid pattern throws on every target alike.
  }
  return found;
}

function isTopLevel(node: Node): boolean {
  let ancestor = node.parent;
  while (ancestor && !ancestor.type.includes('Function')) ancestor = ancestor.parent;
  return !ancestor;
}

const awaitsAt = (node: Node): string[] => (isTopLevel(node) ? ['top-level-await'] : []);

const escapesIn = (raw: string): string[] => (/(?<!\\)(\\\\)*\\u\{/.test(raw) ? ['unicode-escapes'] : []);

function ownSyntax(node: Node): string[] {
  switch (node.type) {
    case 'ArrowFunctionExpression':
    case 'FunctionDeclaration':
    case 'FunctionExpression':
      if (node.async) return [node.generator ? 'async-generator-functions' : 'async-to-generator'];
      return node.generator ? ['regenerator'] : [];
    case 'AwaitExpression':
      return ['async-to-generator', ...awaitsAt(node)];
    case 'ForOfStatement':
      return node.await ? ['async-generator-functions', ...awaitsAt(node)] : ['for-of'];
    case 'AssignmentPattern':
      // Inside a pattern, it is part of destructuring.
      return node.parent!.type.includes('Function') ? ['parameters'] : [];
    case 'MetaProperty':
      return [node.meta.name === 'new' ? 'new-target' : 'import-meta'];
    case 'ExportAllDeclaration':
      return node.exported ? ['export-namespace-from'] : [];
    case 'PropertyDefinition':
      if (node.key.type === 'PrivateIdentifier') return ['private-fields'];
      return [node.static ? 'static-class-fields' : 'class-properties'];
    case 'MethodDefinition':
      return node.key.type === 'PrivateIdentifier' ? ['private-methods'] : [];
    case 'PrivateIdentifier':
      return node.parent!.operator === 'in' ? ['private-property-in-object'] : [];
    case 'TemplateElement':
      return escapesIn(node.value.raw);
    case 'SpreadElement':
    case 'RestElement':
      if (node.parent!.type.startsWith('Object')) return ['object-rest-spread'];
      if (node.type === 'SpreadElement') return ['spread'];
      return node.parent!.type === 'ArrayPattern' ? [] : ['rest-parameters'];
    case 'VariableDeclaration':
      return node.kind === 'var'
        ? []
        : [node.kind.endsWith('using') ? 'explicit-resource-management' : 'block-scoping'];
    case 'Property':
      if (node.computed) return ['computed-properties'];
      return node.shorthand || node.method ? ['shorthand-properties'] : [];
    case 'CatchClause':
      return node.param ? [] : ['optional-catch-binding'];
    case 'Literal':
      if (node.regex) return regExpSyntax(node.regex.pattern, node.regex.flags);
      if (node.bigint) return ['bigint-literal'];
      if (typeof node.value !== 'number') return escapesIn(node.raw ?? '');
      return node.raw.includes('_') ? ['numeric-separator'] : /^0[bo]/i.test(node.raw) ? ['literals'] : [];
    default:
      return BY_OPERATOR[node.operator] ? [BY_OPERATOR[node.operator]!] : [];
  }
}

export function syntaxOf(node: Node): string[] {
  const byType = BY_TYPE[node.type];
  return byType ? [byType, ...ownSyntax(node)] : ownSyntax(node);
}
