/** The counterpart of `reader` in src/emulation/packed-integers.ts. */
export function pack(integers: number[]): string {
  let packed = '';
  for (const integer of integers) {
    let rest = integer < 0 ? (~integer << 1) | 1 : integer << 1;
    do {
      packed += String.fromCharCode(40 + (rest & 31) + (rest > 31 ? 32 : 0));
      rest >>= 5;
    } while (rest);
  }
  return packed;
}

/** Each integer's difference from the one before, which is small in a sorted list. */
export const differences = (integers: number[]): number[] =>
  integers.map((integer, index) => integer - (integers[index - 1] ?? 0));
