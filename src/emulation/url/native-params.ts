import type { Pair } from './form';
import type { AnyObject } from '../../types/internal';

// Repairs of a host's URLSearchParams, using only the methods that every version has.

export function pairsIn(params: AnyObject): Pair[] {
  const pairs: Pair[] = [];
  params.forEach((value: string, name: string) => pairs.push([name, value]));
  return pairs;
}

/** Replaces the contents of `params` with `pairs`. */
export function refill(params: AnyObject, pairs: Pair[]): void {
  for (const pair of pairsIn(params)) params.delete(pair[0]);
  for (const pair of pairs) params.append(pair[0], pair[1]);
}
