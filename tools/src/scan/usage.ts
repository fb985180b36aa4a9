import { companionsOf, recordOf, withNeeds } from '../catalog';
import { addressSyntaxOf } from './addresses';
import { builtInGap, type Gap, syntaxGap } from './gaps';
import { isTypeScript, type Node, parse, ParseError, runtimeNodes } from './parse';
import { GLOBAL_OBJECT, Resolver, TRANSPARENT } from './resolver';
import { regExpSyntax, syntaxOf } from './syntax';
import { Guards, isInTry } from './guards';
import { isIterator, looksLikeHelper } from './iterators';
import { checkLimits } from './limits';
import { vocabulary } from './vocabulary';

/** What one file uses, whatever the targets. Places are offsets in its text. */
export interface Usage {
  features: Map<string, number[]>;
  /** Methods whose names prove nothing, as an array's have them too. Each counts if the program uses what it comes with. */
  companions: Map<string, number[]>;
  gaps: Map<string, Gap & { offsets: number[] }>;
}

export const emptyUsage = (): Usage => ({ features: new Map(), companions: new Map(), gaps: new Map() });

/** Adds the usage of a part to that of the whole, in which `place` gives each offset. */
export function addUsage(whole: Usage, part: Usage, place: (offset: number) => number): void {
  for (const table of ['features', 'companions'] as const)
    for (const [id, offsets] of part[table])
      whole[table].set(id, (whole[table].get(id) ?? []).concat(offsets.map(place)));
  for (const [name, gap] of part.gaps)
    whole.gaps.set(name, { ...gap, offsets: (whole.gaps.get(name)?.offsets ?? []).concat(gap.offsets.map(place)) });
}

const TYPED_ARRAYS = 'typed-array/constructor';

/** How many arguments a function took before the one that needs a feature, where that is not 1. */
export const ES5_ARGUMENTS: Record<string, number | undefined> = { AggregateError: 2, setTimeout: 2, setInterval: 2 };

/** Parents under which a built-in cannot get away to where the scan does not see its use. */
const HARMLESS_PARENTS = new Set([
  'UnaryExpression',
  'BinaryExpression',
  'IfStatement',
  'SwitchCase',
  'ExpressionStatement',
]);

/** What a literal inherits from. */
function prototypeOf({ type, value }: Node): string | undefined {
  if (type === 'TemplateLiteral' || (type === 'Literal' && typeof value === 'string')) return 'String.prototype';
  return type === 'ArrayExpression' ? 'Array.prototype' : undefined;
}

class Collector {
  readonly features: Usage['features'] = new Map();
  readonly gaps: Usage['gaps'] = new Map();
  readonly unguarded = new Set<string>();
  private readonly vocabulary = vocabulary();
  private readonly resolver: Resolver;
  private readonly guards: Guards;
  private readonly uses: { path: string; node: Node; place: Node }[] = [];
  private readonly strings: Node[] = [];
  private readonly aliases: { binding: Node; path: string }[] = [];
  private readonly helperCalls: { key: string; place: Node }[] = [];
  private readonly definedKeys = new Set<string | undefined>();
  private hasComputedMember = false;
  private hasComputedGlobal = false;

  constructor(program: Node, hasTypes: boolean) {
    const isBuiltIn = (name: string): boolean => this.vocabulary.globals.has(name) || !!builtInGap(name);
    this.resolver = new Resolver(program, hasTypes, isBuiltIn);
    this.guards = new Guards(this.resolver);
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
    for (const [key, ids] of this.vocabulary.byPath)
      if (key.startsWith(`${path}.`) && !key.includes('.prototype.')) this.need(ids, node);
    this.need(this.needsOfCall(path), node);
  }

  /** What calling an ES5 constructor needs. Without `args`, they may be anything. */
  private needsOfCall(path: string, args?: Node[]): string[] {
    const needs = this.vocabulary.byPath.get(`${path}()`) ?? [];
    if (!needs.length || !args || args.some(({ type }) => type === 'SpreadElement')) return needs;
    // A reviver has to declare the third parameter to read it.
    if (path === 'JSON.parse' && args[1]?.params?.length < 3) return [];
    if (path === 'Number') return args.some(({ value }) => typeof value !== 'number') ? needs : [];
    if (path !== 'RegExp') return args.length > (ES5_ARGUMENTS[path] ?? 1) ? needs : [];
    const [pattern, flags] = [0, 1].map((index) => (args[index] ? this.resolver.stringOf(args[index]) : ''));
    if (pattern === undefined || flags === undefined || args[0]?.regex) return needs;
    const syntax = regExpSyntax(pattern, flags);
    const { bySyntax } = this.vocabulary;
    for (const name of syntax)
      if (!bySyntax.has(name)) this.noteGap({ ...syntaxGap(name), kind: 'impossible' }, args[0]);
    return syntax.flatMap((name) => bySyntax.get(name) ?? []);
  }

  private usePath(path: string, node: Node, place: Node): void {
    // The global object goes by several names, each of which a target may lack.
    const name = path === GLOBAL_OBJECT ? (this.resolver.isGlobal(node) ? node.name : '') : path;
    this.need(this.vocabulary.byPath.get(name), place);
    if (this.guards.isCheck(node)) this.guards.noteCheck(name, node);
    else if (node.parent!.left !== node || node.parent!.type !== 'AssignmentExpression')
      this.uses.push({ path: name, node, place });
    if (path === GLOBAL_OBJECT) return;
    if (!path.includes('.')) this.followBuiltIn(path, node);
    else if (node.parent!.callee === node) this.need(this.needsOfCall(path, node.parent!.arguments), place);
  }

