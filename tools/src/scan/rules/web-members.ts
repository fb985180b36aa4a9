// Finds the uses of members that instances of web interfaces may lack.
import { ownerOf, ownKey } from '../../gaps/gaps';
import { type Access, accessesOn, isOverwritten, keyNodeOf } from '../../syntax/accesses';
import { callOf } from '../../syntax/calls';
import { type Node, parentOf } from '../../syntax/tree';
import { groupBy } from '../../util/collections';
import { webApiFor } from '../../web-apis/table';
import { hasFallback } from '../fallbacks';
import { lineageOf, takesKeyframes } from '../host-types';
import { GLOBAL_OBJECT } from '../references';
import type { SourceFile } from '../source-file';
import { instanceTrait } from '../usage';
import { vocabulary } from '../vocabulary';
import type { Context } from './context';
import { needsValue, noteUnguarded } from './gap-uses';

/** A call of one of these names is the web's, unless the program defines the name. jQuery's `closest` is told apart below. */
const DISTINCTIVE = new Map(
  `AbortSignal.prototype.throwIfAborted Element.prototype.checkVisibility Element.prototype.closest
  Element.prototype.getAnimations Element.prototype.getAttributeNames Element.prototype.replaceChildren
  Element.prototype.scrollBy Element.prototype.scrollTo Element.prototype.toggleAttribute
  HTMLFormElement.prototype.requestSubmit Node.prototype.getRootNode TextEncoder.prototype.encodeInto
  ResizeObserverEntry.prototype.borderBoxSize ResizeObserverEntry.prototype.contentBoxSize
  ResizeObserverEntry.prototype.devicePixelContentBoxSize`
    .split(/\s+/)
    .map((name) => [name.split('.')[2] as string | undefined, name])
);

/** The members of these have everyday names. On an unknown object, they count only if the program has one of the words. */
const SOURCES: Record<string, string[] | undefined> = {
  AbortSignal: ['AbortController', 'AbortSignal'],
  Animation: ['animate', 'getAnimations'],
  Blob: ['Blob', 'File', 'blob', 'files', 'toBlob', 'getAsFile'],
  DocumentFragment: ['DocumentFragment', 'createDocumentFragment', 'attachShadow'],
  CharacterData: ['createTextNode', 'createComment'],
  FormData: ['FormData'],
  Headers: ['Headers', 'fetch'],
  IntersectionObserverEntry: ['IntersectionObserver'],
  MediaQueryList: ['matchMedia'],
  Request: ['Request'],
  ResizeObserverEntry: ['ResizeObserver'],
  Response: ['Response', 'fetch'],
};

const READS_STREAM = /^(getReader|pipeThrough|pipeTo|tee)$/;

const SCROLLING = /^scroll(To|By|IntoView)?$/;
const NAME_OF_WINDOW = /win(dow)?$|^(defaultView|view|self|top|parent|opener|global\w*)$/i;

const isOfNote = (key: string | undefined): key is string =>
  vocabulary().memberGaps.has(key) || SCROLLING.test(key ?? '');

/** A page may load jQuery from another site, where the scan does not see what it defines. */
export const mayUseJQuery = ({ variables, code }: SourceFile): boolean =>
  code.includes('jQuery') || variables.globalReads.some(({ name }) => name === '$');

/** `const [first] = value` throws if the value is undefined. */
function isTakenApart(value: Node): boolean {
  const parent = parentOf(value);
  return parent.type === 'VariableDeclarator' && parent.id.type.endsWith('Pattern');
}

function note(context: Context, name: string, access: Node, key: string, isByName: boolean): void {
  const place = access.type === 'MemberExpression' ? keyNodeOf(access) : access;
  // There were animations long before their interface had a name.
  const owner = name.includes('.') && ownerOf(name) !== 'Animation' ? ownerOf(name) : undefined;
  noteUnguarded(context, name, { nodes: [access], place, owner, key, isByName });
}

/** An old window scrolls only by two numbers, and an old element takes any argument of `scrollIntoView` as `true`. */
function useScrolling(context: Context, callee: Node, key: string, isOfWindow: boolean): void {
  const { file, kinds, found } = context;
  const args = callOf(callee)?.arguments ?? [];
  const [name, options] = [`${key}(options)`, file.keysOf(args[0])];
  if (args.length !== 1 || (!options && (kinds.of(args[0]) || file.valueOf(args[0]).type === 'Literal'))) return;
  found.want({ name, isGuess: !options }, callee.type === 'MemberExpression' ? keyNodeOf(callee) : callee);
  const matters = key === 'scrollIntoView' ? options?.some((each) => each === 'block' || each === 'inline') : options;
  if (matters) note(context, name, callee, key, !isOfWindow);
}

