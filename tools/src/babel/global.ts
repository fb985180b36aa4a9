// `usage-global`: adds imports of `esfill/auto/…` for what a file uses, as the scan finds it.
import type { NodePath, types, Visitor } from '@babel/core';
import { companionsOf, idOf, inOrder, recordOf } from '../catalog/catalog';
import { featuresUsed } from '../scan/program';
import { type Need, OTHER_FILES, type Usage } from '../scan/usage';
import { vocabulary } from '../scan/vocabulary';
import { ONLY_BY_COMPILER, ONLY_BY_POLYFILL, regExpSyntax } from '../syntax/regexp';
import type { Target } from '../targets/targets';
import { scanOf } from './file-scan';
import type { Types } from './rewrites';
import { sketchOf, usageOfSketch } from './sketches';
import { type Handler, type ImportAdder, inject, type IsNeeded } from './uses';

/**
 * One file cannot know which methods other files call on its objects, or whether it runs before the file that names
 * their constructor.
 */
function withRelatives(id: string): string[] {
  // A companion that has signs of its own comes with those.
  const methods = companionsOf(id).filter((each) => !recordOf(each).syntax);
  return [id, ...methods, ...(id === 'promise/finally' ? ['promise/constructor'] : [])];
}

/** preset-env rewrites `u` and `\p{}` in a literal. The other literals that need the matcher become calls below. */
const isLeftToPreset = ({ id, isOfLiteral }: Need): boolean => !!isOfLiteral && !!recordOf(id).standalone;

export function usageGlobal(
  t: Types,
  isNeeded: IsNeeded,
  importsFor: (path: NodePath) => ImportAdder,
  targets: Target[]
): { handler: Handler; visitor: Visitor } {
  // A file that gets imports is a module, so no other file can read its variables.
  function featuresOf(usage: Usage): string[] {
    const own = { ...usage, needs: usage.needs.filter((each) => !isLeftToPreset(each)), sharedTraits: [] };
    return [...featuresUsed([own, OTHER_FILES], targets)].flatMap(withRelatives);
  }

  // Code that other plugins add is not in the source, and neither is all that the lowered syntax will call.
  const need = (path: NodePath, sketch: string): void =>
    inject(featuresOf(usageOfSketch(sketch)), importsFor(path), isNeeded);

  const handler: Handler = (use, _imports, path) => {
    if (!scanOf(path).hasSeen(path, use.name ?? use.key!)) need(path, sketchOf(use, path));
  };

  /** No preset rewrites lookbehind or the flag `d`, and a target would refuse the whole file for such a literal. */
  function useRegExp(path: NodePath<types.RegExpLiteral>, isRewritten: boolean): void {
    const { pattern, flags } = path.node;
    const syntax = regExpSyntax(pattern, flags);
    if (syntax.includes('named-capturing-groups-regex')) need(path, `/${pattern}/${flags}`);
    if (!isRewritten && syntax.some((name) => ONLY_BY_COMPILER.includes(name))) return;
    const ids = syntax.flatMap((name) => (ONLY_BY_POLYFILL.includes(name) ? vocabulary().bySyntax.get(name)! : []));
    if (!ids.map(idOf).some(isNeeded)) return;
    need(path, `RegExp(${JSON.stringify(pattern)}, '${flags}')`);
    if (path.scope.getBinding('RegExp')) path.scope.rename('RegExp');
    path.replaceWith(t.newExpression(t.identifier('RegExp'), [t.stringLiteral(pattern), t.stringLiteral(flags)]));
  }

  const visitor: Visitor = {
    Program(path) {
      const { usage, hasLooseIterator } = scanOf(path);
      // Any other file may call any helper on an iterator that leaves this one.
      const helpers = hasLooseIterator ? [...vocabulary().helpers.values()].flat() : [];
      const [statement] = path.get('body');
      if (statement)
        inject(inOrder([...(usage ? featuresOf(usage) : []), ...helpers]), importsFor(statement), isNeeded);
    },
    ForOfStatement: (path) => need(path, path.node.await ? 'for await (_ of _);' : 'for (_ of _);'),
    ArrayPattern: (path) => need(path, '[] = _'),
    SpreadElement: (path) => void (path.parentPath.isObjectExpression() || need(path, '[..._]')),
    Import: (path) => need(path, 'import(_)'),
    ImportExpression: (path) => need(path, 'import(_)'),
    VariableDeclaration: (path) => void (path.node.kind.endsWith('using') && need(path, '{ using a = _; }')),
    Function(path) {
      const { async, generator } = path.node;
      if (async || generator) need(path, `(${async ? 'async ' : ''}function${generator ? '*' : ''} () {})`);
    },
    RegExpLiteral: { enter: (path) => useRegExp(path, false), exit: (path) => useRegExp(path, true) },
  };
  return { handler, visitor };
}
