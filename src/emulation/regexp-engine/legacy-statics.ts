// RegExp.$1 and its like. No script can set the engine's own, and the matcher's native helpers overwrite them. So the
// match that they should show is kept here, for as long as the engine's last match is the one on `MARK`.
import { NativeRegExp } from '../regexp/support';
import { defineProperty } from '../../host/natives';
import type { AnyObject } from '../../types/internal';

const MARK = 'match\ufe0d';

interface LastMatch {
  /** The matched text, and then the groups. */
  groups: (string | undefined)[];
  start: number;
  input: string;
}

let shown: LastMatch;

const isShown = (): boolean => NativeRegExp.input === MARK && !!shown;

export function showMatch(match: LastMatch): void {
  shown = match;
  /^/.test(MARK);
}

function lastMatch(): LastMatch {
  if (isShown()) return shown;
  const groups = [NativeRegExp.lastMatch];
  for (let group = 1; group < 10; group++) groups[group] = (NativeRegExp as AnyObject)['$' + group];
  groups.push(NativeRegExp.lastParen);
  return { groups, start: (NativeRegExp.leftContext || '').length, input: NativeRegExp.input };
}

/** Runs a native regular expression for the matcher's own purposes. */
export function execUnseen(regexp: RegExp, text: string): RegExpExecArray | null {
  const before = lastMatch();
  const match = regexp.exec(text);
  if (match) showMatch(before);
  return match;
}

function overrideStatic(wrapper: object, names: string, read: (match: LastMatch) => string | undefined): void {
  names.split(' ').forEach((name) => {
    if (name in wrapper)
      defineProperty(wrapper, name, { get: () => (isShown() ? read(shown) || '' : (NativeRegExp as AnyObject)[name]) });
  });
}

/** The wrapper must already forward the statics that the engine has. */
export function overrideStatics(wrapper: object): void {
  overrideStatic(wrapper, 'input $_', ({ input }) => input);
  overrideStatic(wrapper, 'lastMatch $&', ({ groups }) => groups[0]);
  overrideStatic(wrapper, 'lastParen $+', ({ groups }) => groups.slice(1).pop());
  overrideStatic(wrapper, 'leftContext $`', ({ input, start }) => input.slice(0, start));
  overrideStatic(wrapper, "rightContext $'", ({ input, start, groups }) => input.slice(start + groups[0]!.length));
  '123456789'.split('').forEach((digit) => overrideStatic(wrapper, '$' + digit, ({ groups }) => groups[+digit]));
}
