import { COMBINING_CLASSES, DECOMPOSITIONS } from './generated';

export interface Tables {
  combiningClass: Record<number, number | undefined>;
  canonical: Record<number, number[] | undefined>;
  compatible: Record<number, number[] | undefined>;
  /** Indexed by the first code point of a pair, and then by the second. */
  composed: Record<number, Record<number, number | undefined> | undefined>;
}

/** Reads the integers that scripts/build/unicode.ts packs: five bits a character, low ones first, the sign last of all bits. */
function reader(packed: string): { isDone(): boolean; next(): number } {
  let position = 0;
  return {
    isDone: () => position === packed.length,
    next() {
      let value = 0;
      let digit;
      let shift = 0;
      do {
        digit = packed.charCodeAt(position++) - 40;
        value |= (digit & 31) << shift;
        shift += 5;
      } while (digit > 31);
      return value & 1 ? ~(value >> 1) : value >> 1;
    },
  };
}

const COMPOSES = 0;
const COMPATIBILITY = 2;

export function unpackTables(): Tables {
  const tables: Tables = { combiningClass: {}, canonical: {}, compatible: {}, composed: {} };

  let input = reader(COMBINING_CLASSES);
  for (let codePoint = 0; !input.isDone();) tables.combiningClass[(codePoint += input.next())] = input.next();

  // Each part is stored as its difference from the same part of the mapping before.
  input = reader(DECOMPOSITIONS);
  const previous: number[] = [];
  for (let codePoint = 0; !input.isDone();) {
    codePoint += input.next();
    const header = input.next();
    const kind = header & 3;
    const parts = [];
    for (let index = 0; index < header >> 2; index++)
      parts[index] = previous[index] = (previous[index] || 0) + input.next();
    (kind === COMPATIBILITY ? tables.compatible : tables.canonical)[codePoint] = parts;
    if (kind === COMPOSES) (tables.composed[parts[0]] ||= {})[parts[1]] = codePoint;
  }
  return tables;
}
