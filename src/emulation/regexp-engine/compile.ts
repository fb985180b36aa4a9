// Turns a source and flags into a function that searches a text.
import { hasFlag } from '../regexp/create';
import { type GroupName, rewritePattern, syntaxError, tokenize } from '../regexp/rewrite';
import { NativeRegExp } from '../regexp/support';
import { candidateFinder } from './candidates';
import { CompilePattern } from './matcher';
import { pickFlags, readNativeSet } from './native-sets';
import { ParsePattern } from './parser';
import { honoursIndices, honoursLookbehind, honoursProperties, honoursUnicode } from './probes';
import type { Abilities, Captures } from './types';
import { OMIT_EMULATED_NAMES, OMIT_EMULATED_FLAGS } from '../../host/assumptions';
import { attempt } from '../../host/attempt';
import { codePointSize } from '../../operations/strings';

export interface Compiled {
  names: GroupName[];
  search(text: string, start: number, isSticky: boolean): Captures | false;
}

export const ALL_FLAGS = OMIT_EMULATED_FLAGS ? 'gimsy' : 'dgimsuy';

const supportsLookbehind = attempt(honoursLookbehind, NativeRegExp);
const supportsUnicode = attempt(honoursUnicode, NativeRegExp);
const supportsProperties = attempt(honoursProperties, NativeRegExp);
const supportsIndices = attempt(honoursIndices, NativeRegExp);

/** Some engines accept these, and then ignore them. */
export function needsUnicodeSets(source: string, flags: string): boolean {
  return (
    !OMIT_EMULATED_FLAGS &&
    hasFlag(flags, 'u') &&
    !(supportsUnicode && (supportsProperties || source.toLowerCase().indexOf('\\p{') < 0))
  );
}

export function compile(source: string, flags: string, abilities: Abilities): Compiled {
  const isUnicode = !OMIT_EMULATED_FLAGS && hasFlag(flags, 'u');
  // The engines that have `u` without `\p{}` get parts of it wrong, so esfill's reader goes first there.
  const ownReader = isUnicode && !supportsProperties && abilities.readUnicodeSet;
  const readSet = ownReader || (!needsUnicodeSets(source, flags) && readNativeSet);
  const lacksIndices = !OMIT_EMULATED_FLAGS && hasFlag(flags, 'd') && !abilities.indices && !supportsIndices;
  if (!readSet || lacksIndices || pickFlags(flags, ALL_FLAGS).length < flags.length)
    throw syntaxError(source, 'invalid flags, or an unknown property');
  const rewritten = OMIT_EMULATED_NAMES
    ? { pattern: source, groupCount: tokenize(source).filter((token) => token === '(').length, names: [] }
    : rewritePattern(source, false);
  // An engine with `\p{}` knows which characters are letters, and may have refused the pattern for a name.
  if (!OMIT_EMULATED_NAMES && supportsProperties)
    for (const { name } of rewritten.names) new NativeRegExp('(?<' + name + '>)', 'u');
  // That flag is set only in a script that has lookbehind and none of the other three.
  const pattern = ParsePattern(
    rewritten,
    flags,
    readSet,
    OMIT_EMULATED_FLAGS || abilities.lookbehind || supportsLookbehind
  );
  const matchAt = CompilePattern(pattern);
  const findCandidate = candidateFinder(pattern, pickFlags(flags, ownReader ? 'm' : 'imu'));

  function search(text: string, from: number, isSticky: boolean): Captures | false {
    const splitsPair = (index: number): boolean => isUnicode && codePointSize(text, index - 1) === 2;
    for (let start = splitsPair(from) ? from - 1 : from; start >= 0 && start <= text.length;) {
      const captures = !splitsPair(start) && matchAt(text, start);
      if (captures || isSticky) return captures;
      start = findCandidate(text, start, splitsPair(start + 1) ? start + 2 : start + 1);
    }
    return false;
  }
  return { names: rewritten.names, search };
}