  /** Looks at what is done with a global built-in. */
  private followBuiltIn(path: string, node: Node): void {
    const parent = node.parent!;
    if (TRANSPARENT.has(parent.type)) return this.followBuiltIn(path, parent);
    // Compilers write `(typeof Iterator === 'function' ? Iterator : Object).prototype`.
    const choice =
      parent.type === 'ConditionalExpression' && parent.parent!.object === parent ? parent.parent! : undefined;
    const key = choice && this.resolver.keyOf(choice);
    if (key) return this.need(this.vocabulary.byPath.get(`${path}.${key}`), node);
    if (
      HARMLESS_PARENTS.has(parent.type) ||
      parent.object === node ||
      parent.test === node ||
      (parent.operator === '&&' && parent.left === node)
    )
      return;
    if (parent.callee === node) return this.need(this.needsOfCall(path, parent.arguments), node);
    if (parent.superClass === node) this.need(this.vocabulary.bySyntax.get(`extends ${path}`), node);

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
    if (key === 'toString' && receiver?.type === 'ObjectExpression')
      this.need(this.vocabulary.byPath.get('Object.prototype.toString'), place);
    if (owner && !owner.includes('.')) return;

    if (this.vocabulary.byPath.has(`Iterator.prototype.${key}`)) {
      if (isIterator(receiver, this.resolver)) this.need(this.vocabulary.byPath.get('Iterator'), place);
      else if (looksLikeHelper(key, member)) this.helperCalls.push({ key, place });
    }
    if (member.parent!.left === member) this.definedKeys.add(key);
    const known = owner?.endsWith('.prototype') ? owner : receiver && prototypeOf(receiver);
    const { byPath, byMember } = this.vocabulary;
    this.need(known && /^(String|Array)\./.test(known) ? byPath.get(`${known}.${key}`) : byMember.get(key), place);
  }

  visit(node: Node): void {
    for (const name of syntaxOf(node)) {
      this.need(this.vocabulary.bySyntax.get(name), node);
      this.noteGap(syntaxGap(name === 'array-destructuring' ? 'destructuring' : name), node);
    }
    this.need(this.vocabulary.bySyntax.get(addressSyntaxOf(node) ?? ''), node);
    if (node.key && !node.computed && node.parent!.type !== 'ObjectPattern') this.definedKeys.add(node.key.name);
    if (node.type === 'Identifier') {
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
    } else if (node.operator === 'in') {
      const path = this.resolver.memberPath(this.resolver.pathOf(node.right), this.resolver.stringOf(node.left));
      if (path) this.guards.noteCheck(path, node);
    } else if (node.superClass) {
      this.need(this.vocabulary.bySyntax.get('extends'), node.superClass);
    }
  }

  /** Settles what could not be told before the whole file had been seen. */
  finish(): void {
    for (const { path, node, place } of this.uses) {
      const [gap, ids] = [builtInGap(path), this.vocabulary.byPath.get(path)];
      if ((!gap && !ids) || [path, path.split('.')[0]].some((name) => this.guards.covers(name, node))) continue;
      this.noteGap(gap, place);
      for (const id of ids ?? []) this.unguarded.add(id);
    }
    // A library that has a `toArray` of its own means that one.
    for (const { key, place } of this.helperCalls)
      if (!this.definedKeys.has(key)) this.need(this.vocabulary.byPath.get('Iterator'), place);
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

/** What the text in a call of `eval` uses, as in webpack's builds for development. */
function usageOfEval({ callee, arguments: args }: Node): Usage | undefined {
  if (callee?.name !== 'eval' || typeof args[0]?.value !== 'string') return undefined;
  try {
    checkLimits(args[0].value, 'eval', false);
    return findUsage(args[0].value, 'eval.js');
  } catch (error) {
    // Programs try out syntax so.
    if (error instanceof ParseError) return undefined;
    throw error;
  }
}

export function findUsage(code: string, path: string): Usage {
  const program = parse(code, path);
  const nodes = runtimeNodes(program);
  const collector = new Collector(program, isTypeScript(path));
  for (const node of nodes) collector.visit(node);
  collector.finish();
  const usage = { ...emptyUsage(), gaps: collector.gaps };
  for (const [id, offsets] of collector.features) {
    const { marksHost, comesWith } = recordOf(id);
    // Code finds out what host it is on by these, and must go on getting the true answer.
    if (!marksHost || collector.unguarded.has(id)) usage[comesWith ? 'companions' : 'features'].set(id, offsets);
  }
  for (const node of nodes) {
    const evaluated = usageOfEval(node);
    if (evaluated) addUsage(usage, isInTry(node) ? { ...evaluated, gaps: new Map() } : evaluated, () => node.start);
  }
  return usage;
}

/**
 * The features that the parts of one program use between them. A typed array may go to code that knows it only as a
 * list, and so brings all its methods.
 */
export function featuresUsed(parts: Usage[]): Set<string> {
  const used = new Set(parts.flatMap(({ features }) => [...features.keys()]));
  const present = withNeeds(used);
  const named = parts.flatMap(({ companions }) => [...companions.keys()]);
  const companions = [...named, ...(used.has(TYPED_ARRAYS) ? companionsOf(TYPED_ARRAYS) : [])];
  return new Set([...used, ...companions.filter((id) => present.includes(recordOf(id).comesWith!))]);
}