/** Leaves out the calls that have a fallback, and the tests that lead to those. */
function withoutCovered({ file, guards }: Context, accesses: Access[], key: string): Access[] {
  if (!vocabulary().memberGaps.get(key)?.some(webApiFor) && !SCROLLING.test(key)) return accesses;
  const covered = new Set(accesses.filter((each) => callOf(each) && hasFallback(file, guards, [ownKey(key)], [each])));
  return covered.size
    ? accesses.filter((each) => !covered.has(each) && (callOf(each) || !guards.isCheck(each)))
    : accesses;
}

function useMember(context: Context, access: Access, key: string, windows: Set<Node>): void {
  const { file, kinds, found } = context;
  const receiver = access.type === 'MemberExpression' ? access.object : undefined;
  const isWindow = !!receiver && (windows.has(receiver) || NAME_OF_WINDOW.test(file.lastNameOf(receiver) ?? ''));
  const lineage = receiver && lineageOf(file, receiver);
  const kind = kinds.ofReceiver(access);
  if (!lineage && kind && kind !== 'object') return;
  if (SCROLLING.test(key) && (isWindow || key === 'scrollIntoView'))
    useScrolling(context, access, key, !!receiver && windows.has(receiver));
  if (receiver && windows.has(receiver)) return;

  const names = vocabulary().memberGaps.get(key) ?? [];
  const certain = lineage?.map((type) => `${type}.prototype.${key}`).find((name) => names.includes(name));
  if (certain) {
    found.want({ name: certain }, keyNodeOf(access));
    if (needsValue(access)) note(context, certain, access, key, false);
  } else if (!lineage || lineage[0] === 'HTMLElement') {
    // What `querySelector` finds may be a form or a canvas, and it takes `classList` to get a list of tokens.
    const isPossible = (name: string): boolean => (lineage ? /^HTML/.test(name) : ownerOf(name) !== 'DOMTokenList');
    for (const name of names.filter(isPossible)) {
      const when = SOURCES[ownerOf(name)] && instanceTrait(ownerOf(name));
      found.want({ name, when, isGuess: true }, keyNodeOf(access));
    }
    const isOthers = isWindow || !receiver || (key === 'closest' && mayUseJQuery(file));
    if (key === 'animate' && !isOthers && takesKeyframes(file, callOf(access)?.arguments[0]))
      note(context, 'Element.prototype.animate', access, key, true);
    if (
      key === 'body' &&
      accessesOn(access).some((each) => READS_STREAM.test(file.keyOf(each) ?? '') && needsValue(each))
    )
      note(context, 'Response.prototype.body', access, key, false);
    if (DISTINCTIVE.has(key) && (needsValue(access) || isTakenApart(access)) && !isOthers)
      note(context, DISTINCTIVE.get(key)!, access, key, true);
  }
}

/** A polyfill often loops over several prototypes, so any that the file names is assumed to get the keys that it defines. */
function findDefinitions({ file, references, startUp, found }: Context, windows: Set<Node>): void {
  const definitions = [...file.definedKeys];
  // This is how `Object.defineProperty` is called, and a polyfill's helper too.
  for (const { arguments: args } of file.all('CallExpression'))
    if (args.length > 2 && args[1].type === 'Literal') definitions.push([file.textOf(args[1]), args[1]]);
  const paths = new Set(references.all.map(({ path }) => path));
  for (const [key, place] of definitions) {
    if (!isOfNote(key)) continue;
    const members = vocabulary().memberGaps.get(key) ?? [];
    const names = members.filter((name) => paths.has(`${ownerOf(name)}.prototype`));
    const isOfWindow = (end: Node): boolean =>
      accessesOn(end).some((each) => isOverwritten(each) && file.keyOf(each) === key);
    if (SCROLLING.test(key) && (names.length || [...windows].some(isOfWindow))) names.push(`${key}(options)`);
    for (const name of [ownKey(key), ...names]) found.provides.add(name);
    for (const name of names) startUp.notePolyfill(name, place);
  }
}

export function findWebMembers(context: Context): void {
  const { file, references, guards, found } = context;
  const words = new Set<string | undefined>(file.variables.globalReads.map(({ name }) => name));
  for (const key of file.accessesByKey.keys()) words.add(key);
  const accesses = [...file.accessesByKey].flatMap(([key, all]) =>
    isOfNote(key) ? all.filter((each) => !isOverwritten(each)) : []
  );
  for (const [type, sources] of Object.entries(SOURCES))
    if (sources!.some((word) => words.has(word))) found.traits.add(instanceTrait(type));
  guards.noteMembers(accesses, (key) => (isOfNote(key) ? ownKey(key) : undefined));

  const windows = new Set(references.all.flatMap(({ path, ends }) => (path === GLOBAL_OBJECT ? ends : [])));
  findDefinitions(context, windows);
  for (const [key, all] of groupBy(accesses, (access) => file.keyOf(access)!))
    for (const access of withoutCovered(context, all, key)) useMember(context, access, key, windows);
  for (const read of file.variables.globalReads)
    if (/^scroll(To|By)?$/.test(read.name)) useScrolling(context, read, read.name, true);
}
