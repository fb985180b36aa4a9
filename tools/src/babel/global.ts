// `entry-global` and `usage-global`: imports of `esfill/auto/…`.
import type { NodePath, Visitor } from '@babel/core';
import { companionsOf, esfill, type Feature, idsOf, recordOf } from '../catalog';
import { entryOf } from '../core-js/entries';
import { ENTRIES, featuresOf } from '../core-js/modules';
import { ES5_ARGUMENTS } from '../scan/usage';
import { vocabulary } from '../scan/vocabulary';
import {
  type Handler,
  type Injector,
  isAskedAfter,
  isIterator,
  isMember,
  type IsNeeded,
  nameOf,
  type Use,
} from './uses';

function inject(ids: string[], injector: Injector, isNeeded: IsNeeded): void {
  for (const id of new Set(ids)) if (isNeeded(id)) injector.injectGlobalImport(`esfill/auto/${id}`, id);
}

/** Nothing for an import that is no entry point, or that names one feature already. */
function featuresOfEntry(source: string): string[] | undefined {
  const where = (test: (feature: Feature) => unknown): string[] =>
    esfill()
      .features.filter((feature) => !feature.isStandalone && test(feature))
      .map(({ id }) => id);
  if (/^core-js(\/|$)/.test(source)) {
    const entry = entryOf(source);
    const ids = entry ? ENTRIES[entry].flatMap(featuresOf) : [];
    // A proposal has no counterpart, and stays.
    if (!ids.length) return undefined;
    return entry!.split('/').length < 3 ? ids.filter((id) => !recordOf(id).marksHost) : ids;
  }
  const [isEntry, name] = /^esfill\/auto(?:\/([\w-]+))?$/.exec(source) ?? [];
  if (!isEntry) return undefined;
  if (!name || name === 'index') return where(({ marksHost }) => !marksHost);
  if (name === 'web') return where(({ edition }) => !edition);
  if (/^es\d+$/.test(name)) return where(({ edition = Infinity }) => edition <= Number(name.slice(2)));
  return idsOf(name).length ? where(({ id }) => id.startsWith(`${name}/`)) : undefined;
}

export function entryGlobal(isNeeded: IsNeeded, noteEntry: () => void): Handler {
  return ({ source }, injector, path) => {
    const ids = featuresOfEntry(source!);
    if (!ids) return;
    noteEntry();
    inject(ids, injector, isNeeded);
    path.remove();
  };
}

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
  const isHelper = (name: string): boolean => byPath.has(`Iterator.prototype.${name}`);
  const helpers =
    isMember(path) && isHelper(key!) && isIterator(path.get('object'), isHelper)
      ? byPath.get(`Iterator.prototype.${key}`)!
      : [];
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
