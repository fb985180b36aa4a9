// One parsed file, and what its variables are known to hold.
import { type Access, isAccess, keyNodeOf } from '../syntax/accesses';
import { type Call, callOf, hasSpread } from '../syntax/calls';
import { parse } from '../syntax/parse';
import { type FunctionNode, isFunction, type Node, parentOf, wrappedBy } from '../syntax/tree';
import { type Variable, Variables } from '../syntax/variables';
import { groupBy, memoize } from '../util/collections';

/** This stops the search when constants are defined in terms of each other. */
const MAX_DEPTH = 8;

/** The scan gives the script of a component such a name. */
const COMPONENT_SCRIPT = /\.(vue|svelte|astro)\.\w+$/i;

/** The parts of a concatenation or a template, in order. */
function partsOfText(node: Node): Node[] | undefined {
  if (node.type === 'TemplateLiteral') return [...node.quasis, ...node.expressions].sort((a, b) => a.start - b.start);
  return node.type === 'BinaryExpression' && node.operator === '+' ? [node.left, node.right] : undefined;
}

export interface Callers {
  calls: Call[];
  /** Whether another script of the page may call it too. */
  isShared: boolean;
}

export class SourceFile {
  readonly variables: Variables;
  readonly accesses: Access[];
  /** The names of the properties and methods that the file itself defines, each with one of its places. */
  readonly definedKeys = new Map<string | undefined, Node>();
  /** The accesses by their keys. Those whose key is unknown are under undefined. */
  readonly accessesByKey: Map<string | undefined, Access[]>;
  private readonly properties: Map<string | undefined, (Node & { type: 'Property' })[]>;
  private readonly literals: Map<unknown, Node[]>;
  private called: Set<string | undefined> | undefined;
  private readonly nodesByType = new Map<Node['type'], Node[]>();

  constructor(
    readonly code: string,
    path: string
  ) {
    const keep = (node: Node): unknown =>
      this.nodesByType.get(node.type)?.push(node) ?? this.nodesByType.set(node.type, [node]);
    this.variables = new Variables(parse(code, path), keep, /\.[cm]?tsx?$/i.test(path), COMPONENT_SCRIPT.test(path));
    this.accesses = [...this.all('MemberExpression'), ...(this.all('Property') as Node[]).filter(isAccess)];
    this.accessesByKey = groupBy(this.accesses, (access) => this.keyOf(access));
    const properties = this.all('Property').filter((node) => !isAccess(node));
    this.properties = groupBy(properties, ({ key, computed }) => this.nameOf(key, computed));
    this.literals = groupBy(this.all('Literal'), ({ value }) => value);
    for (const { left } of this.all('AssignmentExpression'))
      if (isAccess(left)) this.definedKeys.set(this.keyOf(left), keyNodeOf(left));
    for (const [key, all] of this.properties) this.definedKeys.set(key, all.at(-1)!.key);
    for (const node of this.all('MethodDefinition', 'PropertyDefinition'))
      this.definedKeys.set(this.nameOf(node.key, node.computed), node.key);
  }

  accessesNamed(key: string | undefined): Access[] {
    return this.accessesByKey.get(key) ?? [];
  }

  /** Whether the file may define a property of this name. A compiler turns the name of a method into a string. */
  mayDefine(key: string): boolean {
    return this.definedKeys.has(key) || this.literals.has(key);
  }

  /** The properties of this name in object literals. */
  definitionsOf(key: string): (Node & { type: 'Property' })[] {
    return this.properties.get(key) ?? [];
  }

  stringsOf(text: string): Node[] {
    return this.literals.get(text) ?? [];
  }

  /** The names of the properties that the file calls, at once or after it has put them in a variable. */
  get calledKeys(): Set<string | undefined> {
    const isCalled = (access: Access): boolean => {
      const parent = parentOf(access);
      const holder = access.type === 'Property' ? access.value : parent.type === 'VariableDeclarator' && parent.id;
      return holder ? !!this.variables.of(holder)?.reads.some(callOf) : !!callOf(access);
    };
    return (this.called ??= new Set(
      [...this.accessesByKey].flatMap(([key, all]) => (all.some(isCalled) ? [key] : []))
    ));
  }

  exportedNames(): string[] {
    const namesIn = ({ declaration, specifiers }: Node & { type: 'ExportNamedDeclaration' }): (Node | null)[] => {
      if (!declaration) return specifiers.map(({ exported }) => exported);
      return 'declarations' in declaration ? declaration.declarations.map(({ id }) => id) : [declaration.id];
    };
    return this.all('ExportNamedDeclaration')
      .flatMap(namesIn)
      .flatMap((node) => (node?.type === 'Identifier' ? node.name : []));
  }

  /** The nodes of these types, in a list that must not be changed. Identifiers are found through `variables`. */
  all<Type extends Node['type']>(...types: Type[]): (Node & { type: Type })[] {
    const lists = types.map((type) => this.nodesByType.get(type) ?? []);
    return (lists.length === 1 ? lists[0] : ([] as Node[]).concat(...lists)) as (Node & { type: Type })[];
  }

