/* eslint-disable @typescript-eslint/no-explicit-any -- built-ins take any value and check it at run time */

/** A value that the specification, rather than the type checker, vouches for. */
export type Unchecked = any;

export type AnyObject = Record<PropertyKey, Unchecked>;

export type Callable = (this: Unchecked, ...args: Unchecked[]) => Unchecked;

export type Constructor = new (...args: Unchecked[]) => Unchecked;

/**
 * A dependency that a script made by the tools can do without, unless the program uses it itself. It is needed only by
 * the `auto` entry, or only for targets without ES2015.
 */
export interface OptionalNeed {
  id: string;
  only: 'when imported' | 'before ES2015';
}

/**
 * A feature's record. Its id is its module's path. The entry points, the docs' tables, the support data, the scanner
 * and the mapping from core-js are all derived from these.
 */
export interface About {
  /** The edition of ECMAScript that introduced it. A web feature has none. */
  edition?: number;
  /**
   * Raise this when the probe gets stricter. The first revision is 1. A device code or a recording that was made with an
   * earlier one no longer says that the feature works.
   */
  revision?: number;
  /** The web's features come from the host, and so differ between hosts of one engine. */
  isWeb?: boolean;
  /**
   * On this host, libraries would take the feature as a sign of a different host. There it is installed only when it is
   * imported by name, or used without a feature test.
   */
  marksHost?: 'node' | 'browser';
  /** The features that its `auto` entry installs first. */
  needs?: (string | OptionalNeed)[];
  /**
   * Ids of the features that someone who asks for this one by name expects with it. Its `auto` entry installs them too.
   * The scan does not add them, since it finds their uses itself.
   */
  entryLoads?: string[];
  /**
   * The parts of a large feature that a program can ask for separately. Each has those of the feature's `syntax` that
   * need it, the flag of src/host/assumptions.ts that leaves it out, the features that only it needs, and
   * the other features that cannot work without it. A use by name asks for the part that has no `syntax`, if there is one.
   */
  parts?: Record<string, { syntax: string[]; omittedBy?: string; needs?: string[]; keptWith?: string[] }>;
  /** A larger feature, or `id:part`, that does all that this one does. A script that has that leaves this one out. */
  coveredBy?: string;
  /** What a program needs to reach the fault that this repairs. Without that, a target that has the built-in is left alone. */
  reach?: {
    /** A call with at least this many arguments. */
    arguments?: number;
    /** This word, as a property or a string. */
    word?: string;
    /** One of these signs, by their names in tools/src/scan/rules/. */
    signs?: string[];
    /** An engine that lacks this feature has other faults too, which any use may reach. */
    onlyWith?: string;
    /** So has this engine. */
    exceptOn?: string;
  };
  /**
   * The names by which code uses it: a global, a static, or `Owner.prototype.method`. `Name()` means a call with
   * arguments that ES5 does not support. The first name is looked up in @mdn/browser-compat-data.
   */
  names: string[];
  /**
   * The syntax that needs this feature, and other signs, by their names in tools/src/scan/rules/. What the helpers of
   * compilers need besides is derived from their output.
   */
  syntax?: string[];
  /**
   * For a method of objects that only one other feature creates, that feature's id. The method is useless without it.
   */
  comesWith?: string;
  /** The modules of core-js that it stands for. */
  coreJs: string[];
  /**
   * For engines that were not recorded, the version in which a feature started to work is taken from its `coreJs`
   * modules. If their tests differ from its probe, this names the core-js module to use, and says why. Its date never
   * overrules a recording. `byName` is an entry of @mdn/browser-compat-data whose dates count instead for some engines.
   */
  datedBy?: { module: string; reason: string; byName?: { name: string; engines: string[] } };
  /** The engines in which its probe finds a fault that came and went between two recordings. core-js dates the fix. */
  regressedIn?: string[];
  /**
   * The export of src/install/trials.ts that its install must not break. It is needed if the probe is not an ordinary
   * use.
   */
  trial?: string;
  /**
   * The properties that its install may add or replace, if there are others than its first name. `*` matches any part
   * of a key, `(a|b)` either alternative, `@name` a well-known symbol, and `__proto__` an object's prototype. A test
   * checks this on every engine.
   */
  changes?: string[];
  /** What its `auto` entry declares globally, where no `lib` of TypeScript has its first name. See globals.ts. */
  declares?: string;
  /**
   * For a feature that is too large for the shared entry points, the module that represents it in `detect()`, with an
   * export such as `stringNormalizeFeature`.
   */
  standalone?: string;
}

/** What the build derives from a feature's module. dist/features.json lists these for the tools. */
export interface FeatureRecord extends Omit<
  About,
  'needs' | 'datedBy' | 'regressedIn' | 'trial' | 'changes' | 'declares'
> {
  id: string;
  /** The ids of all its dependencies, the optional ones included. */
  needs: string[];
  optionalNeeds?: OptionalNeed[];
  /** What the module exports for users. */
  ponyfills: string[];
  /** Its name in `esfill/pony/instance/`, if it is a method that is read through that. */
  method?: string;
  /** Whether it is a static that subclasses inherit, and so has an entry in `esfill/pony/instance/static/`. */
  isInherited?: boolean;
}
