// Finds the workers that a file starts. Each has a global scope of its own, which the page's polyfills do not reach.
import type { Call } from '../../syntax/calls';
import { type Node, walk } from '../../syntax/tree';
import type { SourceFile } from '../source-file';
import { IN_WORKLET, type WorkerStart } from '../usage';
import type { Context } from './context';

const WORKLET_GLOBALS = /^(register(Processor|Paint|Layout|Animator)|AudioWorkletProcessor)$/;
const SCRIPT_URL = /\.[cm]?js([?#].*)?$/i;

/** How many variables deep the parts of a URL are followed. */
const MAX_DEPTH = 3;

function kindStartedBy(file: SourceFile, { type, callee }: Call): WorkerStart['kind'] | undefined {
  const value = file.valueOf(callee);
  const name = file.lastNameOf(value);
  if (type === 'NewExpression') return name === 'Worker' || name === 'SharedWorker' ? 'worker' : undefined;
  if (callee.type !== 'MemberExpression' || (name !== 'register' && name !== 'addModule')) return undefined;
  const owner = file.lastNameOf(file.valueOf(callee.object)) ?? '';
  if (name === 'register') return owner === 'serviceWorker' ? 'service worker' : undefined;
  return /worklet$/i.test(owner) ? 'worker' : undefined;
}

/** The strings and the names of methods that an expression is made of. */
function wordsIn(file: SourceFile, expression: Node): string[] {
  const words = new Set<string>();
  const depths = new Map([[expression, 0]]);
  for (const [value, depth] of depths)
    walk(value, (node) => {
      if (node.type === 'MemberExpression') words.add(file.keyOf(node) ?? '');
      else if (node.type === 'Literal' || node.type === 'TemplateElement') words.add(file.textOf(node) ?? '');
      else if (node.type === 'Identifier' && depth < MAX_DEPTH && !depths.has(file.valueOf(node)))
        depths.set(file.valueOf(node), depth + 1);
    });
  return [...words];
}

function sourceOf(file: SourceFile, argument: Node): Pick<WorkerStart, 'urls' | 'isText'> {
  const constant = file.textOf(argument);
  const words = constant === undefined ? wordsIn(file, argument) : [constant];
  if (words.some((word) => /^(createObjectURL$|data:|blob:)/.test(word))) return { urls: [], isText: true };
  const isUrl = (word: string): boolean => SCRIPT_URL.test(word) && !/(^|\/)\.\w+$/.test(word);
  return { urls: constant === undefined ? words.filter(isUrl) : words, isText: false };
}

export function findWorkers({ file, found }: Context): void {
  if (file.variables.globalReads.some(({ name }) => WORKLET_GLOBALS.test(name))) found.traits.add(IN_WORKLET);
  for (const call of file.all('CallExpression', 'NewExpression')) {
    const kind = call.arguments.length ? kindStartedBy(file, call) : undefined;
    if (kind) found.workers.push({ kind, ...sourceOf(file, call.arguments[0]), offsets: [call.start] });
  }
}
