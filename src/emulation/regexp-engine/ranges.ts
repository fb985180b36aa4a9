import type { Ranges } from './types';

const END = 0x110000;

/** How many of the bounds are at or below `codePoint`. */
function boundsUpTo(ranges: Ranges, codePoint: number): number {
  let low = 0;
  for (let high = ranges.length; low < high;) {
    const middle = (low + high) >> 1;
    if (ranges[middle] <= codePoint) low = middle + 1;
    else high = middle;
  }
  return low;
}

export const contains = (ranges: Ranges, codePoint: number): boolean => boundsUpTo(ranges, codePoint) % 2 === 1;

/** `ranges` may be in any order, and may overlap. Sorting them would overflow the small stack of MuJS. */
export function merge(ranges: number[]): Ranges {
  const merged: Ranges = [];
  for (let index = 0; index < ranges.length; index += 2) {
    const [start, end] = ranges.slice(index, index + 2);
    if (start >= end) continue;
    const first = boundsUpTo(merged, start - 1);
    const last = boundsUpTo(merged, end);
    merged.splice(first, last - first);
    // A bound that lies in an earlier range gives way to the bound of that range.
    if (last % 2 === 0) merged.splice(first, 0, end);
    if (first % 2 === 0) merged.splice(first, 0, start);
  }
  return merged;
}

export const complement = (ranges: Ranges): Ranges => merge([0].concat(ranges, END));

export const escapeUnit = (unit: number): string => '\\u' + (0x10000 + unit).toString(16).slice(1);

/** A class for an engine without the flag `u`. If the set goes beyond U+D7FF, the class has every code unit from there. */
export function toClass(ranges: Ranges): string {
  let members = '';
  for (let index = 0; index < ranges.length && ranges[index] < 0xd800; index += 2)
    members += escapeUnit(ranges[index]) + '-' + escapeUnit(Math.min(ranges[index + 1] - 1, 0xffff));
  return '[' + members + (ranges[ranges.length - 1] > 0xd800 ? '\\ud800-\\uffff]' : ']');
}
