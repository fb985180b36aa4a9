// An emulated regular expression is an ordinary object that inherits from RegExp.prototype. Wrapping `exec` there would
// slow down every other one. If a native method is called on this object directly, it throws, and cannot match wrongly.
import { hasFlag } from '../regexp/create';
import { delegates } from '../regexp/dispatch';
import { AdvanceStringIndex, groupsOf, RegExpExec } from '../regexp/exec';
import { FLAG_NAMES } from '../regexp/flags';
import { matchAllRegExp } from '../regexp/match-all';
import { matchRegExp, replaceRegExp, searchRegExp, toSplitLimit, truncate } from '../regexp/protocols';
import { EscapeRegExpPattern } from '../regexp/rewrite';
import { NativeRegExp } from '../regexp/support';
import { ALL_FLAGS, type Compiled } from './compile';
import { showMatch } from './legacy-statics';
import { pickFlags } from './native-sets';
import type { Captures } from './types';
import {
  ASSUME_ES2015,
  ASSUME_NAMED_GROUPS,
  ASSUME_RECENT_LISTS,
  OMIT_EMULATED_FLAGS,
  OMIT_EMULATED_NAMES,
  ONLY_INSTALLS,
} from '../../host/assumptions';
import { attempt } from '../../host/attempt';
import { typeError } from '../../host/errors';
import { createObject, defineProperty } from '../../host/natives';
import { MATCH, MATCH_ALL, REPLACE, SEARCH, SPECIES, SPLIT, TO_STRING_TAG } from '../../host/symbols';
import { defineReadOnly, defineValue } from '../../install/define';
import { ToLength, ToString } from '../../operations/conversion';
import { CreateDataPropertyOrThrow } from '../../operations/objects';
import type { AnyObject, Callable } from '../../types/internal';

function mapGroups<T>(captures: Captures, convert: (start: number, end: number) => T): (T | undefined)[] {
  const list: (T | undefined)[] = [];
  for (let index = 0; index < captures.length; index += 2)
    CreateDataPropertyOrThrow(
      list,
      index / 2,
      captures[index] < 0 ? undefined : convert(captures[index], captures[index + 1])
    );
  return list;
}

/** Also makes this the match that RegExp.$1 shows. */
function textsOf(captures: Captures, input: string): (string | undefined)[] {
  const groups = mapGroups(captures, (start, end) => input.slice(start, end));
  showMatch({ groups, start: captures[0], input });
  return groups.slice();
}

/** https://tc39.es/ecma262/#sec-regexpbuiltinexec */
function execWith({ search, names }: Compiled, flags: string): Callable {
  const isSticky = hasFlag(flags, 'y');
  const keepsPlace = isSticky || hasFlag(flags, 'g');
  function withGroups(list: unknown[]): unknown[] {
    CreateDataPropertyOrThrow(list, 'groups', !OMIT_EMULATED_NAMES && names.length ? groupsOf(list, names) : undefined);
    return list;
  }
  return function exec(this: RegExp, string: unknown): unknown {
    const text = ToString(string);
    const lastIndex = ToLength(this.lastIndex);
    const captures = search(text, keepsPlace ? lastIndex : 0, isSticky);
    if (keepsPlace) this.lastIndex = captures ? captures[1] : 0;
    if (!captures) return null;
    const match = textsOf(captures, text);
    CreateDataPropertyOrThrow(match, 'index', captures[0]);
    CreateDataPropertyOrThrow(match, 'input', text);
    withGroups(match);
    if (!OMIT_EMULATED_FLAGS && hasFlag(flags, 'd'))
      CreateDataPropertyOrThrow(match, 'indices', withGroups(mapGroups(captures, (start, end) => [start, end])));
    return match;
  };
}

