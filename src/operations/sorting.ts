import { ToString } from './conversion';
import { CreateDataPropertyOrThrow, hasProxies } from './objects';
import { requireCallable } from './testing';
import type { AnyObject, Unchecked } from '../types/internal';

type Compare = (a: Unchecked, b: Unchecked) => number;

/** Below this length, insertion beats merging. */
const RUN_LENGTH = 6;

function insertionSort(items: unknown[], start: number, end: number, compare: Compare): void {
  for (let next = start + 1; next < end; next++) {
    const item = items[next];
    let index = next;
    for (; index > start && compare(items[index - 1], item) > 0; index--) items[index] = items[index - 1];
    items[index] = item;
  }
}

/** Sorts a range into `target`. Both lists start with the same items there, and swap roles at each level. */
function mergeSort(target: unknown[], scratch: unknown[], start: number, end: number, compare: Compare): void {
  if (end - start <= RUN_LENGTH) return insertionSort(target, start, end, compare);
  const middle = (start + end) >>> 1;
  mergeSort(scratch, target, start, middle, compare);
  mergeSort(scratch, target, middle, end, compare);

  let left = start;
  let right = middle;
  let index = start;
  while (left < middle && right < end) {
    target[index++] = compare(scratch[left], scratch[right]) > 0 ? scratch[right++] : scratch[left++];
  }
  while (left < middle) target[index++] = scratch[left++];
  while (right < end) target[index++] = scratch[right++];
}

export function stableSort(items: unknown[], compare: Compare): unknown[] {
  // A short list needs no copy, and `concat` may be a wrapper.
  mergeSort(items, items.length > RUN_LENGTH ? items.concat() : items, 0, items.length, compare);
  return items;
}

function compareAsStrings(a: unknown, b: unknown): number {
  return ToString(a) > ToString(b) ? 1 : 0;
}

export function checkComparator(compare: unknown, method: string): void {
  if (compare !== undefined) requireCallable(compare, method, 'the comparator');
}

/** https://tc39.es/ecma262/#sec-sortindexedproperties */
export function SortIndexedProperties(
  list: AnyObject,
  length: number,
  compare: Compare | undefined,
  skipHoles: boolean
): unknown[] {
  // Existing elements can be assigned without an `in` check, which is slow on old V8.
  const items: unknown[] = [0, 0, 0, 0, 0, 0];
  let defined = 0;
  let undefinedCount = 0;
  for (let index = 0; index < length; index++) {
    // Checking `in` only for undefined values is observable only through a proxy.
    if (hasProxies && skipHoles && !(index in list)) continue;
    const item = list[index];
    if (item === undefined) {
      if (hasProxies || !skipHoles || index in list) undefinedCount++;
    } else if (defined < items.length) items[defined++] = item;
    else CreateDataPropertyOrThrow(items, defined++, item);
  }
  while (items.length > defined) items.pop();
  stableSort(items, compare || compareAsStrings);
  while (undefinedCount--) CreateDataPropertyOrThrow(items, defined++, undefined);
  return items;
}
