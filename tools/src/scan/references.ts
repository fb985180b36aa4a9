// Finds the expressions that stand for a global or for one of its members, under whatever alias.
import { builtInGap } from '../gaps/gaps';
import { accessesOn, isAccess, isOverwritten, keyNodeOf } from '../syntax/accesses';
import type { Node } from '../syntax/tree';
import { webApiFor } from '../web-apis/table';
import { type Flow, flowsByName, type Mode } from './flow';
import type { Kinds } from './kinds';
import type { SourceFile } from './source-file';
import { vocabulary } from './vocabulary';

export const GLOBAL_OBJECT = 'globalThis';
const GLOBAL_OBJECT_NAMES = new Set([GLOBAL_OBJECT, 'window', 'self', 'global']);

export interface Reference {
  /** As the source spells it: `Map`, `Object.entries`, `Array.prototype.flat`, `window`. */
  name: string;
  /** Like `name`, except that all the names of the global object have the same path. */
  path: string;
  /** An identifier, a member, or a property of a pattern. */
  node: Node;
  /** The places where its value is used. If several references of one path share a place, only the first lists it. */
  ends: Node[];
  /** Whether it was matched by name alone, as a property of an object that the scan knows nothing about. */
  isGuess: boolean;
  /** The reference that it is a member of. */
  owner?: Reference;
}

export interface References {
  all: Reference[];
  /** The paths whose values other scripts of the page can read under another name. */
  shared: string[];
}

export const placeOf = ({ node }: Reference): Node => (isAccess(node) ? keyNodeOf(node) : node);

export const memberPath = (owner: string, key: string): string => (owner === GLOBAL_OBJECT ? key : `${owner}.${key}`);

const isKnownGlobal = (name: string): boolean =>
  vocabulary().globals.has(name) ||
  vocabulary().ownersOfGaps.has(name) ||
  GLOBAL_OBJECT_NAMES.has(name) ||
  !!builtInGap(name);

const hasMembersOfNote = (path: string): boolean => /^\w+(\.prototype)?$/.test(path);

class Tracer {
  private readonly found: Reference[] = [];
  private readonly traced = new Set<Node>();
  private readonly flowOf: (path: string) => Flow;

  constructor(
    private readonly file: SourceFile,
    mode: Mode
  ) {
    this.flowOf = flowsByName(file, mode);
    for (const node of file.variables.globalReads) if (isKnownGlobal(node.name)) this.trace(node.name, node, false);
  }

  /**
   * Wrappers pass the global object around under any name, so a global's name counts on any object that could be the
   * global one.
   */
  guess(kinds: Kinds): this {
    for (const [key, accesses] of this.file.accessesByKey) {
      // Many objects have a `self` or a `window` that means something else.
      if (!key || !isKnownGlobal(key) || (key !== GLOBAL_OBJECT && GLOBAL_OBJECT_NAMES.has(key))) continue;
      for (const access of accesses)
        if (!this.traced.has(access) && !kinds.ofReceiver(access)) this.trace(key, access, true);
    }
    return this;
  }

  result(): References {
    const paths = [...new Set(this.found.map(({ path }) => path))];
    return { all: this.found, shared: paths.filter((path) => this.flowOf(path).isShared) };
  }

  private trace(name: string, node: Node, isGuess: boolean, owner?: Reference): void {
    const path = GLOBAL_OBJECT_NAMES.has(name) ? GLOBAL_OBJECT : name;
    // An everyday word such as `origin` flows through most of a program, and there is no more to learn from that.
    const isFollowed =
      !isGuess ||
      !/^[a-z]+$/.test(path) ||
      vocabulary().globals.has(path) ||
      !!webApiFor(path) ||
      vocabulary().ownersOfGaps.has(path);
    const ends = isOverwritten(node) ? [] : isFollowed ? this.flowOf(path).endsOf(node) : [node];
    const reference = { name, path, node, ends, isGuess, owner };
    this.found.push(reference);
    this.traced.add(node);
    if (!hasMembersOfNote(path)) return;
    for (const access of ends.flatMap(accessesOn)) {
      const key = this.file.keyOf(access);
      if (key !== undefined && (path !== GLOBAL_OBJECT || isKnownGlobal(key)))
        this.trace(memberPath(path, key), access, isGuess, reference);
    }
  }
}

/** Every expression that may be a built-in. The scan uses these to include features. */
export const possibleReferences = (file: SourceFile, kinds: Kinds): References =>
  new Tracer(file, 'possible').guess(kinds).result();

/** Only the expressions that are certainly a built-in. The scan uses these for warnings. */
export const certainReferences = (file: SourceFile): Reference[] => new Tracer(file, 'certain').result().all;
