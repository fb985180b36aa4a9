import { sourceOf } from '../../emulation/regexp/create';
import { flagsOf } from '../../emulation/regexp/flags';
import { defineFeature, methodPonyfill } from '../../install/feature';
import { ToString } from '../../operations/conversion';
import { requireObject } from '../../operations/testing';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  needs: ['regexp/flags'],
  names: [],
  coreJs: ['es.regexp.to-string'],
  changes: ['RegExp.prototype.toString'],
  trial: 'patterns',
};

/** https://tc39.es/ecma262/#sec-regexp.prototype.tostring */
function toString(this: unknown): string {
  const regexp = requireObject(this, 'RegExp.prototype.toString', 'the receiver');
  return '/' + ToString(sourceOf(regexp)) + '/' + flagsOf(regexp);
}

// Before ES2015, it accepted only real regular expressions.
export const feature = defineFeature(
  () => RegExp.prototype,
  'toString',
  toString,
  (native) => native.call({ source: 'a', flags: 'b' }) === '/a/b'
);

/**
 * Writes a regular expression as a literal.
 * @example regexpToString(/a/g); // '/a/g'
 */
export const regexpToString: (regexp: RegExp) => string = methodPonyfill(feature);