  get types(): Node['type'][] {
    return [...this.nodesByType.keys()];
  }

  /** Whether `node` is an identifier that the file does not declare. */
  isGlobal(node: Node): node is Node & { type: 'Identifier' } {
    return node.type === 'Identifier' && !this.variables.of(node);
  }

  /** Returns `Object` or `Object.keys`, for an expression that is written that way. */
  globalPathOf(node: Node): string | undefined {
    if (node.type !== 'MemberExpression') return this.isGlobal(node) ? node.name : undefined;
    return this.isGlobal(node.object) ? `${node.object.name}.${this.keyOf(node)}` : undefined;
  }

  /** Returns the expression, function or class that one of a variable's `writes` assigns directly, if there is one. */
  valueWritten(target: Node): Node | undefined {
    const parent = parentOf(target);
    if (parent.type === 'VariableDeclarator') return parent.init ?? undefined;
    if (parent.type === 'AssignmentExpression')
      return /^(|&&|\|\||\?\?)=$/.test(parent.operator) ? parent.right : undefined;
    return 'id' in parent && parent.id === target ? parent : undefined;
  }

  /** Looks through wrappers, and through variables that are set only once. */
  valueOf(node: Node, depth = 0): Node {
    const variable = node.type === 'Identifier' ? this.variables.of(node) : undefined;
    const writes = variable?.writers === 'markup' ? undefined : variable?.writes;
    const next = writes?.length === 1 ? this.valueWritten(writes[0]) : wrappedBy(node);
    return next && depth < MAX_DEPTH ? this.valueOf(next, depth + 1) : node;
  }

  /** The text of an expression that is made of literals and constants. */
  textOf(expression: Node, depth = 0): string | undefined {
    const node = this.valueOf(expression);
    if (node.type === 'Literal') return String(node.value);
    if (node.type === 'TemplateElement') return node.value.cooked ?? undefined;
    const parts = partsOfText(node);
    if (!parts || depth > MAX_DEPTH) return undefined;
    const texts = parts.map((part) => this.textOf(part, depth + 1));
    return texts.includes(undefined) ? undefined : texts.join('');
  }

  /** The name of the property, if it can be known from the source. */
  keyOf(access: Access): string | undefined {
    return this.nameOf(keyNodeOf(access), access.computed);
  }

  /** The last name in `Worker` or `navigator.serviceWorker`. */
  lastNameOf(node: Node): string | undefined {
    if (node.type === 'MemberExpression') return this.keyOf(node);
    return node.type === 'Identifier' ? node.name : undefined;
  }

  /** The keys of an object literal, with undefined for each that is unknown. Returns nothing for any other value. */
  keysOf(expression: Node | undefined): (string | undefined)[] | undefined {
    const value = expression && this.valueOf(expression);
    if (value?.type !== 'ObjectExpression') return undefined;
    return value.properties.map((each) =>
      each.type === 'Property' ? this.nameOf(each.key, each.computed) : undefined
    );
  }

  /** Returns all the calls of a function, if it is never used in any other way. */
  readonly callersOf = memoize((callee: FunctionNode) => this.findCallers(callee));

  /** What the known callers pass for a parameter, if there is no other way to give it a value. */
  argumentsFor(parameter: Node): (Node | undefined)[] | undefined {
    const owner = parentOf(parameter);
    const index = isFunction(owner) ? (owner.params as Node[]).indexOf(parameter) : -1;
    const callers = index < 0 ? undefined : this.callersOf(owner as FunctionNode);
    if (!callers?.calls.length || callers.isShared) return undefined;
    return callers.calls.some((call) => hasSpread(call.arguments))
      ? undefined
      : callers.calls.map((call) => call.arguments[index]);
  }

  /** The name that the key of a member or of a definition stands for. */
  nameOf(key: Node, isComputed: boolean): string | undefined {
    if (key.type === 'PrivateIdentifier') return `#${key.name}`;
    return key.type === 'Identifier' && !isComputed ? key.name : this.textOf(key);
  }

  private findCallers(callee: FunctionNode): Callers | undefined {
    const parent = parentOf(callee);
    const names: Variable[] = callee.id ? [this.variables.of(callee.id)!] : [];
    const uses: Node[] = [];
    if (parent.type === 'VariableDeclarator' && parent.id.type === 'Identifier')
      names.push(this.variables.of(parent.id)!);
    else if (callee.type !== 'FunctionDeclaration' || !callee.id) uses.push(callee);
    if (names.some(({ visibility }) => visibility === 'exported')) return undefined;
    const calls = uses.concat(...names.map(({ reads }) => reads)).map(callOf);
    if (calls.includes(undefined)) return undefined;
    return { calls: calls as Call[], isShared: names.some(({ visibility }) => visibility === 'scripts') };
  }
}
