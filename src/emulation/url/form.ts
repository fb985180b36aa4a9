import { escaping, percentDecode, percentEncode } from './percent';
import { typeError } from '../../host/errors';
import { toUSVString } from '../../install/web';
import { getIteratorMethod, iterableToList } from '../../operations/iteration';
import { EnumerableOwnProperties } from '../../operations/objects';
import { isTrueObject, requireObject } from '../../operations/testing';

// https://url.spec.whatwg.org/#application/x-www-form-urlencoded

export type Pair = [name: string, value: string];

/** A space is left unescaped here, because it becomes a `+` later. */
const IN_FORM = escaping('!"#$%&\'()+,/:;<=>?@[\\]^`{|}~');

const decode = (text: string): string => percentDecode(text.split('+').join(' '));
const encode = (text: string): string => percentEncode(text, IN_FORM).split(' ').join('+');

export function parseForm(text: string): Pair[] {
  const pairs: Pair[] = [];
  for (const piece of text.split('&')) {
    const equals = (piece + '=').indexOf('=');
    if (piece) pairs.push([decode(piece.slice(0, equals)), decode(piece.slice(equals + 1))]);
  }
  return pairs;
}

export function serializeForm(pairs: Pair[]): string {
  return pairs.map((pair) => encode(pair[0]) + '=' + encode(pair[1])).join('&');
}

/** Converts the argument of URLSearchParams to pairs. It may be a string, an iterable of pairs, or a record. */
export function toPairs(init: unknown): Pair[] {
  const method = 'URLSearchParams';
  if (!isTrueObject(init)) {
    const text = init === undefined ? '' : toUSVString(init);
    return parseForm(text.charAt(0) === '?' ? text.slice(1) : text);
  }
  const open = getIteratorMethod(init);
  if (open == null)
    return (EnumerableOwnProperties(init, true) as unknown[][]).map((entry) => entry.map(toUSVString) as Pair);
  return iterableToList(init, method, open).map((entry) => {
    const pair = iterableToList(requireObject(entry, method, 'a pair'), method);
    if (pair.length !== 2) throw typeError(method, 'a pair must have two elements');
    return pair.map(toUSVString) as Pair;
  });
}
