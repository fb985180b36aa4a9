// `usage-global`: adds imports of `esfill/auto/…` for what a file uses, as the scan finds it.
import type { NodePath, Visitor } from '@babel/core';
import { companionsOf, inOrder, recordOf } from '../catalog/catalog';
import { featuresUsed } from '../scan/program';
import { OTHER_FILES, type Usage } from '../scan/usage';
import { vocabulary } from '../scan/vocabulary';
import type { Target } from '../targets/targets';
import { scanOf } from './file-scan';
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

export function usageGlobal(
  isNeeded: IsNeeded,
  importsFor: (path: NodePath) => ImportAdder,
  targets: Target[]
): { handler: Handler; visitor: Visitor } {
  // A file that gets imports is a module, so no other file can read its variables.
  const featuresOf = (usage: Usage): string[] =>
    [...featuresUsed([{ ...usage, sharedTraits: [] }, OTHER_FILES], targets)].flatMap(withRelatives);

  // Code that other plugins add is not in the source, and neither is all that the lowered syntax will call.
  const need = (path: NodePath, sketch: string): void =>
    inject(featuresOf(usageOfSketch(sketch)), importsFor(path), isNeeded);

  const handler: Handler = (use, _imports, path) => {
    if (!scanOf(path).hasSeen(path, use.name ?? use.key!)) need(path, sketchOf(use, path));
  };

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
    RegExpLiteral: (path) => void (path.node.pattern.includes('(?<') && need(path, `/${path.node.pattern}/`)),
  };
  return { handler, visitor };
}
