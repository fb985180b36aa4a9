/* eslint-disable @typescript-eslint/no-explicit-any -- built-ins take any value and check it at run time */

/** A value that the specification, rather than the type checker, vouches for. */
export type Unchecked = any;

export type AnyObject = Record<PropertyKey, Unchecked>;

export type Callable = (this: Unchecked, ...args: Unchecked[]) => Unchecked;

export type Constructor = new (...args: Unchecked[]) => Unchecked;

/**
 * A feature's record. Its id is its module's path. The entry points, the docs' tables, the support data, the scanner
 * and the mapping from core-js are all derived from these.
 */
export interface About {
  /** The edition of ECMAScript that brought it. A feature of the web has none. */
  edition?: number;
  /** The web's features come from the host, and so differ between hosts of one engine. */
  isWeb?: boolean;
  /** On this host, libraries would take it for a sign of another. There it comes only by name, or for a use with no guard. */
  marksHost?: 'node' | 'browser';
  /** Ids of the features that its `auto` entry installs first. */
  needs?: string[];
  /**
   * The names by which code uses it: a global, a static, or `Owner.prototype.method`. `Name()` is a call with
   * arguments that ES5 does not know. The first is looked up in @mdn/browser-compat-data.
   */
  names: string[];
  /** The syntax that needs it once a compiler has lowered that, as tools/src/scan/syntax.ts names it. */
  syntax?: string[];
  /** For a method of objects that come from that feature alone: it is of use only beside that one. */
  comesWith?: string;
  /** The modules of core-js that it stands for. */
  coreJs: string[];
  /**
   * For engines that were not recorded, the support data takes the version from which a feature works from its `coreJs`
   * modules. Where their tests differ from its probe, this names another module of core-js to go by, and says why.
   */
  datedBy?: { module: string; reason: string };
  /** The export of src/install/trials.ts that its install must not break, where its probe is no ordinary use. */
  trial?: string;
  /**
   * The properties that its install may add or replace, where that is not just its first name. `*` stands for any part of
   * a key, `(a|b)` for either, `@name` for a well-known symbol and `__proto__` for an object's prototype. A test holds every engine to this.
   */
  changes?: string[];
  /** What its `auto` entry declares globally, where no `lib` of TypeScript has its first name. See globals.ts. */
  declares?: string;
  /** For a feature too heavy for shared entry points: the module whose `feature` stands in for it in `detect()`. */
  standalone?: string;
}
