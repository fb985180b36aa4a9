// What a file uses, whatever the targets, and how the files of a program add up. It is plain data, so it can be cached.
import { companionsOf, recordOf, withNeeds } from '../catalog';
import type { Gap } from './gaps';

/** Places are offsets in the file's text. */
export interface Need {
  id: string;
  offsets: number[];
  /** If set, the feature counts only when some file of the program has this among its `facts`. */
  when?: Fact;
}

export interface GapUse extends Gap {
  offsets: number[];
}

/**
 * Something that one file does, and that affects what names mean in other files. It is one of the constants below, or
 * the name of a built-in such as `Math` that has escaped to where the scan cannot follow it.
 */
export type Fact = string;

/** An iterator has escaped to where the scan cannot follow it. */
export const LOOSE_ITERATOR: Fact = 'Iterator.prototype';
/** A property is read by a name that is only known at run time. */
export const COMPUTED_MEMBER: Fact = '[member]';
/** A global is read by a name that is only known at run time. */
export const COMPUTED_GLOBAL: Fact = '[global]';

export interface Usage {
  needs: Need[];
  facts: Fact[];
  /** The facts that hold only if the page has other scripts, which can read this one's top-level variables. */
  sharedFacts: Fact[];
  gaps: GapUse[];
  /** The globals and statics that the file defines, as a polyfill does. */
  provides: string[];
}

/** The usage of a file that is made of these parts. */
export function combine(parts: Usage[]): Usage {
  return {
    needs: parts.flatMap(({ needs }) => needs),
    facts: [...factsOf(parts)],
    sharedFacts: parts.flatMap(({ sharedFacts }) => sharedFacts),
    gaps: parts.flatMap(({ gaps }) => gaps),
    provides: parts.flatMap(({ provides }) => provides),
  };
}

export function withOffsets(usage: Usage, change: (offsets: number[]) => number[]): Usage {
  const changed = <Entry extends { offsets: number[] }>(entry: Entry): Entry => ({
    ...entry,
    offsets: change(entry.offsets),
  });
  return { ...usage, needs: usage.needs.map(changed), gaps: usage.gaps.map(changed) };
}

const factsOf = (parts: Usage[]): Set<Fact> =>
  new Set(parts.flatMap(({ facts, sharedFacts }) => (parts.length > 1 ? [...facts, ...sharedFacts] : facts)));

const TYPED_ARRAYS = 'typed-array/constructor';

/** Returns a predicate for the needs that apply in a program made of these parts. */
export function needsThatCount(parts: Usage[]): (need: Need) => boolean {
  const facts = factsOf(parts);
  const isMet = ({ when }: Need): boolean => !when || facts.has(when);
  // Such a method shares its name with an array's or a map's, so it counts only if its constructor is used too.
  const isCompanion = ({ id }: Need): boolean => !!recordOf(id).comesWith && !id.startsWith('iterator/');
  const proven = parts.flatMap(({ needs }) => needs.filter((need) => isMet(need) && !isCompanion(need)));
  const present = new Set(withNeeds(proven.map(({ id }) => id)));
  return (need) => isMet(need) && (!isCompanion(need) || present.has(recordOf(need.id).comesWith!));
}

/** The features that the parts of one program use, taken together. */
export function featuresUsed(parts: Usage[]): Set<string> {
  const used = parts.flatMap(({ needs }) => needs).filter(needsThatCount(parts));
  const ids = used.map(({ id }) => id);
  // A typed array may be passed to code that treats it as any list, so all its methods are included.
  return new Set(ids.includes(TYPED_ARRAYS) ? [...ids, ...companionsOf(TYPED_ARRAYS)] : ids);
}

/**
 * Returns a predicate for the gaps that the program polyfills itself. Defining a global is assumed to define its
 * members too.
 */
export function gapsFilled(parts: Usage[]): (gap: Gap) => boolean {
  const provided = new Set(parts.flatMap(({ provides }) => provides));
  return ({ name }) => provided.has(name) || provided.has(name.split('.')[0]);
}
