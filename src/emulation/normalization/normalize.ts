import { type Tables, unpackTables } from './tables';
import { stableSort } from '../../operations/sorting';
import { CodePointAt, codePointSize, UTF16EncodeCodePoint } from '../../operations/strings';

// Unicode Standard Annex #15. Hangul syllables follow a formula, and are in no table.

const FIRST_SYLLABLE = 0xac00;
const FIRST_LEAD = 0x1100;
const FIRST_VOWEL = 0x1161;
/** The code point before the first trailing consonant. It stands for a syllable without one. */
const NO_TRAIL = 0x11a7;
const LEADS = 19;
const VOWELS = 21;
const TRAILS = 28;

let tables: Tables;

function isWithin(value: number, first: number, count: number): boolean {
  return value >= first && value < first + count;
}

function isSyllable(codePoint: number): boolean {
  return isWithin(codePoint, FIRST_SYLLABLE, LEADS * VOWELS * TRAILS);
}

function combiningClassOf(codePoint: number): number {
  return tables.combiningClass[codePoint] || 0;
}

function decompose(codePoint: number, isCompatibility: boolean, output: number[]): void {
  const parts = tables.canonical[codePoint] || (isCompatibility && tables.compatible[codePoint]);
  if (parts) {
    for (const part of parts) decompose(part, isCompatibility, output);
  } else if (isSyllable(codePoint)) {
    const index = codePoint - FIRST_SYLLABLE;
    output.push(
      FIRST_LEAD + Math.floor(index / (VOWELS * TRAILS)),
      FIRST_VOWEL + (Math.floor(index / TRAILS) % VOWELS)
    );
    if (index % TRAILS) output.push(NO_TRAIL + (index % TRAILS));
  } else {
    output.push(codePoint);
  }
}

function orderMarks(codePoints: number[]): void {
  for (let start = 0, end; start < codePoints.length; start = end + 1) {
    for (end = start; combiningClassOf(codePoints[end]);) end++;
    if (end - start < 2) continue;
    const marks = stableSort(codePoints.slice(start, end), (a, b) => combiningClassOf(a) - combiningClassOf(b));
    for (let index = start; index < end; index++) codePoints[index] = marks[index - start] as number;
  }
}

function composePair(first: number, second: number): number | undefined {
  if (isWithin(first, FIRST_LEAD, LEADS) && isWithin(second, FIRST_VOWEL, VOWELS)) {
    return FIRST_SYLLABLE + ((first - FIRST_LEAD) * VOWELS + second - FIRST_VOWEL) * TRAILS;
  }
  if (isSyllable(first) && (first - FIRST_SYLLABLE) % TRAILS === 0 && isWithin(second, NO_TRAIL + 1, TRAILS - 1))
    return first + second - NO_TRAIL;
  return tables.composed[first]?.[second];
}

function compose(codePoints: number[]): number[] {
  const output: number[] = [];
  let starter = -1;
  for (const codePoint of codePoints) {
    const last = output.length - 1;
    const combiningClass = combiningClassOf(codePoint);
    const isReachable = starter >= 0 && (starter === last || combiningClassOf(output[last]) < combiningClass);
    const composite = isReachable && composePair(output[starter], codePoint);
    if (composite) {
      output[starter] = composite;
    } else {
      if (!combiningClass) starter = last + 1;
      output.push(codePoint);
    }
  }
  return output;
}

export function normalizeText(text: string, isCompatibility: boolean, isComposed: boolean): string {
  tables ||= unpackTables();
  const codePoints: number[] = [];
  for (let index = 0; index < text.length; index += codePointSize(text, index))
    decompose(CodePointAt(text, index), isCompatibility, codePoints);
  orderMarks(codePoints);
  return (isComposed ? compose(codePoints) : codePoints).map(UTF16EncodeCodePoint).join('');
}
