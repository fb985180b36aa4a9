// The scan reads text, and some code has none that it can read: what other plugins generate, and files with Flow's
// types. For a use in such code, it is given a sketch, which is a tiny program that makes the same use.
import type { NodePath } from '@babel/core';
import { analyze } from '../scan/analyze';
import type { Usage } from '../scan/usage';
import { vocabulary } from '../scan/vocabulary';
import { type BabelUse, nameOf } from './uses';

const LITERALS: Record<string, string | undefined> = { Array: '[]', String: "''", Object: '({})' };

/** `_` stands for any value. */
function sketchOfArgument(argument: NodePath): string {
  if (argument.isStringLiteral() || argument.isNumericLiteral()) return JSON.stringify(argument.node.value);
  return argument.isSpreadElement() ? '..._' : '_';
}

export function sketchOf(use: BabelUse, path: NodePath): string {
  const name = nameOf(use, path);
  const receiver = (use.placement === 'prototype' && LITERALS[use.object!]) || '_';
  const isKnown = !!name && vocabulary().globals.has(name.split('.')[0]) && /^[\w.]+$/.test(name);
  const value = isKnown ? name : `${receiver}[${JSON.stringify(use.key ?? '')}]`;
  if (path.key !== 'callee')
    return path.parentPath?.isUnaryExpression({ operator: 'typeof' }) ? `typeof ${value}` : `${value} || _`;
  return `${value}(${(path.parentPath!.get('arguments') as NodePath[]).map(sketchOfArgument)})`;
}

/** Generated code repeats a few uses many times. */
const usages = new Map<string, Usage>();
const USAGES_KEPT = 5000;

export function usageOfSketch(sketch: string): Usage {
  if (usages.size > USAGES_KEPT) usages.clear();
  return usages.get(sketch) ?? usages.set(sketch, analyze(sketch, 'sketch.mjs')).get(sketch)!;
}
