import { builtInGap, type Gap, syntaxGap } from './gaps';
import { isTypeScript, type Node, parse, runtimeNodes } from './parse';
import { GLOBAL_OBJECT, Resolver, TRANSPARENT } from './resolver';
import { LOWERED_NEEDS, regExpSyntax, syntaxOf } from './syntax';
import { ARRAY_SPECIES, PROMISE, vocabulary } from './vocabulary';

/** What one file uses, whatever the targets. Places are offsets in its text. */
export interface Usage {
  features: Map<string, number[]>;
  gaps: Map<string, Gap & { offsets: number[] }>;
  program: Node;
  nodes: Node[];
  isCommonJs: boolean;
}

const ERRORS = /^(Aggregate|Eval|Range|Reference|Syntax|Type|URI)?Error$/;
const NAMESPACES = /^(Array|JSON|Math|Number|Object|Reflect|RegExp|String)$/;

/** Parents under which a built-in cannot get away to where the scan does not see its use. */
const HARMLESS_PARENTS = new Set([
  'UnaryExpression',
  'BinaryExpression',
  'IfStatement',
  'SwitchCase',
  'ExpressionStatement',
]);

class Collector {
  readonly features: Usage['features'] = new Map();
  readonly gaps: Usage['gaps'] = new Map();
  readonly globals = new Set<string>();
  private readonly vocabulary = vocabulary();
  private readonly resolver: Resolver;
  private readonly strings: Node[] = [];
  private readonly aliases: { binding: Node; path: string }[] = [];
  private hasComputedMember = false;
  private hasComputedGlobal = false;

  constructor(program: Node, hasTypes: boolean) {
    const isBuiltIn = (name: string): boolean =>
      this.vocabulary.byPath.has(name) || NAMESPACES.test(name) || ERRORS.test(name) || !!builtInGap(name);
    this.resolver = new Resolver(program, hasTypes, isBuiltIn);
  }

  private need(ids: string[] | undefined, { start }: Node): void {
    for (const id of ids ?? []) (this.features.get(id) ?? this.features.set(id, []).get(id)!).push(start);
  }

  private noteGap(gap: Gap | undefined, { start }: Node): void {
    if (gap)
      (this.gaps.get(gap.name) ?? this.gaps.set(gap.name, { ...gap, offsets: [] }).get(gap.name)!).offsets.push(start);
  }

  /** Where a built-in goes out of sight, any of its statics may be used. */
  private needAllOf(path: string, node: Node): void {
    for (const [key, ids] of this.vocabulary.byPath) if (key.startsWith(`${path}.`)) this.need(ids, node);
    this.need(this.needsOfCall(path), node);
  }

  /** What calling an ES5 constructor needs. Without `args`, they may be anything. */
  private needsOfCall(path: string, args?: Node[]): string[] {
    const isOpen = !args || args.some(({ type }) => type === 'SpreadElement');
    if (ERRORS.test(path)) return isOpen || args.length > (path === 'AggregateError' ? 2 : 1) ? ['error/cause'] : [];
    if (path === 'Number')
      return isOpen || args.some(({ value }) => typeof value !== 'number') ? ['number/constructor'] : [];
    if (path !== 'RegExp') return [];
    const [pattern, flags] = [0, 1].map((index) => (args?.[index] ? this.resolver.stringOf(args[index]) : ''));
    if (isOpen || pattern === undefined || flags === undefined || args[0]?.regex) return ['regexp/constructor'];
    const syntax = regExpSyntax(pattern, flags);
    for (const name of syntax)
      if (!LOWERED_NEEDS[name]) this.noteGap({ ...syntaxGap(name), kind: 'impossible' }, args[0]);
    return syntax.flatMap((name) => LOWERED_NEEDS[name] ?? []);
  }

  private usePath(path: string, node: Node, place: Node): void {
    const isGuard = node.parent!.operator === 'typeof';
    if (path !== GLOBAL_OBJECT || place.name === GLOBAL_OBJECT) this.need(this.vocabulary.byPath.get(path), place);
    if (!isGuard) this.noteGap(builtInGap(path), place);
    if (path !== GLOBAL_OBJECT && !path.includes('.')) this.followBuiltIn(path, node);
  }