/** An older engine's method is faulty or missing. The standard's steps try a sticky copy at each position. A search finds the same separators sooner. */
function splitWith({ search }: Compiled, flags: string): Callable {
  return (string: unknown, limit: unknown): unknown[] => {
    const text = ToString(string);
    const most = toSplitLimit(limit);
    if (!text) return most && !search(text, 0, true) ? [text] : [];
    const pieces: unknown[] = [];
    let start = 0;
    for (
      let index = 0, captures;
      pieces.length < most && (captures = search(text, index, false)) && captures[0] < text.length;
    ) {
      if (captures[1] === start) {
        index = AdvanceStringIndex(text, index, flags);
        continue;
      }
      pieces.push(text.slice(start, captures[0]));
      for (const group of textsOf(captures, text).slice(1)) pieces.push(group);
      index = start = captures[1];
    }
    pieces.push(text.slice(start));
    return truncate(pieces, most);
  };
}

/** The inherited method copies the regular expression with its species, which has to be the wrapper and not the native. */
function copyingWith(Creator: unknown, key: symbol): Callable {
  const constructor: AnyObject = {};
  constructor[SPECIES] = Creator;
  return function (this: RegExp, text: unknown, limit: unknown): unknown {
    const inherited = (NativeRegExp.prototype as AnyObject)[key];
    const receiver = createObject(this, { constructor: { value: constructor } });
    return (ONLY_INSTALLS ? inherited : inherited || matchAllRegExp).call(receiver, text, limit);
  };
}

/** What the engine's own methods cannot do with an ordinary object. */
function defineOlderMethods(define: (key: PropertyKey, method: Callable) => void, literal: string): void {
  define(MATCH, matchRegExp);
  define(SEARCH, searchRegExp);
  if (ASSUME_ES2015) return;
  define('test', function (this: RegExp, text: unknown) {
    return RegExpExec(this, ToString(text), 'RegExp.prototype.test') !== null;
  });
  // The `compile` of V8 3 would do nothing, and not say so.
  define('compile', () => {
    throw typeError('RegExp.prototype.compile', 'the regular expression is emulated');
  });
  define('valueOf', () => literal);
  define('toString', () => {
    // The string methods of ES5 would search for this text instead.
    if (!ONLY_INSTALLS && !attempt(() => delegates(String.prototype.replace, REPLACE)))
      throw typeError('RegExp', "this engine's string methods cannot use an emulated regular expression; use esfill's");
    return literal;
  });
}

/** Returns the object that stands between `prototype` and the instances of one regular expression. */
export function standInPrototype(
  source: string,
  flags: string,
  compiled: Compiled,
  prototype: AnyObject,
  Creator: unknown
): object {
  const own = createObject(prototype);
  function define(key: PropertyKey, method: Callable): void {
    // A subclass keeps its own methods.
    if (prototype[key] === (NativeRegExp.prototype as AnyObject)[key]) defineValue(own, key, method);
  }
  defineReadOnly(own, 'source', EscapeRegExpPattern(source));
  defineReadOnly(own, 'flags', pickFlags(flags, ALL_FLAGS));
  FLAG_NAMES.forEach((name, index) => defineReadOnly(own, name, hasFlag(flags, 'dgimsuvy'.charAt(index))));
  defineReadOnly(own, TO_STRING_TAG, 'RegExp');
  define('exec', execWith(compiled, flags));
  define(SPLIT, ASSUME_NAMED_GROUPS ? copyingWith(Creator, SPLIT) : splitWith(compiled, flags));
  define(MATCH_ALL, copyingWith(Creator, MATCH_ALL));
  // Safari before 14 knows `$<name>` only for its own regular expressions.
  if (!ASSUME_RECENT_LISTS && !(OMIT_EMULATED_NAMES && ASSUME_NAMED_GROUPS)) define(REPLACE, replaceRegExp);
  if (!ASSUME_NAMED_GROUPS) defineOlderMethods(define, '/' + own.source + '/' + own.flags);
  return own;
}

export const createStandIn = (prototype: object): RegExp =>
  defineProperty(createObject(prototype), 'lastIndex', { value: 0, writable: true });
