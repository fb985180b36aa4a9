/** The characters that one atom of a regular expression matches, such as `a`, `\d` or `[^,]`. */
export interface CharSet {
  has(codePoint: number): boolean;
  /** An atom that the engine can run, and that matches all of the set. It is absent if there is no such atom. */
  atom?: string;
  /** Whether `atom` matches more than the set, and takes a surrogate pair for two characters. */
  isLoose?: boolean;
}

/** Reads an atom, and throws a SyntaxError if it is invalid. */
export type SetReader = (atom: string, flags: string) => CharSet;

/** The code points at which a set starts and stops, by turns and in ascending order. */
export type Ranges = number[];

/** What may be emulated. The engine's own syntax can always be used together with these. */
export interface Abilities {
  lookbehind?: boolean;
  indices?: boolean;
  /** This gives the flag `u`, and `\p{}` if it has the tables. */
  readUnicodeSet?: SetReader;
}

/** A character set, a group, a backreference or an assertion, with its quantifier. */
export interface Term {
  /** Its text in the pattern. For a group, that is only the opening, such as `(?:`. */
  token: string;
  min: number;
  max: number;
  isLazy: boolean;
  set?: CharSet;
  alternatives?: Term[][];
  /** The numbers of the capturing groups that it is or contains. The end is not one of them. */
  firstGroup: number;
  endOfGroups: number;
}

/** A parsed regular expression. Its root is group 0. */
export interface Pattern {
  root: Term;
  flags: string;
  setOf(atom: string): CharSet;
}

/** The start and the end of each group, by turns. Both are -1 for a group that took no part. */
export type Captures = number[];
