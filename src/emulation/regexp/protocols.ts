import { hasFlag } from './create';
import { AdvanceStringIndex, copyRegExp, isPlainRegExp, nextMatch, RegExpBuiltinExec, RegExpExec } from './exec';
import { flagsOf } from './flags';
import { passesPositions, quickMatch, quickReplace, quickSplit } from './fast-paths';
import { GetSubstitution, toReplacer } from './substitution';
import { NativeRegExp } from './support';
import { ASSUME_NAMED_GROUPS, RELY_ON_STICKY } from '../../host/assumptions';
import { SPECIES } from '../../host/symbols';
import { LengthOfArrayLike } from '../../operations/arrays';
import { ToNumber, ToObject, ToString } from '../../operations/conversion';
import { CreateDataPropertyOrThrow, SpeciesConstructor } from '../../operations/objects';
import { clampPosition } from '../../operations/strings';
import { requireObject, SameValue } from '../../operations/testing';
import type { AnyObject, Unchecked } from '../../types/internal';

// The methods of RegExp.prototype under Symbol.match, replace, search and split. Each starts with its fast path from
// fast-paths.ts, if it has one, and then follows the specification.

/** Throws if `lastIndex` is read-only, which ES5 engines ignore. */
function rewind(regexp: AnyObject): AnyObject {
  regexp.lastIndex = 0;
  return regexp;
}

/** https://tc39.es/ecma262/#sec-regexp.prototype-%symbol.match% */
export function matchRegExp(this: unknown, string: unknown): unknown {
  // Fast path: the engine collects the matches of a plain pattern.
  if (!ASSUME_NAMED_GROUPS && quickMatch && typeof string === 'string' && isPlainRegExp(this)) {
    return this.global ? quickMatch.call(string, rewind(this)) : RegExpBuiltinExec(this, string);
  }

  const method = 'RegExp.prototype[Symbol.match]';
  const regexp = requireObject(this, method, 'the receiver');
  const text = ToString(string);

  const flags = flagsOf(regexp);
  if (!hasFlag(flags, 'g')) return RegExpExec(regexp, text, method);
  rewind(regexp);
  const matches: string[] = [];
  while (
    nextMatch(regexp, text, flags, method, (matched) => CreateDataPropertyOrThrow(matches, matches.length, matched))
  );
  return matches.length ? matches : null;
}

function findMatches(regexp: AnyObject, text: string, method: string): AnyObject[] {
  const flags = flagsOf(regexp);
  if (!hasFlag(flags, 'g')) {
    const only = RegExpExec(regexp, text, method);
    return only ? [only] : [];
  }
  rewind(regexp);
  const matches = [];
  for (let match; (match = nextMatch(regexp, text, flags, method));) matches[matches.length] = match;
  return matches;
}

/** https://tc39.es/ecma262/#sec-regexp.prototype-%symbol.replace% */
export function replaceRegExp(this: unknown, string: unknown, replaceValue: unknown): string {
  // Fast path: the engine replaces by a plain pattern, with a text or with a function that it calls correctly.
  if (
    !ASSUME_NAMED_GROUPS &&
    quickReplace &&
    typeof string === 'string' &&
    (typeof replaceValue === 'string' || (typeof replaceValue === 'function' && passesPositions)) &&
    isPlainRegExp(this)
  ) {
    return quickReplace.call(string, this.global ? rewind(this) : this, replaceValue);
  }

  const method = 'RegExp.prototype[Symbol.replace]';
  const regexp = requireObject(this, method, 'the receiver');
  const text = ToString(string);
  const replacer = toReplacer(replaceValue);

  let result = '';
  let done = 0;
  for (const match of findMatches(regexp, text, method)) {
    const length = LengthOfArrayLike(match);
    const matched = ToString(match[0]);
    const position = clampPosition(match.index, text);
    const captures: Unchecked[] = [];
    for (let index = 1; index < length; index++) {
      const capture = match[index];
      captures[index - 1] = capture === undefined ? capture : ToString(capture);
    }
    const { groups } = match;
    const replacement =
      typeof replacer === 'string'
        ? GetSubstitution(
            matched,
            text,
            position,
            captures,
            groups === undefined ? groups : ToObject(groups, method),
            replacer
          )
        : ToString(
            replacer.apply(
              undefined,
              [matched as unknown].concat(captures, position, text, groups === undefined ? [] : [groups])
            )
          );
    // Only a custom `exec` can move backwards.
    if (position < done) continue;
    result += text.slice(done, position) + replacement;
    done = position + matched.length;
  }
  return result + text.slice(done);
}

/** https://tc39.es/ecma262/#sec-regexp.prototype-%symbol.search% */
export function searchRegExp(this: unknown, string: unknown): unknown {
  const method = 'RegExp.prototype[Symbol.search]';
  const regexp = requireObject(this, method, 'the receiver');
  const text = ToString(string);
  const previous = regexp.lastIndex;
  if (!SameValue(previous, 0)) regexp.lastIndex = 0;
  const match = RegExpExec(regexp, text, method);
  if (!SameValue(regexp.lastIndex, previous)) regexp.lastIndex = previous;
  return match ? match.index : -1;
}

export function toSplitLimit(limit: unknown): number {
  return limit === undefined ? 4294967295 : ToNumber(limit) >>> 0;
}

export function truncate(pieces: unknown[], most: number): unknown[] {
  if (pieces.length > most) pieces.length = most;
  return pieces;
}

function hasDefaultSpecies(regexp: AnyObject): boolean {
  const { constructor } = regexp as never;
  return constructor === RegExp && (constructor[SPECIES] || constructor) === constructor;
}

/** https://tc39.es/ecma262/#sec-regexp.prototype-%symbol.split% */
export function splitRegExp(this: unknown, string: unknown, limit: unknown): unknown[] {
  // Fast path: the engine splits by a plain pattern, if neither a species nor the limit can run the program's code.
  if (
    !RELY_ON_STICKY &&
    quickSplit &&
    typeof string === 'string' &&
    typeof limit !== 'object' &&
    isPlainRegExp(this) &&
    hasDefaultSpecies(this)
  ) {
    return truncate(quickSplit.call(string, this), toSplitLimit(limit));
  }

  const method = 'RegExp.prototype[Symbol.split]';
  const regexp = requireObject(this, method, 'the receiver');
  const text = ToString(string);
  const species = SpeciesConstructor(regexp, NativeRegExp, method);
  const flags = flagsOf(regexp);
  const splitter = copyRegExp(species, regexp, hasFlag(flags, 'y') ? flags : flags + 'y');
  const most = toSplitLimit(limit);
  if (!most) return [];
  if (!text) return RegExpExec(splitter, text, method) ? [] : [text];

  const pieces: unknown[] = [];
  const isFullAfter = (piece: unknown): boolean => pieces.push(piece) === most;
  let start = 0;
  for (let index = 0; index < text.length;) {
    splitter.lastIndex = index;
    const match = RegExpExec(splitter, text, method);
    const end = match ? clampPosition(splitter.lastIndex, text) : start;
    if (end === start) {
      index = AdvanceStringIndex(text, index, flags);
      continue;
    }
    if (isFullAfter(text.slice(start, index))) return pieces;
    for (let group = 1, length = LengthOfArrayLike(match); group < length; group++) {
      if (isFullAfter(match[group])) return pieces;
    }
    index = start = end;
  }
  pieces.push(text.slice(start));
  return pieces;
}
