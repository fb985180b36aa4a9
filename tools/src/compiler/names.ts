// Keeps the meaning of every name that other code can see, and keeps the compiler's own names from being seen.
import { type BabelFile, type NodePath, type PluginObj, template, types as t } from '@babel/core';
import globals from 'globals';
import type { Job } from '../lower/job';

type Scope = NodePath['scope'];

export class WindowClash extends Error {
  constructor(readonly variable: string) {
    super(variable);
  }
}

/** Babel's own names are long, and it finds each by trying all the earlier ones, which takes quadratic time. */
function useCountedNames({ scope }: BabelFile, { prefix, isMinified }: Job): void {
  let count = 0;
  Object.getPrototypeOf(scope).generateUid = (hint = ''): string => {
    const word = isMinified ? '' : `${hint.replaceAll(prefix, '').replace(/\W/g, '').slice(0, 24)}_`;
    const name = prefix + word + (count++).toString(36);
    scope.references[name] = scope.uids[name] = true;
    return name;
  };
}

const isLexical = ({ kind }: { kind: string }): boolean => kind === 'let' || kind === 'const';

function checkWindowClashes(scope: Scope): void {
  const isTaken = (name: string): boolean =>
    Object.hasOwn(globals.browser, name) || Object.hasOwn(globals.builtin, name);
  const clash = Object.keys(scope.bindings).find((name) => isLexical(scope.bindings[name]) && isTaken(name));
  if (clash) throw new WindowClash(clash);
}

/** Outside functions, a block's `let` would become a global `var`. A function in a block of sloppy code is one already. */
function renameBlockVariables(program: NodePath<t.Program>): void {
  program.traverse({
    Function: (path) => path.skip(),
    Scopable(path) {
      if (path.isFunction() || path.isClass() || path.scope.path !== path) return;
      for (const [name, binding] of Object.entries(path.scope.bindings)) {
        const isGlobal = binding.path.isFunctionDeclaration() && !path.isInStrictMode();
        if (isGlobal || binding.path.isCatchClause()) continue;
        path.scope.rename(name);
      }
    },
  });
}

/** An anonymous function or class takes its name from a property. */
export const named = (value: t.Expression, name: string): t.Expression =>
  t.memberExpression(t.objectExpression([t.objectProperty(t.identifier(name), value)]), t.identifier(name));

/** A variable of a block may be renamed, while the `name` of the class or function that it declares has to stay. */
function keepNamesInBlocks(program: NodePath<t.Program>, { isMinified }: Job): void {
  const isInBlock = ({ parentPath }: NodePath): boolean =>
    parentPath!.scope !== (parentPath!.scope.getFunctionParent() ?? program.scope);
  if (isMinified) return;
  program.traverse({
    ClassDeclaration(path) {
      if (!isInBlock(path)) return;
      const id = t.cloneNode(path.node.id!);
      path.parentPath.scope.removeBinding(id.name);
      const [declaration] = path.replaceWith(
        t.variableDeclaration('let', [t.variableDeclarator(id, t.toExpression(t.cloneNode(path.node)))])
      );
      declaration.scope.crawl();
    },
    VariableDeclarator(path) {
      const [{ id, init }, { kind }] = [path.node, path.parent as t.VariableDeclaration];
      const isAnonymous = (t.isFunction(init) || t.isClass(init)) && !('id' in init && init.id);
      if (!isAnonymous || !t.isIdentifier(id) || kind === 'var' || !isInBlock(path.parentPath)) return;
      path.get('init').replaceWith(named(init, id.name));
    },
  });
}

/** Some of Babel's helpers come with functions of their own, such as `ownKeys`, which may be another script's global. */
function renameHelpersOfHelpers({ ast, scope }: BabelFile, { prefix }: Job): void {
  const helpers = ast.program.body.filter((statement) => '_compact' in statement && statement._compact);
  const plain = [...globalsDeclaredIn(helpers)].filter((name) => !name.startsWith(prefix));
  const newNames = new Map(plain.map((name) => [name, scope.generateUid(name)]));
  for (const helper of helpers)
    t.traverse(helper, (node, ancestors) => {
      const { key, node: parent } = ancestors.at(-1) ?? {};
      const isKey = (key === 'property' || key === 'key') && !(parent as t.MemberExpression).computed;
      if (t.isIdentifier(node) && !isKey) node.name = newNames.get(node.name) ?? node.name;
    });
}

