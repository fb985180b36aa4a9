import { createRequire } from 'node:module';
import type * as ScopeManager from '@typescript-eslint/scope-manager';
import type { Reference, Scope } from '@typescript-eslint/scope-manager';
import { analyze as analyzeJavaScript } from 'eslint-scope';
import { visitorKeys } from 'oxc-parser';
import type { Node } from './parse';

export const GLOBAL_OBJECT = 'globalThis';
const GLOBAL_NAMES = new Set([GLOBAL_OBJECT, 'window', 'self', 'global']);

/** Ends constants that are defined by each other. */
const MAX_STRING_DEPTH = 6;

const MAX_TEMPORARY_USES = 8;

/** Expressions that have the value of their `expression`. */
export const TRANSPARENT = new Set([
  'ChainExpression',
  'TSAsExpression',
  'TSNonNullExpression',
  'TSSatisfiesExpression',
  'TSTypeAssertion',
  'TSInstantiationExpression',
]);

/** It is slow to load, and a bundler's output has no use for it. */
const typeScriptScopes = (): typeof ScopeManager => createRequire(import.meta.url)('@typescript-eslint/scope-manager');

/** The two analyzers share their interface. The one for plain JavaScript takes a far smaller tree. */
function scopesOf(program: Node, hasTypes: boolean): Scope[] {
  // As a module even if it is none, so that top-level declarations shadow as well.
  const options = { sourceType: 'module', childVisitorKeys: visitorKeys } as const;
  if (hasTypes) return typeScriptScopes().analyze(program as never, { ...options, lib: [], jsxPragma: null }).scopes;
  return analyzeJavaScript(program as never, { ...options, ecmaVersion: 2026, ignoreEval: true })
    .scopes as unknown as Scope[];
}

/** Tells which built-in an expression stands for, through scopes, aliases and destructuring. */
export class Resolver {
  private readonly references = new Map<unknown, Reference>();
  private readonly variables = new Map<unknown, Scope['variables'][number]>();
  private readonly constant = new Map<Node, boolean>();
  private readonly paths = new Map<Node, string | undefined>();

  /** `isBuiltIn` says whether a name is that of a global built-in. */
  constructor(
    program: Node,
    hasTypes: boolean,
    private readonly isBuiltIn: (name: string) => boolean
  ) {
    const scopes = scopesOf(program, hasTypes);
    for (const scope of scopes) {
      for (const variable of scope.variables) this.variables.set(variable.identifiers[0], variable);
      for (const reference of scope.references) {
        if (reference.isRead()) this.references.set(reference.identifier, reference);
        else if (reference.resolved) this.variables.set(reference.identifier, reference.resolved);
      }
    }
  }

  /** Whether an identifier reads a global. */
  isGlobal(node: Node): boolean {
    const reference = this.references.get(node);
    const isAmbient = ({ node: declared, parent, isVariableDefinition }: Node): boolean =>
      isVariableDefinition === false || declared.declare || parent?.declare;
    return (
      !!reference &&
      (reference.resolved?.defs.every((definition) => isAmbient(definition as never)) ?? true) &&
      (node.name !== 'arguments' || !reference.resolved)
    );
  }

  /** The identifier that declares the variable which `node` reads, if that is set once and there. */
  private soleBinding(node: Node): Node | undefined {
    const variable = this.references.get(node)?.resolved;
    if (variable?.defs.length !== 1 || variable.defs[0].type !== 'Variable') return undefined;
    const binding = variable.defs[0].name as unknown as Node;
    if (!this.constant.has(binding))
      this.constant.set(
        binding,
        variable.references.every((use) => !use.isWrite() || !!use.init)
      );
    return this.constant.get(binding) ? binding : undefined;
  }

  /** The expression or the function that a name was declared with. */
  valueOf(node: Node): Node | undefined {
    const declared = this.references.get(node)?.resolved?.defs[0]?.node as unknown as Node | undefined;
    if (declared?.id?.name !== node.name) return undefined;
    return declared!.type === 'VariableDeclarator' ? (declared!.init ?? undefined) : declared;
  }

  /** What a parameter is given, if its function is called where it stands. */
  argumentOf(node: Node): Node | undefined {
    const [definition] = this.references.get(node)?.resolved?.defs ?? [];
    const owner = definition?.node as unknown as Node | undefined;
    return definition?.type === 'Parameter' && owner!.parent!.callee === owner
      ? owner!.parent!.arguments[owner!.params.indexOf(definition.name)]
      : undefined;
  }

