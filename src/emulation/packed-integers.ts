export interface IntegerReader {
  isDone(): boolean;
  next(): number;
}

/** Reads the integers that scripts/build/unicode/pack.ts packs: five bits a character, low ones first, the sign last of all bits. */
export function reader(packed: string): IntegerReader {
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
