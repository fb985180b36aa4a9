// `usage-global`: adds imports of `esfill/auto/…` for what a file uses. The scan finds the uses in the source. Code
// that other plugins add is not scanned, so it is judged by its names alone.
import type { NodePath, Visitor } from '@babel/core';
import { companionsOf, inOrder, recordOf } from '../catalog';
import { featuresUsed } from '../scan/usage';
import { ES5_ARGUMENTS, vocabulary } from '../scan/vocabulary';
import { scanOf } from './file-scan';
import { type Handler, inject, type Injector, isAskedAfter, type IsNeeded, nameOf, type Use } from './uses';

/** The features that a call needs because it passes arguments that ES5 does not support. */
function needsOfCall(name: string, path: NodePath): string[] {
  const args = path.key === 'callee' ? (path.parentPath!.get('arguments') as NodePath[]) : [];
  const isPlain = (arg: NodePath): boolean =>
    arg.isNumericLiteral() ||
    (arg.isStringLiteral() && name === 'RegExp' && !/\(\?<|^\w*[sy]\w*$/.test(arg.node.value));
  const isNeeded = /^(Number|RegExp)$/.test(name)
    ? !args.every(isPlain)
    : args.length > (ES5_ARGUMENTS[name] ?? 1) || args.some((arg) => arg.isSpreadElement());
  return (isNeeded && vocabulary().byPath.get(`${name}()`)) || [];
}

function needsOfMember({ object, key, placement }: Use): string[] {
  const { byPath, byMember } = vocabulary();
  if (key === 'Symbol.iterator') return [];
  if (placement === 'prototype' && (object === 'String' || object === 'Array' || key === 'toString'))
    return byPath.get(`${object}.prototype.${key}`) ?? [];
  // The object may be the global one.
  const ids = [...(byMember.get(key) ?? []), ...(byPath.get(key) ?? []).filter((id) => !recordOf(id).marksHost)];
  return ids.filter((id) => !recordOf(id).comesWith);
}

/**
 * One file cannot know what other files do with its objects, or whether it runs before the file that names their
 * constructor.
 */
function withRelatives(id: string): string[] {
  return [id, ...companionsOf(id), ...(id === 'promise/finally' ? ['promise/constructor'] : [])];
}

export function usageGlobal(isNeeded: IsNeeded): Handler {
  return (use, injector, path) => {
    if (scanOf(path).hasSeen(path, use.name ?? use.key!)) return;
    const name = nameOf(use, path);
    const isKnown = !!name && vocabulary().globals.has(name.split('.')[0]);
    const ids = isKnown
      ? [...(vocabulary().byPath.get(name) ?? []), ...needsOfCall(name, path)]
      : use.key
        ? needsOfMember(use)
        : [];
    inject(ids.filter((id) => !isAskedAfter(id, path)).flatMap(withRelatives), injector, isNeeded);
  };
}

export function globalVisitor(isNeeded: IsNeeded, injectorFor: (path: NodePath) => Injector): Visitor {
  // The helpers that lowered syntax calls may be imported from elsewhere, where the scan does not see them.
  const need = (path: NodePath, syntax: string): void =>
    inject(vocabulary().bySyntax.get(syntax) ?? [], injectorFor(path), isNeeded);
  return {
    Program(path) {
      const { usage, hasLooseIterator } = scanOf(path);
      // Any other file may call any helper on an iterator that leaves this one.
      const helpers = hasLooseIterator ? [...vocabulary().helpers.values()].flat() : [];
      const used = usage ? [...featuresUsed([usage])] : [];
      const [statement] = path.get('body');
      if (statement) inject(inOrder([...used.flatMap(withRelatives), ...helpers]), injectorFor(statement), isNeeded);
    },
    ForOfStatement: (path) => need(path, path.node.await ? 'async-generator-functions' : 'for-of'),
    ArrayPattern: (path) => need(path, 'array-destructuring'),
    SpreadElement: (path) => void (path.parentPath.isObjectExpression() || need(path, 'spread')),
    Import: (path) => need(path, 'dynamic-import'),
    ImportExpression: (path) => need(path, 'dynamic-import'),
    VariableDeclaration: (path) =>
      void (path.node.kind.endsWith('using') && need(path, 'explicit-resource-management')),
    Function(path) {
      const { async, generator } = path.node;
      if (async || generator)
        need(path, async ? (generator ? 'async-generator-functions' : 'async-to-generator') : 'regenerator');
    },
    RegExpLiteral: (path) => void (/\(\?<[^=!]/.test(path.node.pattern) && need(path, 'named-capturing-groups-regex')),
  };
}
