// The later syntax in a node, and the features that it needs once a compiler has lowered it.
import { RegExpValidator } from '@eslint-community/regexpp';
import type { Node } from './parse';
import { ITERATION, PROMISE } from './vocabulary';

const SPREAD = [...ITERATION, 'array/from'];

/** By the name of Babel's plugin. */
export const LOWERED_NEEDS: Record<string, string[] | undefined> = {
  'for-of': ITERATION,
  spread: SPREAD,
  'array-destructuring': SPREAD,
  regenerator: ITERATION,
  'async-to-generator': PROMISE,
  'async-generator-functions': [...PROMISE, ...ITERATION, 'symbol/async-iterator'],
  'object-rest-spread': ['object/assign'],
  'sticky-regex': ['regexp/constructor'],
  'dotall-regex': ['regexp/constructor'],
  'named-capturing-groups-regex': ['regexp/constructor'],
};

const BY_TYPE: Record<string, string | undefined> = {
  ArrayPattern: 'array-destructuring',
  ArrowFunctionExpression: 'arrow-functions',
  AssignmentPattern: 'parameters',
  ChainExpression: 'optional-chaining',
  ClassBody: 'classes',
  ObjectPattern: 'destructuring',
  PrivateIdentifier: 'class-properties',
  PropertyDefinition: 'class-properties',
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

function ownSyntax(node: Node): string[] {
  switch (node.type) {
    case 'ArrowFunctionExpression':
    case 'FunctionDeclaration':
    case 'FunctionExpression':
      if (node.async) return [node.generator ? 'async-generator-functions' : 'async-to-generator'];
      return node.generator ? ['regenerator'] : [];
    case 'AwaitExpression':
      return ['async-to-generator'];
    case 'ForOfStatement':
      return [node.await ? 'async-generator-functions' : 'for-of'];
    case 'SpreadElement':
    case 'RestElement':
      if (node.parent!.type.startsWith('Object')) return ['object-rest-spread'];
      return [node.type === 'SpreadElement' ? 'spread' : 'parameters'];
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
      if (typeof node.value !== 'number') return [];
      return node.raw.includes('_') ? ['numeric-separator'] : /^0[bo]/i.test(node.raw) ? ['literals'] : [];
    default:
      return BY_OPERATOR[node.operator] ? [BY_OPERATOR[node.operator]!] : [];
  }
}

export function syntaxOf(node: Node): string[] {
  const byType = BY_TYPE[node.type];
  return byType ? [byType, ...ownSyntax(node)] : ownSyntax(node);
}
