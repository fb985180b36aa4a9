// A backtracking matcher. Its choices are kept in an array and not on the call stack, so no text is too long for it.
import { hasFlag } from '../regexp/create';
import { isLookaround, isLookbehind, isNegative } from './parser';
import { escapeUnit } from './ranges';
import type { Captures, CharSet, Pattern, Term } from './types';
import { OMIT_EMULATED_FLAGS } from '../../host/assumptions';
import { CodePointAt, codePointSize, UTF16EncodeCodePoint } from '../../operations/strings';

/** Does one piece of the match, and returns the next step. It returns false to backtrack. */
type Step = () => Step | false;

/** 1 is forwards. Inside a lookbehind it is -1. */
type Direction = number;

const MATCHED: Step = () => false;

/**
 * Returns a function that matches at exactly one position.
 * https://tc39.es/ecma262/#sec-compilepattern
 */
export function CompilePattern({ root, flags, setOf }: Pattern): (text: string, start: number) => Captures | false {
  const isUnicode = !OMIT_EMULATED_FLAGS && hasFlag(flags, 'u');
  /** The captures, and then the counters and positions of the loops. */
  const registers: number[] = [];
  /** Pairs: a step with the position at which to try it, or a register with the value to give back to it. */
  const trail: (Step | number)[] = [];
  let text = '';
  let position = 0;

  const newRegister = (): number => registers.push(-1) - 1;

  function write(register: number, value: number): void {
    if (registers[register] !== value) trail.push(register, registers[register]);
    registers[register] = value;
  }

  function tryFirst(first: Step, second: Step): Step {
    trail.push(second, position);
    return first;
  }

  /** Undoes the trail down to its last choice, but not below `base`, and returns that choice. */
  function backtrack(base: number): Step | false {
    while (trail.length > base) {
      const value = trail.pop() as number;
      const target = trail.pop()!;
      if (typeof target !== 'number') {
        position = value;
        return target;
      }
      registers[target] = value;
    }
    return false;
  }

  /** Leaves the trail and the registers as they were. Returns the captures that it had when it matched. */
  function run(first: Step): Captures | false {
    const base = trail.length;
    let step: Step | false = first;
    while (step && step !== MATCHED) step = step() || backtrack(base);
    const captures = step && registers.slice(0, 2 * root.endOfGroups);
    while (backtrack(base));
    return captures;
  }

  const codePointAt = (index: number): number => (isUnicode ? CodePointAt(text, index) : text.charCodeAt(index));

  /** How many code units the character on this side of the position takes. */
  const sizeOfNext = (direction: Direction): number =>
    isUnicode ? codePointSize(text, direction > 0 ? position : position - 2) : 1;

  function consume(set: CharSet, direction: Direction): boolean {
    const end = position + direction * sizeOfNext(direction);
    if (end < 0 || end > text.length || !set.has(codePointAt(direction > 0 ? position : end))) return false;
    position = end;
    return true;
  }

  /** A greedy run of one set needs only one choice on the trail, which gives back a character at a time. */
  function compileRun({ set, min, max }: Term, direction: Direction, next: Step): Step {
    const shortest = newRegister();
    const goOn = (): Step => (position === registers[shortest] ? next : tryFirst(next, giveBack));
    function giveBack(): Step {
      position -= direction * sizeOfNext(-direction);
      return goOn();
    }
    return () => {
      let count = 0;
      for (; count < min; count++) if (!consume(set!, direction)) return false;
      if (min === max) return next;
      write(shortest, position);
      while (count < max && consume(set!, direction)) count++;
      return goOn();
    };
  }

  /** https://tc39.es/ecma262/#sec-runtime-semantics-repeatmatcher-abstract-operation */
  function compileLoop(term: Term, direction: Direction, next: Step): Step {
    const { min, max, isLazy, firstGroup, endOfGroups } = term;
    const count = newRegister();
    const startOfTurn = newRegister();
    const body = compileAtom(term, direction, () => {
      const isOptional = registers[count] >= min;
      if (isOptional && position === registers[startOfTurn]) return false;
      // An open-ended loop stops counting at its minimum, which keeps the trail short.
      if (!isOptional || max < Infinity) write(count, registers[count] + 1);
      return decide();
    });
    function turn(): Step {
      write(startOfTurn, position);
      for (let register = 2 * firstGroup; register < 2 * endOfGroups; register++) write(register, -1);
      return body;
    }
    function decide(): Step {
      if (registers[count] < min) return turn;
      if (registers[count] >= max) return next;
      return isLazy ? tryFirst(next, turn) : tryFirst(turn, next);
    }
    return () => {
      write(count, 0);
      return decide();
    };
  }

  function compileLookaround(term: Term, next: Step): Step {
    const body = compileAlternatives(term, isLookbehind(term) ? -1 : 1, MATCHED);
    const mustMatch = !isNegative(term);
    return () => {
      const start = position;
      const captures = run(body);
      position = start;
      if (!captures === mustMatch) return false;
      for (let register = 2 * term.firstGroup; captures && register < 2 * term.endOfGroups; register++)
        write(register, captures[register]);
      return next;
    };
  }

  function compileCapture(term: Term, direction: Direction, next: Step): Step {
    const save = (register: number, then: Step): Step => {
      return () => {
        write(register, position);
        return then;
      };
    };
    const entry = 2 * term.firstGroup + (direction > 0 ? 0 : 1);
    return save(entry, compileAlternatives(term, direction, save(entry + direction, next)));
  }

  function isSameCharacter(one: number, other: number): boolean {
    if (one === other || !hasFlag(flags, 'i')) return one === other;
    return setOf(isUnicode && one > 0xffff ? UTF16EncodeCodePoint(one) : escapeUnit(one)).has(other);
  }

  /** https://tc39.es/ecma262/#sec-backreference-matcher */
  function compileBackreference(group: number, direction: Direction, next: Step): Step {
    return () => {
      const start = registers[2 * group];
      const length = registers[2 * group + 1] - start;
      if (start < 0 || length < 0) return next;
      const copy = direction > 0 ? position : position - length;
      if (copy < 0 || copy + length > text.length) return false;
      for (let offset = 0; offset < length; offset += isUnicode ? codePointSize(text, start + offset) : 1)
        if (!isSameCharacter(codePointAt(start + offset), codePointAt(copy + offset))) return false;
      position += direction * length;
      return !(isUnicode && codePointSize(text, position - 1) === 2) && next;
    };
  }

  function compileLineEdge(offset: number, next: Step): Step {
    const lineBreaks = hasFlag(flags, 'm') ? '\n\r\u2028\u2029' : '';
    return () => {
      const char = text.charAt(position + offset);
      return (!char || lineBreaks.indexOf(char) >= 0) && next;
    };
  }

  function compileWordEdge(isWanted: boolean, next: Step): Step {
    const word = setOf('\\w');
    const isWord = (index: number): boolean => index >= 0 && index < text.length && word.has(text.charCodeAt(index));
    return () => (isWord(position - 1) !== isWord(position)) === isWanted && next;
  }

  /** Compiles a term without its quantifier. */
  function compileAtom(term: Term, direction: Direction, next: Step): Step {
    const { token, set } = term;
    if (set) return () => consume(set, direction) && next;
    if (isLookaround(term)) return compileLookaround(term, next);
    if (token === '(') return compileCapture(term, direction, next);
    if (token === '(?:') return compileAlternatives(term, direction, next);
    if (token === '^' || token === '$') return compileLineEdge(token === '^' ? -1 : 0, next);
    if (token === '\\b' || token === '\\B') return compileWordEdge(token === '\\b', next);
    return compileBackreference(+token.slice(1), direction, next);
  }

  function compileTerm(term: Term, direction: Direction, next: Step): Step {
    if (term.min === 1 && term.max === 1) return compileAtom(term, direction, next);
    return (term.set && !term.isLazy ? compileRun : compileLoop)(term, direction, next);
  }

  function compileAlternatives({ alternatives }: Term, direction: Direction, next: Step): Step {
    const prepend = (rest: Step, term: Term): Step => compileTerm(term, direction, rest);
    // MuJS cannot reduce a list of one without an initial value.
    return alternatives!.reduceRight<Step | false>((second, terms) => {
      const first = direction > 0 ? terms.reduceRight(prepend, next) : terms.reduce(prepend, next);
      return second ? () => tryFirst(first, second) : first;
    }, false) as Step;
  }

  while (registers.length < 2 * root.endOfGroups) newRegister();
  const first = compileAtom(root, 1, MATCHED);
  return (input, start) => {
    text = input;
    position = start;
    const captures = run(first);
    // A cached pattern must not keep a long text alive.
    text = '';
    return captures;
  };
}
