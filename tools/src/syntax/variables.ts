// Resolves each name to its variable. The libraries for this take nearly as long as the rest of the scan together.
import type { Program } from 'oxc-parser';
import { type Identifier, isFunction, type Node, parentOf, walk, wrappedBy } from './tree';

export interface Variable {
  reads: Identifier[];
  /** The identifiers that give it a value, in declarations or in assignments. */
  writes: Identifier[];
  /** Who else can read it: other modules, or the other scripts of a page. */
  visibility?: 'exported' | 'scripts';
  /** Who else can assign to it: the other scripts of a page, or a component's markup and its parent. */
  writers?: 'scripts' | 'markup';
}

interface Scope {
  node: Node;
  start: number;
  end: number;
  outer: Scope | undefined;
  variables: Map<string, Variable> | undefined;
  /** The identifiers that are directly in this scope and declare nothing. */
  reads: Identifier[];
  writes: Identifier[];
}

/**
 * The variable is stored on the node, because filling a Map with a million nodes would take longer than parsing the
 * file.
 */
type Resolved = Node & { variable?: Variable };

const newScope = (node: Node, outer?: Scope): Scope => ({
  node,
  start: node.start,
  end: node.end,
  outer,
  variables: undefined,
  reads: [],
  writes: [],
});

const SCOPE_TYPES = new Set([
  'ArrowFunctionExpression',
  'BlockStatement',
  'CatchClause',
  'ClassExpression',
  'ForInStatement',
  'ForOfStatement',
  'ForStatement',
  'FunctionDeclaration',
  'FunctionExpression',
  'StaticBlock',
  'SwitchStatement',
  'TSModuleBlock',
]);

function holdsVars({ node }: Scope): boolean {
  if (node.type === 'BlockStatement') return isFunction(parentOf(node));
  return node.type === 'Program' || node.type === 'StaticBlock' || node.type === 'TSModuleBlock';
}

/** Whether an identifier is a property name, a label or the like, and not a variable. */
function isPlainName(node: Identifier): boolean {
  const parent = parentOf(node);
  switch (parent.type) {
    case 'MemberExpression':
      return parent.property === node && !parent.computed;
    case 'AccessorProperty':
    case 'MethodDefinition':
    case 'Property':
    case 'PropertyDefinition':
      return parent.key === node && !parent.computed && parent.value !== (node as Node);
    case 'ImportSpecifier':
      return parent.local !== node;
    case 'ExportSpecifier': {
      const declaration = parentOf(parent);
      return parent.local !== node || ('source' in declaration && !!declaration.source);
    }
    case 'TSEnumMember':
      return parent.id === node;
    case 'TSQualifiedName':
      return parent.right === node;
    case 'JSXMemberExpression':
      return parent.object !== node;
    case 'BreakStatement':
    case 'ContinueStatement':
    case 'ExportAllDeclaration':
    case 'ImportAttribute':
    case 'LabeledStatement':
    case 'MetaProperty':
    case 'TSModuleDeclaration':
      return true;
    default:
      return node.type === 'JSXIdentifier' && (parent.type !== 'JSXOpeningElement' || /^[a-z]/.test(node.name));
  }
}

/** The whole pattern that `node` is a target of, or else `node` itself. */
function patternAround(node: Node): Node {
  const parent = parentOf(node);
  switch (parent.type) {
    case 'AssignmentPattern':
      return parent.left === node ? patternAround(parent) : node;
    case 'Property':
      return parent.value === node && parentOf(parent).type === 'ObjectPattern' ? patternAround(parent) : node;
    case 'ArrayPattern':
    case 'ObjectPattern':
    case 'RestElement':
    case 'TSParameterProperty':
      return patternAround(parent);
    default:
      return wrappedBy(parent) ? patternAround(parent) : node;
  }
}

const isExported = (declaration: Node): boolean => /^Export(Named|Default)/.test(parentOf(declaration).type);

export class Variables {
  /** The identifiers that read a name which the file does not declare. */
  readonly globalReads: Identifier[] = [];
  /** The names that the file assigns without declaring them, or declares where other scripts see them. */
  readonly globalWrites = new Set<string>();
  private readonly readersOfArguments = new Set<Node>();

  /** `visit` is called for each node that is not an identifier, which saves the caller a second walk. */
  constructor(
    private readonly program: Program,
    visit: (node: Node) => void,
    hasTypes = false,
    private readonly isComponent = false
  ) {
    const scopes = [newScope(program)];
    let [scope] = scopes;
    const enter = (node: Node): void => {
      const isIdentifier = node.type === 'Identifier' || node.type === 'JSXIdentifier';
      if (!isIdentifier) visit(node);
      if (isIdentifier ? isPlainName(node) : !SCOPE_TYPES.has(node.type)) return;
      while (scope.outer && (node.start >= scope.end || node.start < scope.start)) scope = scope.outer;
      if (isIdentifier) this.note(node, scope);
      else scopes.push((scope = newScope(node, scope)));
    };
    walk(program, enter, hasTypes);
    // Names are resolved last, because a declaration may come after its uses.
    for (const each of scopes) {
      for (const node of each.reads) this.resolve(node, each, 'reads');
      for (const node of each.writes) this.resolve(node, each, 'writes');
    }
  }

