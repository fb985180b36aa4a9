import type { Ranges } from './types';

const END = 0x110000;

export function contains(ranges: Ranges, codePoint: number): boolean {
  let low = 0;
  for (let high = ranges.length; low < high;) {
    const middle = (low + high) >> 1;
    if (ranges[middle] <= codePoint) low = middle + 1;
    else high = middle;
  }
  return low % 2 === 1;
}

/** `ranges` may be in any order, and may overlap. */
export function merge(ranges: number[]): Ranges {
  const pairs = [];
  for (let index = 0; index < ranges.length; index += 2) pairs.push(ranges.slice(index, index + 2));
  const merged: Ranges = [];
  for (const [start, end] of pairs.sort((one, other) => one[0] - other[0])) {
    const last = merged.length - 1;
    if (start <= merged[last]) merged[last] = Math.max(merged[last], end);
    else if (start < end) merged.push(start, end);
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
