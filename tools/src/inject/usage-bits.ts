// What a set of scripts uses, as the bits of one number. Joining two sets then takes no longer for more scripts.
import { NO_USAGE, type Usage } from '../scan/usage';
import { memoize } from '../util/collections';
import type { Code } from './code';

const LISTS = ['needs', 'wants', 'traits', 'sharedTraits', 'namedGlobals', 'provides'] as const;

/** Some script of the set can load one whose URL is only known at run time. */
export const IS_OPEN = 1n;

export class UsageBits {
  private readonly atoms = new Map<string, { bit: bigint; list: (typeof LISTS)[number]; value: unknown }>();

  readonly of = memoize(({ usage, links }: Code): bigint => {
    let bits = links.isOpen ? IS_OPEN : 0n;
    for (const list of LISTS)
      for (const entry of usage[list]) {
        const value = typeof entry === 'string' ? entry : { ...entry, offsets: [] };
        const key = list + JSON.stringify(value);
        if (!this.atoms.has(key)) this.atoms.set(key, { bit: 2n << BigInt(this.atoms.size), list, value });
        bits |= this.atoms.get(key)!.bit;
      }
    return bits;
  });

  /** It has no offsets and no gaps. Equal bits give one object. */
  readonly toUsage = memoize((bits: bigint): Usage => {
    const atoms = [...this.atoms.values()].filter(({ bit }) => bits & bit);
    const lists = LISTS.map((name) => [name, atoms.filter(({ list }) => list === name).map(({ value }) => value)]);
    return { ...NO_USAGE, ...Object.fromEntries(lists) };
  });
}
