/* eslint-disable @typescript-eslint/no-explicit-any -- built-ins take any value and check it at run time */

/** A value that the specification, rather than the type checker, vouches for. */
export type Unchecked = any;

export type AnyObject = Record<PropertyKey, Unchecked>;

export type Callable = (this: Unchecked, ...args: Unchecked[]) => Unchecked;

export type Constructor = new (...args: Unchecked[]) => Unchecked;

/** What the build reads from a feature's module. Its id is the module's path. */
export interface About {
  /** The edition of ECMAScript that brought the feature. */
  edition: number;
  /** Ids of the features that its `auto` entry installs first. */
  needs?: string[];
  /** For a feature too heavy for shared entry points: the module whose `feature` stands in for it in `detect()`. */
  standalone?: string;
}
