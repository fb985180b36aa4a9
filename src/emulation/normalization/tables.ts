import { reader } from '../packed-integers';
import { COMBINING_CLASSES, DECOMPOSITIONS } from './generated';

export interface Tables {
  combiningClass: Record<number, number | undefined>;
  canonical: Record<number, number[] | undefined>;
  compatible: Record<number, number[] | undefined>;
  /** Indexed by the first code point of a pair, and then by the second. */
  composed: Record<number, Record<number, number | undefined> | undefined>;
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
