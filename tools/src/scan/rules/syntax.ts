// Finds syntax that is newer than ES5. It is a gap if a target lacks it, and it needs features once a compiler has
// lowered it.
import { type Gap, syntaxGap } from '../../gaps/gaps';
import { LATE_IMPORT } from '../../gaps/syntax-entries';
import { regExpSyntax } from '../../syntax/regexp';
import { enclosingFunction, isFunction, type Node, parentOf } from '../../syntax/tree';
import { groupBy } from '../../util/collections';
import { compiledNeeds } from '../compiled-needs';
import { isInTry } from '../guards';
import type { SourceFile } from '../source-file';
import { vocabulary } from '../vocabulary';
import type { Context } from './context';
import { hiddenFunctionNames, shadowingLoops } from './shadowing';
import { syntaxOfModes } from './strict-mode';

const BY_TYPE = new Map<Node['type'], string[]>([
  ['ArrayPattern', ['array-destructuring']],
  ['ChainExpression', ['optional-chaining']],
  ['ClassBody', ['classes']],
  ['ObjectPattern', ['destructuring']],
  ['ImportAttribute', ['import-attributes']],
  ['StaticBlock', ['class-static-block']],
  ['TemplateLiteral', ['template-literals']],
]);
const BY_OPERATOR: Record<string, string | undefined> = {
  '**': 'exponentiation-operator',
  '**=': 'exponentiation-operator',
  '??': 'nullish-coalescing-operator',
  '&&=': 'logical-assignment-operators',
  '||=': 'logical-assignment-operators',
  '??=': 'logical-assignment-operators',
};

const awaitsAt = (node: Node): string[] => (enclosingFunction(node) ? [] : ['top-level-await']);

const escapesIn = (raw: string): string[] | undefined =>
  raw.includes('\\u{') && /(?<!\\)(\\\\)*\\u\{/.test(raw) ? ['unicode-escapes'] : undefined;

function syntaxOfLiteral(node: Node & { type: 'Literal' }): string[] | undefined {
  const raw = node.raw ?? '';
  if ('regex' in node) return regExpSyntax(node.regex.pattern, node.regex.flags);
  if ('bigint' in node) return ['bigint-literal'];
  if (typeof node.value !== 'number') return /(?<!\\)[\u2028\u2029]/.test(raw) ? ['json-strings'] : escapesIn(raw);
  if (raw.includes('_')) return ['numeric-separator'];
  return /^0[bo]/i.test(raw) ? ['literals'] : undefined;
}

function syntaxOf(node: Node): string[] | undefined {
  switch (node.type) {
    case 'Literal':
      return syntaxOfLiteral(node);
    case 'AssignmentExpression':
    case 'BinaryExpression':
    case 'LogicalExpression':
      return BY_OPERATOR[node.operator] ? [BY_OPERATOR[node.operator]!] : undefined;
    case 'ArrowFunctionExpression':
      return node.async ? ['arrow-functions', 'async-to-generator'] : ['arrow-functions'];
    case 'FunctionDeclaration':
    case 'FunctionExpression':
      if (node.async) return [node.generator ? 'async-generator-functions' : 'async-to-generator'];
      return node.generator ? ['regenerator'] : undefined;
    case 'AwaitExpression':
      return ['async-to-generator', ...awaitsAt(node)];
    case 'ForOfStatement':
      return node.await ? ['async-generator-functions', ...awaitsAt(node)] : ['for-of'];
    case 'AssignmentPattern':
      // Inside a pattern, it is part of destructuring.
      return isFunction(parentOf(node)) ? ['parameters'] : undefined;
    case 'MetaProperty':
      return [node.meta.name === 'new' ? 'new-target' : 'import-meta'];
    case 'ExportAllDeclaration':
      return node.exported ? ['export-namespace-from'] : undefined;
    case 'PropertyDefinition':
      if (node.key.type === 'PrivateIdentifier') return ['private-fields'];
      return [node.static ? 'static-class-fields' : 'class-properties'];
    case 'MethodDefinition':
      return node.key.type === 'PrivateIdentifier' ? ['private-methods'] : undefined;
    case 'PrivateIdentifier':
      return parentOf(node).type === 'BinaryExpression' ? ['private-property-in-object'] : undefined;
    case 'TemplateElement':
      return node.value.cooked === null ? ['template-literal-revision'] : escapesIn(node.value.raw);
    case 'ImportExpression':
      return node.options ? ['dynamic-import', 'import-options'] : ['dynamic-import'];
    case 'ImportSpecifier':
    case 'ExportSpecifier':
      return ('imported' in node ? node.imported : node.exported).type === 'Literal'
        ? ['module-string-names']
        : undefined;
    case 'SpreadElement':
      return [parentOf(node).type === 'ObjectExpression' ? 'object-rest-spread' : 'spread'];
    case 'RestElement':
      if (parentOf(node).type === 'ArrayPattern') return undefined;
      return [parentOf(node).type === 'ObjectPattern' ? 'object-rest-spread' : 'rest-parameters'];
    case 'VariableDeclaration':
      if (node.kind === 'var') return undefined;
      return [node.kind.endsWith('using') ? 'explicit-resource-management' : 'block-scoping'];
    case 'Property':
      if (node.computed) return ['computed-properties'];
      return node.shorthand || node.method ? ['shorthand-properties'] : undefined;
    case 'CatchClause':
      return node.param ? undefined : ['optional-catch-binding'];
    default:
      return BY_TYPE.get(node.type);
  }
}

/** Skipping these node types saves most of the time. */
const COMMONEST_OF_ES5 = /^((Member|Call)Expression|\w+(?<!ForOf)Statement|VariableDeclarator)$/;

const NONE: string[] = [];

/** A comma, perhaps after comments and the parentheses around the last item. */
const NEXT_IS_COMMA = /^([\s)]|\/\*([^*]|\*(?!\/))*\*\/|\/\/.*[\r\n])*,/;