  of(node: Node): Variable | undefined {
    return (node as Resolved).variable;
  }

  readsArguments(owner: Node): boolean {
    return this.readersOfArguments.has(owner);
  }

  private note(node: Identifier, scope: Scope): void {
    const target = patternAround(node);
    if (this.declare(node, target, scope)) return;
    const parent = parentOf(target);
    const isAssigned =
      parent.type === 'UpdateExpression' ||
      ((parent.type === 'AssignmentExpression' ||
        parent.type === 'ForInStatement' ||
        parent.type === 'ForOfStatement') &&
        parent.left === target);
    if (isAssigned) scope.writes.push(node);
    if (!isAssigned || ('operator' in parent && parent.operator !== '=')) scope.reads.push(node);
  }

  /** Returns whether `node`, which is `target` or a part of that pattern, declares a variable. */
  private declare(node: Identifier, target: Node, scope: Scope): boolean {
    const parent = parentOf(target);
    let variable: Variable;
    switch (parent.type) {
      case 'VariableDeclarator': {
        if (parent.id !== target) return false;
        const declaration = parentOf(parent);
        const isVar = 'kind' in declaration && declaration.kind === 'var';
        variable = this.variableIn(isVar ? this.scopeOfVar(node.name, scope) : scope, node);
        if (isExported(declaration)) variable.visibility = 'exported';
        if (this.isAssignableElsewhere(declaration, isVar ? this.scopeOfVar(node.name, scope) : scope))
          variable.writers = this.isComponent ? 'markup' : 'scripts';
        if (!parent.init && !/^For(In|Of)/.test(parentOf(declaration).type)) return true;
        break;
      }
      case 'FunctionDeclaration':
        variable = this.variableIn(parent.id === node ? scope.outer! : scope, node);
        // In sloppy code, a function in a block is seen outside it too.
        if (parent.id === node && (isExported(parent) || !holdsVars(scope.outer!))) variable.visibility = 'exported';
        break;
      case 'ArrowFunctionExpression':
      case 'FunctionExpression':
        if (parent.body === target) return false;
        variable = this.variableIn(scope, node);
        // TypeScript stores such a parameter in a property too.
        if (target.type === 'TSParameterProperty') variable.visibility = 'exported';
        break;
      case 'ClassDeclaration':
      case 'ClassExpression':
      case 'TSEnumDeclaration':
      case 'TSImportEqualsDeclaration':
        if (parent.id !== node) return false;
        variable = this.variableIn(scope, node);
        break;
      case 'CatchClause':
      case 'ImportDefaultSpecifier':
      case 'ImportNamespaceSpecifier':
      case 'ImportSpecifier':
        variable = this.variableIn(scope, node);
        break;
      default:
        return false;
    }
    variable.writes.push(node);
    return true;
  }

  private isAssignableElsewhere(declaration: Node, scope: Scope): boolean {
    const isShared = !scope.outer && (this.isComponent || this.program.sourceType === 'script');
    return isShared && 'kind' in declaration && declaration.kind !== 'const';
  }

  /** A `var` with a parameter's name is that parameter. */
  private scopeOfVar(name: string, scope: Scope): Scope {
    while (!holdsVars(scope)) scope = scope.outer!;
    return scope.node.type === 'BlockStatement' && scope.outer!.variables?.has(name) ? scope.outer! : scope;
  }

  private variableIn(scope: Scope, node: Identifier): Variable {
    scope.variables ??= new Map();
    let variable = scope.variables.get(node.name);
    if (!variable) scope.variables.set(node.name, (variable = { reads: [], writes: [] }));
    if (!scope.outer && this.program.sourceType === 'script') {
      variable.visibility = 'scripts';
      this.globalWrites.add(node.name);
    }
    (node as Resolved).variable = variable;
    return variable;
  }

  private resolve(node: Identifier, innermost: Scope, list: 'reads' | 'writes'): void {
    for (let scope: Scope | undefined = innermost; scope; scope = scope.outer) {
      const variable = scope.variables?.get(node.name);
      if (variable) {
        variable[list].push(node);
        (node as Resolved).variable = variable;
        return;
      }
      if (node.name === 'arguments' && scope.node.type.startsWith('Function')) {
        this.readersOfArguments.add(scope.node);
        return;
      }
    }
    if (list === 'writes') this.globalWrites.add(node.name);
    else if (node.type === 'Identifier') this.globalReads.push(node);
  }
}