/** The names that a script declares outside its functions. */
function globalsDeclaredIn(statements: t.Node[]): Set<string> {
  const names = new Set<string>();
  for (const statement of statements)
    t.traverseFast(statement, (node) => {
      if (
        t.isVariableDeclaration(node, { kind: 'var' }) ||
        (t.isDeclaration(node) && (node === statement || t.isFunction(node)))
      )
        for (const name of Object.keys(t.getOuterBindingIdentifiers(node))) names.add(name);
      return t.isFunction(node) ? t.traverseFast.skip : undefined;
    });
  return names;
}

/** The parameter of a `catch` is the one variable of ES5 that belongs to a block, and is new each time that runs. */
const inOwnScope = template.statement('try { throw void 0; } catch (NAME) { BODY }', {
  placeholderPattern: /^[A-Z]+$/,
});

/**
 * The compiler declares its helpers and its variables at the top level, where other scripts would share them. So each
 * gets the file's suffix. A variable that only one statement uses also gets a scope, in case the script runs twice.
 */
function hideOwnGlobals({ body }: t.Program, { prefix, suffix }: Job): void {
  const own = new Set([...globalsDeclaredIn(body)].filter((name) => name.startsWith(prefix)));
  const users = new Map<string, Set<number>>([...own].map((name) => [name, new Set()]));
  const [renamed, captured] = [new Set<t.Node>(), new Set<string>()];
  for (const [index, statement] of body.entries()) {
    const isBareDeclaration = t.isVariableDeclaration(statement) && statement.declarations.every(({ init }) => !init);
    t.traverse(statement, (node, ancestors) => {
      if (!t.isIdentifier(node) || !own.has(node.name)) return;
      renamed.add(node);
      if (!isBareDeclaration) users.get(node.name)!.add(index);
      if (ancestors.some((outer) => t.isFunction(outer.node) || t.isClassBody(outer.node))) captured.add(node.name);
    });
  }
  const canBeWrapped = body.map(
    (statement) => !t.isDeclaration(statement) || t.isVariableDeclaration(statement, { kind: 'var' })
  );
  for (const name of captured) {
    const [index, other] = users.get(name)!;
    if (other === undefined && canBeWrapped[index] && !declaresFunction(body[index]))
      body[index] = inOwnScope({ NAME: t.identifier(name + suffix), BODY: body[index] });
  }
  for (const node of renamed) (node as t.Identifier).name += suffix;
}

/** An ES5 engine hoists a declared function out of every block, and so out of the scope of a `catch`. */
function declaresFunction(statement: t.Node): boolean {
  return t.traverseFast(statement, (node) => {
    if (t.isFunctionDeclaration(node)) return t.traverseFast.stop;
    return t.isFunction(node) ? t.traverseFast.skip : undefined;
  });
}

export const names = (job: Job): PluginObj => ({
  pre(file) {
    useCountedNames(file, job);
    const losesBlocks = job.plan.plugins.includes('transform-block-scoping');
    if (losesBlocks) keepNamesInBlocks(file.path, job);
    if (job.format !== 'script') return;
    if (losesBlocks && job.plan.hasWindow) checkWindowClashes(file.scope);
    if (losesBlocks) renameBlockVariables(file.path);
    // Babel renames a top-level `Promise` or `Symbol` if a helper uses that name. In a script, it is the global itself.
    const [{ rename }, declared] = [file.scope, new Set(Object.keys(file.scope.bindings))];
    file.scope.rename = (name, newName) => void (declared.has(name) || rename.call(file.scope, name, newName));
  },
  post(file) {
    renameHelpersOfHelpers(file, job);
    if (job.format !== 'module') hideOwnGlobals(file.ast.program, job);
  },
  visitor: {},
});
