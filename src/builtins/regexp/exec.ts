import { RegExpCreate } from '../../emulation/regexp/create';
import { builtIn, RegExpBuiltinExec } from '../../emulation/regexp/exec';
import { strays, supportsNamedGroups, supportsSticky } from '../../emulation/regexp/support';
import { typeError } from '../../host/errors';
import { isNativeFunction } from '../../host/natives';
import { defineFeature, type Feature, methodPonyfill } from '../../install/feature';
import { installUnaryMethod } from '../../install/install';
import { patchValue } from '../../install/patch';
import { ToString } from '../../operations/conversion';
import { IsObject } from '../../operations/testing';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  names: [],
  syntax: ['sticky-regex'],
  coreJs: ['es.regexp.exec'],
  changes: ['RegExp.prototype.exec'],
  trial: 'patterns',
  datedBy: {
    module: 'es.regexp.constructor',
    reason: 'The probe asks for the flags and the named groups, which core-js counts under the constructor.',
  },
};

/** https://tc39.es/ecma262/#sec-regexp.prototype.exec */
function exec(this: unknown, string: unknown): unknown {
  if (!IsObject(this)) throw typeError('RegExp.prototype.exec', 'the receiver is not a RegExp');
  return RegExpBuiltinExec(this, ToString(string));
}

// If the engine lacks a RegExp feature, a library's `exec` is good enough only if it handles esfill's emulated
// patterns.
export const feature = defineFeature(
  () => RegExp.prototype,
  'exec',
  exec,
  (found) =>
    !strays(found) &&
    ((supportsSticky && supportsNamedGroups) || (!isNativeFunction(found) && !found.call(RegExpCreate('b', 'y'), 'ab')))
);

export function install(feature: Feature): void {
  installUnaryMethod(feature);
  if (feature.installed) patchValue(builtIn, 'exec', feature.installed);
}

/**
 * Finds the next match, with its `groups`.
 * @example regexpExec(/b/, 'ab')?.index; // 1
 */
export const regexpExec: (regexp: RegExp, text: string) => RegExpExecArray | null = methodPonyfill(feature);
