// The engine judges single characters, so no table of cases or properties is needed where it has the flags.
import { hasFlag } from '../regexp/create';
import { syntaxError } from '../regexp/rewrite';
import { NativeRegExp } from '../regexp/support';
import { execUnseen } from './legacy-statics';
import type { CharSet } from './types';
import { OMIT_EMULATED_FLAGS } from '../../host/assumptions';
import { UTF16EncodeCodePoint } from '../../operations/strings';

/** Those of `flags` that are among `wanted`. */
export function pickFlags(flags: string, wanted: string): string {
  return wanted
    .split('')
    .filter((flag) => hasFlag(flags, flag))
    .join('');
}

export function readNativeSet(atom: string, flags: string): CharSet {
  const judgeFlags = pickFlags(flags, 'iu');
  // Safari 12 takes `\k` for a letter, even under `u`.
  if (!OMIT_EMULATED_FLAGS && hasFlag(flags, 'u') && atom.split('\\\\').join('').indexOf('\\k') >= 0)
    throw syntaxError(atom, 'invalid escape');
  const compile = (source: string): RegExp => new NativeRegExp('^' + source + '$', judgeFlags);
  const judge = compile(atom);
  const passes = (char: string): boolean => !!execUnseen(judge, char);
  // Safari 12 and 13 ignore `i` for a property, so the other cases of a character are tried too.
  const mayIgnoreFlag = !OMIT_EMULATED_FLAGS && judgeFlags === 'iu' && atom.toLowerCase().indexOf('\\p') >= 0;

  function passesInAnyCase(char: string): boolean {
    const isSameLetter = (other: string): boolean => other === char || !!execUnseen(compile(other), char);
    const cases = [char, char.toLowerCase(), char.toUpperCase()].filter(isSameLetter);
    return atom.slice(0, 2) === '[^' ? cases.every(passes) : cases.some(passes);
  }

  const known: boolean[] = [];
  return {
    atom: mayIgnoreFlag ? undefined : atom,
    has(codePoint) {
      if (known[codePoint] === undefined) {
        const char = OMIT_EMULATED_FLAGS ? String.fromCharCode(codePoint) : UTF16EncodeCodePoint(codePoint);
        known[codePoint] = mayIgnoreFlag ? passesInAnyCase(char) : passes(char);
      }
      return known[codePoint];
    },
  };
}
