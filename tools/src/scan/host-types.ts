// Infers which web interface a value has, from the expression that made it.
import type { Node } from '../syntax/tree';
import { keysByWord } from '../util/collections';
import type { SourceFile } from './source-file';

const OF_ELEMENTS = ['HTMLElement', 'Element', 'Node'];

/** The interfaces whose members are checked, each with those that it inherits members from. */
export const LINEAGES: Record<string, string[]> = {
  ...Object.fromEntries(
    `AbortSignal Animation Blob DOMTokenList FormData Headers IntersectionObserverEntry MediaQueryList Request ResizeObserverEntry Response TextEncoder`
      .split(' ')
      .map((type) => [type, [type]])
  ),
  ...Object.fromEntries(
    ['Canvas', 'Dialog', 'Form', 'Image', 'Input', 'Media', 'Select']
      .map((kind) => `HTML${kind}Element`)
      .map((type) => [type, [type, ...OF_ELEMENTS]])
  ),
  DocumentFragment: ['DocumentFragment', 'Node'],
  File: ['Blob'],
  HTMLElement: OF_ELEMENTS,
  Text: ['CharacterData', 'Node'],
};

/** These names mean the same on any object. */
const PROPERTIES = keysByWord({
  HTMLElement: 'activeElement documentElement firstElementChild lastElementChild parentElement scrollingElement',
  DOMTokenList: 'classList',
});
const RESULTS = keysByWord({
  HTMLElement: 'getElementById querySelector',
  DocumentFragment: 'createDocumentFragment',
  MediaQueryList: 'matchMedia',
});
const BY_TAG = keysByWord({
  HTMLCanvasElement: 'canvas',
  HTMLDialogElement: 'dialog',
  HTMLFormElement: 'form',
  HTMLImageElement: 'img',
  HTMLInputElement: 'input',
  HTMLMediaElement: 'audio video',
  HTMLSelectElement: 'select',
});

/** The name of a global, with or without `window.` before it. */
const globalNameOf = (file: SourceFile, node: Node): string | undefined =>
  file.globalPathOf(file.valueOf(node))?.replace(/^(window|self|globalThis)\./, '');

function typeOfMember(file: SourceFile, member: Node & { type: 'MemberExpression' }): string | undefined {
  const [key, owner] = [file.keyOf(member), file.valueOf(member.object)];
  if (key === 'body' || key === 'head') return globalNameOf(file, owner) === 'document' ? 'HTMLElement' : undefined;
  const isOfController = owner.type === 'NewExpression' && globalNameOf(file, owner.callee) === 'AbortController';
  return key === 'signal' && isOfController ? 'AbortSignal' : PROPERTIES.get(key);
}

/** The `animate` of jQuery and of most other libraries takes an object. */
export const takesKeyframes = (file: SourceFile, argument: Node | undefined): boolean =>
  !!argument && file.valueOf(argument).type === 'ArrayExpression';

function typeOfResult(
  file: SourceFile,
  { callee, arguments: [first] }: Node & { type: 'CallExpression' }
): string | undefined {
  if (callee.type !== 'MemberExpression') return RESULTS.get(globalNameOf(file, callee));
  const [key, owner] = [file.keyOf(callee), globalNameOf(file, callee.object)];
  if (owner === 'AbortSignal') return owner;
  if (key === 'animate') return takesKeyframes(file, first) || lineageOf(file, callee.object) ? 'Animation' : undefined;
  if (owner === 'document' && key === 'createTextNode') return 'Text';
  if (owner === 'document' && key === 'createElement') return BY_TAG.get(first && file.textOf(first)) ?? 'HTMLElement';
  return RESULTS.get(key);
}

/** The interfaces that a value's members come from, or nothing if it could be anything. */
export function lineageOf(file: SourceFile, expression: Node): string[] | undefined {
  const node = file.valueOf(expression);
  let type: string | undefined;
  if (node.type === 'NewExpression') type = globalNameOf(file, node.callee);
  else if (node.type === 'MemberExpression') type = typeOfMember(file, node);
  else if (node.type === 'CallExpression') type = typeOfResult(file, node);
  return type && Object.hasOwn(LINEAGES, type) ? LINEAGES[type] : undefined;
}
