// `usage-global`: imports of `esfill/auto/…` for what a file uses.
import type { NodePath, Visitor } from '@babel/core';
import { companionsOf, recordOf } from '../catalog';
import { ES5_ARGUMENTS } from '../scan/usage';
import { vocabulary } from '../scan/vocabulary';
import {
  type Handler,
  inject,
  type Injector,
  isAskedAfter,
  isHelper,
  isIterator,
  isMember,
  type IsNeeded,
  nameOf,
  type Use,
} from './uses';

/** What a call needs for arguments that ES5 does not know. */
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

function needsOfMember({ object, key, placement }: Use, path: NodePath): string[] {
  const { byPath, byMember } = vocabulary();
  if (key === 'Symbol.iterator') return [];
  if (placement === 'prototype' && (object === 'String' || object === 'Array' || key === 'toString'))
    return byPath.get(`${object}.prototype.${key}`) ?? [];
  const helpers =
    isMember(path) && isHelper(key!) && isIterator(path.get('object')) ? byPath.get(`Iterator.prototype.${key}`)! : [];
  return [...(byMember.get(key!) ?? []).filter((id) => !recordOf(id).comesWith), ...helpers];
}

/** One file cannot know what the others do with its objects, nor whether it runs before the one that names their constructor. */
function withRelatives(id: string): string[] {
  return [id, ...companionsOf(id), ...(id === 'promise/finally' ? ['promise/constructor'] : [])];
}

export function usageGlobal(isNeeded: IsNeeded): Handler {
  return (use, injector, path) => {
    const name = nameOf(use, path);
    const isKnown = !!name && vocabulary().globals.has(name.split('.')[0]);
    const ids = isKnown
      ? [...(vocabulary().byPath.get(name) ?? []), ...needsOfCall(name, path)]
      : use.key
        ? needsOfMember(use, path)
        : [];
    inject(ids.filter((id) => !isAskedAfter(id, path)).flatMap(withRelatives), injector, isNeeded);
  };
}

/** The helpers that syntax is lowered to may be imported, and so out of sight. */
export function syntaxVisitor(isNeeded: IsNeeded, injectorFor: (path: NodePath) => Injector): Visitor {
  const need = (path: NodePath, syntax: string): void =>
    inject(vocabulary().bySyntax.get(syntax) ?? [], injectorFor(path), isNeeded);
  return {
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