function withTrailingCommas(file: SourceFile): Node[] {
  const isBeforeComma = (last: Node | undefined, end: number): last is Node =>
    !!last && end - last.end > 1 && NEXT_IS_COMMA.test(file.code.slice(last.end, end));
  const calls = file
    .all('CallExpression', 'NewExpression')
    .filter((call) => isBeforeComma(call.arguments.at(-1), call.end));
  const functions = file
    .all('ArrowFunctionExpression', 'FunctionDeclaration', 'FunctionExpression')
    .filter(({ params, body }) => isBeforeComma(params.at(-1), body?.start ?? 0));
  return [...calls, ...functions];
}

/** Some engines have one variable for the whole loop, so each function that the loop makes sees only its last value. */
function loopClosuresIn(file: SourceFile): Node[] {
  return file.all('VariableDeclaration').filter((node) => {
    if (node.kind === 'var' || !parentOf(node).type.startsWith('For')) return false;
    const isKept = (read: Node): boolean => enclosingFunction(read) !== enclosingFunction(node);
    return node.declarations.some(({ id }) => file.variables.of(id)?.reads.some(isKept));
  });
}

/** Each use of syntax that is newer than ES5, with its name. */
export function* syntaxIn(file: SourceFile): Generator<[name: string, place: Node]> {
  for (const type of file.types.filter((each) => !COMMONEST_OF_ES5.test(each)))
    for (const node of file.all(type)) for (const name of syntaxOf(node) ?? NONE) yield [name, node];
  for (const node of withTrailingCommas(file)) yield ['trailing-function-commas', node];
  for (const node of loopClosuresIn(file)) yield ['loop-closures', node];
  yield* syntaxOfModes(file);
  yield* hiddenFunctionNames(file);
  yield* shadowingLoops(file);
  if (file.code.startsWith('#!')) yield ['hashbang', file.all('Program')[0]];
}

export const gapOfSyntax = (name: string): Gap => syntaxGap(name === 'array-destructuring' ? 'destructuring' : name);

export function findSyntax({ file, found }: Context): void {
  const { bySyntax } = vocabulary();
  for (const { superClass } of file.all('ClassDeclaration', 'ClassExpression'))
    if (superClass)
      found.need([...bySyntax.get('extends')!, ...(compiledNeeds().extends ?? [])], superClass, {
        ifCompiled: 'classes',
      });
  for (const { object } of file.all('WithStatement')) found.need(bySyntax.get('with'), object, { isGuess: true });
  for (const [name, uses] of groupBy([...syntaxIn(file)], ([each]) => each)) {
    const [gap, places] = [gapOfSyntax(name), uses.map(([, node]) => node)];
    for (const place of places) found.gap(gap, place);
    // Regular expressions have a rule of their own.
    if (!name.endsWith('-regex')) found.needAt(bySyntax.get(name), places);
    found.needAt(compiledNeeds()[name], places, { ifCompiled: gap.name });
  }
  for (const node of file.stringsOf(LATE_IMPORT))
    if (!isInTry(node)) found.gap({ ...syntaxGap('dynamic-import'), kind: 'impossible' }, node);
}
