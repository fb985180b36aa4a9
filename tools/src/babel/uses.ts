// What Babel's helper reports about a use, and what more its position in the tree shows.
import type { NodePath, types } from '@babel/core';

export interface BabelUse {
  kind: 'import' | 'global' | 'property' | 'in';
  source?: string;
  name?: string;
  object?: string | null;
  key?: string;
  placement?: 'static' | 'prototype' | null;
}

export interface ImportAdder {
  injectGlobalImport(url: string, id?: string): void;
  injectNamedImport(url: string, name: string, hint?: string, id?: string): types.Identifier;
}

/** Whether a feature should be added. It also reports the added ones to Babel's `debug`. */
export type IsNeeded = (id: string) => boolean;

export type Handler = (use: BabelUse, imports: ImportAdder, path: NodePath) => void;

export function inject(ids: string[], imports: ImportAdder, isNeeded: IsNeeded): void {
  for (const id of new Set(ids)) if (isNeeded(id)) imports.injectGlobalImport(`esfill/auto/${id}`, id);
}

interface File {
  code: string;
  opts: { filename?: string };
}

export const fileOf = (path: NodePath): File => (path.hub as unknown as { file: File }).file;

export const GLOBAL_OBJECTS = ['globalThis', 'window', 'self', 'global'];

/** The global or the static, as a record names it. */
export function nameOf({ kind, name, object, key, placement }: BabelUse, path: NodePath): string | undefined {
  if (kind === 'global') return name;
  // Babel's helper mistakes a parameter for the global of the same name.
  if (placement !== 'static' || path.scope.getBinding(object!)) return undefined;
  return GLOBAL_OBJECTS.includes(object!) ? key : `${object}.${key}`;
}

export const isMember = (path: NodePath): path is NodePath<types.MemberExpression> =>
  path.isMemberExpression() || path.isOptionalMemberExpression();

export const isCall = (path: NodePath): path is NodePath<types.CallExpression> =>
  path.isCallExpression() || path.isOptionalCallExpression();
