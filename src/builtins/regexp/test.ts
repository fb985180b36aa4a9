import { isPlainRegExp, RegExpExec } from '../../emulation/regexp/exec';
import { attempt } from '../../host/attempt';
import { defineFeature, methodPonyfill } from '../../install/feature';
import { ToString } from '../../operations/conversion';
import { requireObject } from '../../operations/testing';
import type { About, Callable } from '../../types/internal';

export const about: About = {
  edition: 2015,
  names: [],
  coreJs: ['es.regexp.test'],
  changes: ['RegExp.prototype.test'],
  trial: 'patterns',
};

const METHOD = 'RegExp.prototype.test';
const nativeTest: Callable = RegExp.prototype.test;

/** V8 before 5.1, Duktape and MuJS do not call `exec`. */
function callsExec(found: Callable): boolean {
  return found.call({ exec: Object }, '');
}

const isSelfContained = !attempt(callsExec, nativeTest);

/** https://tc39.es/ecma262/#sec-regexp.prototype.test */
function test(this: unknown, string: unknown): boolean {
  if (typeof string === 'string' && isSelfContained && isPlainRegExp(this)) return nativeTest.call(this, string);
  return RegExpExec(requireObject(this, METHOD, 'the receiver'), ToString(string), METHOD) !== null;
}

export const feature = defineFeature(() => RegExp.prototype, 'test', test, callsExec);

/**
 * Tells whether a pattern matches, through its `exec`.
 * @example regexpTest(/b/, 'ab'); // true
 */
export const regexpTest: (regexp: RegExp, text: string) => boolean = methodPonyfill(feature);
