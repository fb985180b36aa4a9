// The matcher is many times slower than the engine. So a native regular expression skips to the places where a match
// may start. It describes only the first few terms, and has no loop over a group, which engines run with limits.
import { NativeRegExp } from '../regexp/support';
import { execUnseen } from './legacy-statics';
import { isAssertion, isLookaround, isLookbehind, isNegative } from './parser';
import type { Pattern, Term } from './types';
import { ASSUME_ES2015, OMIT_EMULATED_FLAGS } from '../../host/assumptions';
import { attempt } from '../../host/attempt';

const MOST_TERMS = 8;

/** A longer run counts as a candidate whatever follows it, so that no place costs more than this to reject. */
const LONGEST_RUN = 32;

/** Matches wherever `terms` do, and perhaps elsewhere. */
function beginningOf(terms: Term[], budget: number): string {
  const [term] = terms;
  if (!term || !budget) return '';
  const { set, min, max, alternatives } = term;
  const rest = terms.slice(1, budget);
  if (isLookaround(term)) return beginningOf(rest, budget);
  // Under `i` and `u`, the matcher may know more word characters than the engine.
  if (isAssertion(term)) return (term.token.length === 1 ? term.token : '') + beginningOf(rest, budget - 1);
  if (alternatives && min) {
    const tail = max === 1 && alternatives.length === 1 ? rest : [];
    return '(?:' + alternatives.map((each) => beginningOf(each.concat(tail), budget)).join('|') + ')';
  }
  if (!set?.atom) return '';
  const most = !OMIT_EMULATED_FLAGS && set.isLoose ? 2 * max : max;
  const run = set.atom + '{' + Math.min(min, LONGEST_RUN) + ',' + Math.min(most, LONGEST_RUN) + '}?';
  const whole = run + beginningOf(rest, budget - 1);
  return most > LONGEST_RUN ? '(?:' + whole + '|' + set.atom + '{' + LONGEST_RUN + '})' : whole;
}

/** Matches the last character of what one alternative of a lookbehind matches, if that is known. */
function lastCharacterOf(terms: Term[]): string | undefined {
  const last = terms[terms.length - 1];
  if (last?.token === '^') return '[\\n\\r\\u2028\\u2029]';
  return last?.min ? last.set?.atom : undefined;
}

/** Matches the character before any match, if a leading lookbehind says what that can be. */
function characterBefore({ alternatives }: Term): string {
  const [first] = alternatives![0];
  if (alternatives!.length > 1 || !first || !isLookbehind(first)) return '';
  const isOneCharacter = (terms: Term[]): boolean =>
    terms.length === 1 && terms[0].min === 1 && !!terms[0].set && !terms[0].set.isLoose;
  const atoms = first.alternatives!.map(
    (terms) => (!isNegative(first) || isOneCharacter(terms)) && lastCharacterOf(terms)
  );
  if (!atoms.every(Boolean)) return '';
  return isNegative(first) ? '(?!' + atoms.join('|') + ')[\\s\\S]' : '(?:' + atoms.join('|') + ')';
}

/** Returns a function that finds the first candidate after `start`, where the next character begins at `next`. It gives -1 if there is none. */
export function candidateFinder(
  { root }: Pattern,
  nativeFlags: string
): (text: string, start: number, next: number) => number {
  const before = characterBefore(root);
  let finder = attempt(
    () => new NativeRegExp(before + '(?=' + beginningOf([root], MOST_TERMS) + ')', nativeFlags + 'g')
  );
  return (text, start, next) => {
    if (!finder) return next;
    finder.lastIndex = before ? start : next;
    try {
      const match = execUnseen(finder, text);
      if (!match) return -1;
      const found = match.index + match[0].length;
      // On MuJS `lastIndex` counts bytes, so after a character beyond ASCII the search starts too early.
      if (ASSUME_ES2015 || found > start) return found;
    } catch {
      // Small engines have limits of their own.
    }
    // From now on, the matcher tries every position.
    finder = undefined;
    return next;
  };
}