  /** The target of the one assignment to a variable that was declared without a value, as compilers' temporaries are. */
  private soleAssignment(node: Node): Node | undefined {
    const variable = this.references.get(node)?.resolved;
    if (variable?.defs[0]?.type !== 'Variable' || variable.references.length > MAX_TEMPORARY_USES) return undefined;
    const writes = variable.references.filter((use) => use.isWrite());
    const target = writes.length === 1 ? (writes[0].identifier as unknown as Node) : undefined;
    return target?.parent!.operator === '=' ? target : undefined;
  }

  /** The identifiers that read the variable which `binding` declares or sets. */
  readsOf(binding: Node): Node[] {
    return (this.variables.get(binding)?.references ?? [])
      .filter((use) => use.isRead())
      .map(({ identifier }) => identifier as unknown as Node);
  }

  /** The name of a member or a property, where the source settles it. */
  keyOf(node: Node): string | undefined {
    const key: Node = node.property ?? node.key;
    if (node.computed) return this.stringOf(key);
    return key.type === 'Identifier' ? key.name : String(key.value);
  }

  /** The text of an expression made of literals and constants. */
  stringOf(node: Node | undefined, depth = 0): string | undefined {
    if (!node || depth > MAX_STRING_DEPTH) return undefined;
    if (node.type === 'Literal') return String(node.value);
    if (node.type === 'TemplateElement') return node.value.cooked;
    if (node.type === 'Identifier') {
      const declarator = this.soleBinding(node)?.parent;
      return this.stringOf(declarator?.init ?? undefined, depth + 1);
    }
    const isSum = node.type === 'BinaryExpression' && node.operator === '+';
    if (!isSum && node.type !== 'TemplateLiteral') return undefined;
    const parts: Node[] = isSum
      ? [node.left, node.right]
      : [...node.quasis, ...node.expressions].sort((a, b) => a.start - b.start);
    const texts = parts.map((part) => this.stringOf(part, depth + 1));
    return texts.includes(undefined) ? undefined : texts.join('');
  }

  /** `Object.entries`, `Map`, `globalThis`…, for an expression or for the target of a declaration. */
  pathOf(node: Node): string | undefined {
    if (!this.paths.has(node)) {
      // Set first, so that aliases of each other end.
      this.paths.set(node, undefined);
      this.paths.set(node, this.computePath(node));
    }
    return this.paths.get(node);
  }

  memberPath(owner: string | undefined, key: string | undefined): string | undefined {
    if (key === undefined) return undefined;
    if (owner === GLOBAL_OBJECT) return this.globalPath(key);
    // Wrappers pass the global object around under any name: `root.Map`.
    if (owner === undefined) return /^[A-Z]/.test(key) ? this.globalPath(key) : undefined;
    return `${owner}.${key}`;
  }

  private globalPath(name: string): string | undefined {
    if (GLOBAL_NAMES.has(name)) return GLOBAL_OBJECT;
    return this.isBuiltIn(name) ? name : undefined;
  }

  /** The path of what is assigned to a name or a pattern. */
  assignedPath(target: Node): string | undefined {
    const { parent } = target;
    if (parent?.type === 'VariableDeclarator') return parent.init ? this.pathOf(parent.init) : undefined;
    if (parent?.type === 'AssignmentExpression') return this.pathOf(parent.right);
    if (parent?.type === 'AssignmentPattern') return this.assignedPath(parent) ?? this.pathOf(parent.right);
    return parent?.type === 'Property'
      ? this.memberPath(this.assignedPath(parent.parent!), this.keyOf(parent))
      : undefined;
  }

  private computePath(node: Node): string | undefined {
    if (TRANSPARENT.has(node.type)) return this.pathOf(node.expression);
    if (node.type === 'MemberExpression') return this.memberPath(this.pathOf(node.object), this.keyOf(node));
    // `a?.b`, once it is lowered.
    if (node.type === 'ConditionalExpression' && node.consequent.operator === 'void')
      return this.pathOf(node.alternate);
    if (node.type !== 'Identifier') return undefined;
    if (this.isGlobal(node)) return this.globalPath(node.name);
    const binding = this.soleBinding(node) ?? this.soleAssignment(node);
    return binding && this.assignedPath(binding);
  }

  /** Whether a declared name is reassigned somewhere. Known once all its uses have been resolved. */
  isReassigned(binding: Node): boolean {
    return this.constant.get(binding) === false;
  }
}
