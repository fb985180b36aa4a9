export const lineStartsOf = (code: string): number[] => [
  0,
  ...Array.from(code.matchAll(/\r\n?|[\n\u2028\u2029]/g), (match) => match.index + match[0].length),
];

/** Returns a function from an offset in `code` to its line and column, which both start at 1. */
export function positionFinder(code: string): (offset: number) => { line: number; column: number } {
  let starts: number[] | undefined;
  return (offset) => {
    starts ??= lineStartsOf(code);
    let [low, high] = [0, starts.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (starts[middle] <= offset) low = middle + 1;
      else high = middle;
    }
    return { line: low, column: offset - starts[low - 1] + 1 };
  };
}

export function lineFinder(code: string): (offset: number) => number {
  const positionAt = positionFinder(code);
  return (offset) => positionAt(offset).line;
}
