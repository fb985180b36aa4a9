// What a file uses, whatever the targets. It is plain data, so it can be cached.
import type { GapUse } from '../gaps/gaps';

/** What has to hold for a use to count. */
export interface NeedConditions {
  /** Some file of the program has this among its `traits`. */
  when?: Trait;
  /** Some target has no built-in of this name. */
  unlessPresent?: string;
  /** Some target lacks this syntax, so a compiler will put its helpers in the place of it. */
  ifCompiled?: string;
  /** The use cannot reach the fault that the feature repairs, so it counts only where more than that is wrong. */
  isOutOfReach?: boolean;
}

/** Places are offsets in the file's text. */
export interface Need extends NeedConditions {
  id: string;
  /** The one part of the feature that the use needs, by its name in the record. */
  part?: string;
  /** Whether only a name matched, or a value that the scan cannot see may need the feature. */
  isGuess?: boolean;
  /** Whether the use is a regular expression literal, which needs the feature only if a compiler makes a call of it. */
  isOfLiteral?: boolean;
  offsets: number[];
}

/** A possible use of a gap, for which the program has no fallback. It is the reason to include a polyfill for that gap. */
export interface Want {
  name: string;
  /** Some file of the program has this among its `traits`. */
  when?: Trait;
  isGuess?: boolean;
  offsets: number[];
}

/** A place where a file starts a worker or a worklet. */
export interface WorkerStart {
  kind: 'worker' | 'service worker';
  /** The URLs that the expression has. It is empty if the URL is only known at run time. */
  urls: string[];
  /** Whether the worker's code is a blob or a string, and so no file. */
  isText: boolean;
  offsets: number[];
}

/**
 * Something that one file does and that affects what names mean in other files: one of the values below, or the name of
 * a built-in such as `Math` that has escaped to where the scan cannot follow it.
 */
export type Trait = string;

/** An iterator has escaped to where the scan cannot follow it. */
export const LOOSE_ITERATOR: Trait = 'Iterator.prototype';
/** A URL object has escaped in the same way. */
export const LOOSE_URL: Trait = 'URL.prototype';
/** A property is read by a name that is only known at run time. */
export const COMPUTED_MEMBER: Trait = '[member]';
/** A global is read by a name that is only known at run time. */
export const COMPUTED_GLOBAL: Trait = '[global]';
/** A function has the name of a built-in method, such as `join`, whose result the scan would otherwise know. */
export const OWN_NAMESAKE: Trait = '[namesake]';
/** The program has files that the scan does not see, as when Babel compiles one file at a time. */
export const UNSEEN_FILES: Trait = '[unseen]';

/** `RegExp` gets a pattern that the scan cannot work out, and that any string of the program may be a part of. */
export const UNKNOWN_PATTERN: Trait = '[pattern]';
/** The same holds for its flags. */
export const UNKNOWN_FLAGS: Trait = '[flags]';
/** The program gets objects from code that the scan does not see: a package, or one of a few functions of the host. */
export const FOREIGN_OBJECTS: Trait = '[foreign]';
/** The program uses Node's Buffer, which is a typed array. */
export const NODE_BUFFERS: Trait = '[buffer]';
/** The program may resolve one URL against another. */
export const RELATIVE_URL: Trait = '[base]';
/** The program makes a signal, and has no fallback for an engine without AbortController. */
export const UNTESTED_ABORT: Trait = '[abort]';
/** The program names WeakMap or WeakSet. */
export const WEAK_COLLECTION: Trait = '[weak]';

/** The file is written for a worklet, whose global object has no `self`. */
export const IN_WORKLET: Trait = '[worklet]';

/** The program is known to run in a worker, which has no DOM. */
export const IN_WORKER: Trait = '[worker]';

/** The program names something that makes instances of this web interface. */
export const instanceTrait = (type: string): Trait => `${type}[instance]`;
/** A static of this built-in is read by a name that is only known at run time. */
export const computedStaticOf = (builtIn: string): Trait => `${builtIn}[static]`;
/** The program has this word as a property or a string. */
export const wordTrait = (word: string): Trait => `"${word}"`;
/** The program may read the built-in member of this name. */
export const memberTrait = (name: string): Trait => `.${name}`;
/** The program calls a property of this name. */
export const calledTrait = (name: string): Trait => `${name}(_)`;
/** The program has a URL with a scheme of its own. */
export const CUSTOM_SCHEME: Trait = '[scheme]';

export interface Usage {
  needs: Need[];
  traits: Trait[];
  /** The traits that hold only if the page has other scripts, which can read this one's top-level variables. */
  sharedTraits: Trait[];
  /** The built-ins whose names it has as strings. They escape if any file reads a global by a computed name. */
  namedGlobals: string[];
  gaps: GapUse[];
  wants: Want[];
  /** The globals and statics that the file defines, as a polyfill does. */
  provides: string[];
  workers: WorkerStart[];
  /** Whether every engine that can parse the file can also parse a script in ES2015. */
  isModern: boolean;
}

export const NO_USAGE: Usage = {
  needs: [],
  traits: [],
  sharedTraits: [],
  namedGlobals: [],
  gaps: [],
  wants: [],
  provides: [],
  workers: [],
  isModern: false,
};

/** Stands for the rest of a program of which the scan sees one file. */
export const OTHER_FILES: Usage = { ...NO_USAGE, traits: [UNSEEN_FILES] };

export const asWorker = (usages: Usage[]): Usage[] =>
  usages.map((usage) => ({ ...usage, traits: [...usage.traits, IN_WORKER] }));

/** The usage of a file that is made of these parts. */
export function combine(parts: Usage[]): Usage {
  return {
    needs: parts.flatMap(({ needs }) => needs),
    traits: [...traitsOf(parts)],
    sharedTraits: parts.flatMap(({ sharedTraits }) => sharedTraits),
    namedGlobals: parts.flatMap(({ namedGlobals }) => namedGlobals),
    gaps: parts.flatMap(({ gaps }) => gaps),
    wants: parts.flatMap(({ wants }) => wants),
    provides: parts.flatMap(({ provides }) => provides),
    workers: parts.flatMap(({ workers }) => workers),
    isModern: areModern(parts),
  };
}

export const areModern = (parts: Usage[]): boolean => parts.length > 0 && parts.every(({ isModern }) => isModern);

export function withOffsets(usage: Usage, change: (offsets: number[]) => number[]): Usage {
  const changed = <Entry extends { offsets: number[] }>(entry: Entry): Entry => ({
    ...entry,
    offsets: change(entry.offsets),
  });
  return {
    ...usage,
    needs: usage.needs.map(changed),
    gaps: usage.gaps.map(changed),
    wants: usage.wants.map(changed),
    workers: usage.workers.map(changed),
  };
}

export function traitsOf(parts: Usage[]): Set<Trait> {
  const known = new Set(
    parts.flatMap(({ traits, sharedTraits }) => (parts.length > 1 ? [...traits, ...sharedTraits] : traits))
  );
  if (known.has(COMPUTED_GLOBAL)) for (const name of parts.flatMap(({ namedGlobals }) => namedGlobals)) known.add(name);
  return known;
}