  /** Looks at what is done with a global built-in. */
  private followBuiltIn(path: string, node: Node): void {
    const parent = node.parent!;
    if (TRANSPARENT.has(parent.type)) return this.followBuiltIn(path, parent);
    if (
      HARMLESS_PARENTS.has(parent.type) ||
      parent.object === node ||
      parent.test === node ||
      (parent.operator === '&&' && parent.left === node)
    )
      return;
    if (parent.callee === node) return this.need(this.needsOfCall(path, parent.arguments), node);
    if (parent.superClass === node) this.need({ Array: ARRAY_SPECIES, Promise: ['promise/then'] }[path], node);

    const target: Node | undefined =
      parent.type === 'VariableDeclarator'
        ? parent.id
        : parent.type === 'Property' && parent.parent!.type === 'ObjectPattern'
          ? parent.value
          : undefined;
    if (target?.type === 'ObjectPattern' && target.properties.every(({ type }: Node) => type === 'Property')) return;
    if (target?.type === 'Identifier' && parent.parent!.parent!.type !== 'ExportNamedDeclaration')
      this.aliases.push({ binding: target, path });
    else this.needAllOf(path, node);
  }

  /** A member, or a property that a pattern takes out. */
  private useMember(owner: string | undefined, member: Node, value: Node, receiver?: Node): void {
    const key = this.resolver.keyOf(member);
    const place: Node = member.property ?? member.key;
    if (key === undefined) {
      this.hasComputedMember = true;
      if (owner === GLOBAL_OBJECT) this.hasComputedGlobal = true;
      else if (owner && !owner.includes('.')) this.needAllOf(owner, place);
      return;
    }
    const path = this.resolver.memberPath(owner, key);
    if (path) this.usePath(path, value, place);
    if (key === 'toString' && receiver?.type === 'ObjectExpression') this.need(['object/to-string'], place);
    if (owner && !owner.includes('.')) return;

    const candidates = this.vocabulary.byMember.get(key);
    if (!candidates) return;
    const isString =
      receiver?.type === 'TemplateLiteral' ||
      (receiver?.type === 'Literal' && typeof receiver.value === 'string') ||
      owner === 'String.prototype';
    const isArray = receiver?.type === 'ArrayExpression' || owner === 'Array.prototype';
    this.need(
      isString || isArray ? candidates.filter((id) => id.startsWith(isString ? 'string/' : 'array/')) : candidates,
      place
    );
  }

  visit(node: Node): void {
    for (const name of syntaxOf(node)) {
      this.need(LOWERED_NEEDS[name], node);
      this.noteGap(syntaxGap(name === 'array-destructuring' ? 'destructuring' : name), node);
    }
    if (node.type === 'Identifier') {
      if (this.resolver.isGlobal(node)) this.globals.add(node.name);
      const path = this.resolver.pathOf(node);
      // A static under an alias was counted where the alias was made.
      if (path && !path.includes('.')) this.usePath(path, node, node);
    } else if (node.type === 'MemberExpression') {
      if (node.property.type !== 'PrivateIdentifier')
        this.useMember(this.resolver.pathOf(node.object), node, node, node.object);
    } else if (node.type === 'Property' && node.parent!.type === 'ObjectPattern') {
      this.useMember(this.resolver.assignedPath(node.parent!), node, node.value);
    } else if (
      node.type === 'Literal' &&
      typeof node.value === 'string' &&
      node.parent!.source !== node &&
      node.parent!.property !== node
    ) {
      this.strings.push(node);
    } else if (node.type === 'ImportExpression') {
      this.need([...PROMISE, 'promise/all'], node);
    } else if (node.superClass) {
      this.need(['object/set-prototype-of', 'reflect/construct'], node.superClass);
    }
  }

  /** Settles what could not be told before the whole file had been seen. */
  finish(): void {
    for (const { binding, path } of this.aliases)
      if (this.resolver.isReassigned(binding)) this.needAllOf(path, binding);
    // `list[name]` may be any name that the file spells out.
    for (const node of this.strings) {
      if (this.hasComputedMember) this.need(this.vocabulary.byMember.get(node.value), node);
      if (this.hasComputedGlobal && this.vocabulary.byPath.has(node.value)) {
        this.need(this.vocabulary.byPath.get(node.value), node);
        this.needAllOf(node.value, node);
      }
    }
  }
}

export function findUsage(code: string, path: string): Usage {
  const { program, isModule } = parse(code, path);
  const nodes = runtimeNodes(program);
  const collector = new Collector(program, isTypeScript(path));
  for (const node of nodes) collector.visit(node);
  collector.finish();
  const isCommonJs =
    !isModule &&
    (/\.c[jt]s$/.test(path) || ['module', 'exports', 'require'].some((name) => collector.globals.has(name)));
  return { features: collector.features, gaps: collector.gaps, program, nodes, isCommonJs };
}
