// Finds the uses of options and defaults that older versions of the web's functions ignore or get wrong.
import { isOnlyInspected, keyNodeOf } from '../../syntax/accesses';
import { callOf, callTaking } from '../../syntax/calls';
import { type Node, parentOf } from '../../syntax/tree';
import { encodingOf } from '../../web-apis/encodings';
import { Flow } from '../flow';
import { instanceTrait, UNTESTED_ABORT, wordTrait } from '../usage';
import type { Context } from './context';
import { noteUnguarded } from './gap-uses';

/** An old `fetch` sends no cookies, and ignores the signal. */
function useFetch({ file, references, found }: Context): void {
  for (const { path, ends, isGuess } of references.all) {
    if (!['fetch', 'Request', 'Headers'].includes(path) || (isGuess && file.definedKeys.has(path))) continue;
    for (const end of ends.filter((each) => !isOnlyInspected(each))) {
      const keys = isGuess ? undefined : file.keysOf(callOf(end)?.arguments[1]);
      if (!keys?.includes('credentials')) found.want({ name: 'fetch(credentials)', isGuess }, end);
      if (path === 'Headers') continue;
      found.want({ name: 'fetch(signal)', when: UNTESTED_ABORT, isGuess: !keys?.includes('signal') }, end);
    }
  }
}

/** The argument of `abort` is lost where signals have no reason. */
function useAbort({ file, found }: Context): void {
  for (const access of file.accessesNamed('abort'))
    if (callOf(access)?.arguments.length)
      found.want(
        { name: 'AbortSignal.prototype.reason', when: instanceTrait('AbortSignal'), isGuess: true },
        keyNodeOf(access)
      );
}

/** By method, which argument has the options, and the options that are gaps. */
const OPTIONS: [method: string, index: number, keys: string[]][] = [
  ['addEventListener', 2, ['once', 'signal']],
  ['focus', 0, ['preventScroll']],
];

function useOptions(context: Context, [method, index, keys]: (typeof OPTIONS)[number]): void {
  const { file, found } = context;
  // A getter among the options is a test.
  const definitionsOf = (key: string): (Node & { type: 'Property' })[] =>
    file.definitionsOf(key).filter(({ kind }) => kind === 'init');
  for (const key of keys) if (definitionsOf(key).length) found.traits.add(wordTrait(key));
  const callees = [...file.accessesNamed(method), ...file.variables.globalReads.filter(({ name }) => name === method)];
  for (const callee of callees) {
    const options = callOf(callee)?.arguments[index];
    const value = options && file.valueOf(options);
    if (!value || value.type === 'Literal' || value.type === 'UnaryExpression') continue;
    for (const key of keys) {
      const name = `${method}(${key})`;
      const given = definitionsOf(key).find((each) => parentOf(each) === value);
      if (given) noteUnguarded(context, name, { nodes: [callee], place: given.key, key: method });
      if (given) found.want({ name }, given.key);
      else if ((file.keysOf(value) ?? [undefined]).includes(undefined))
        found.want({ name, when: wordTrait(key), isGuess: true }, value);
    }
  }
}

/** The built-ins that iterate over their argument. */
const ITERATES = /^(Array\.from|Object\.fromEntries|Map|Set|URLSearchParams)$/;

function useFormData(context: Context): void {
  const { file, references } = context;
  const calls = references.all.flatMap(({ path, ends }) =>
    path === 'FormData' ? ends.flatMap((end) => callOf(end) ?? []) : []
  );
  const flow = new Flow(file, 'certain');
  for (const end of calls.flatMap((call) => flow.endsOf(call))) {
    const [parent, call] = [parentOf(end), callTaking(end)];
    const isSpread = parent.type === 'SpreadElement' && parentOf(parent).type !== 'ObjectExpression';
    const isIterated =
      parent.type === 'ForOfStatement' || isSpread || (!!call && ITERATES.test(file.globalPathOf(call.callee) ?? ''));
    if (isIterated)
      noteUnguarded(context, 'FormData.prototype.entries', {
        nodes: [end],
        place: end,
        owner: 'FormData',
        key: 'entries',
      });
  }
}

/** The polyfill of TextDecoder refuses most encodings. */
function useLabels(context: Context): void {
  const { file, references } = context;
  for (const end of references.all.flatMap(({ path, ends }) => (path === 'TextDecoder' ? ends : []))) {
    const [label] = callOf(end)?.arguments ?? [];
    if (label && !encodingOf(file.textOf(label) ?? 'utf-8'))
      noteUnguarded(context, 'TextDecoder(label)', { nodes: [end], place: label, owner: 'TextDecoder' });
  }
}

export function findWebOptions(context: Context): void {
  useFetch(context);
  useAbort(context);
  for (const row of OPTIONS) useOptions(context, row);
  useFormData(context);
  useLabels(context);
}
