import type { Pair } from './form';
import type { AnyObject } from '../../types/internal';

// Repairs of a host's URLSearchParams, through the methods that all have.

export function pairsIn(params: AnyObject): Pair[] {
  const pairs: Pair[] = [];
  params.forEach((value: string, name: string) => pairs.push([name, value]));
  return pairs;
}

/** Puts `pairs` in the place of what `params` has. */
export function refill(params: AnyObject, pairs: Pair[]): void {
  for (const pair of pairsIn(params)) params.delete(pair[0]);
  for (const pair of pairs) params.append(pair[0], pair[1]);
}
