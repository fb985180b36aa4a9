// Finds the code that runs while a file starts. A polyfill that is installed later comes too late for it.
import { type GapUse, ownerOf } from '../gaps/gaps';
import { callOf } from '../syntax/calls';
import { enclosingFunction, type FunctionNode, type Node, parentOf } from '../syntax/tree';
import type { SourceFile } from './source-file';

/** How many calls up from a use the top level is looked for. */
const MAX_CALLERS = 4;

export class StartUp {
  private readonly times = new Map<FunctionNode, number>();
  /** By a name that the file provides, when it does. */
  private readonly provided = new Map<string, number>();

  constructor(private readonly file: SourceFile) {}

  /** A polyfill that cannot be shown to run at some point is assumed to be in time. */
  notePolyfill(name: string, place?: Node): void {
    const time = place ? this.timeOf(place) : Infinity;
    this.provided.set(name, Math.min(this.provided.get(name) ?? Infinity, time < Infinity ? time : -1));
  }

  /** `places` are where the gap is read, and where its value is used. */
  timingOf(name: string, places: Node[]): GapUse['atStartUp'] {
    const time = Math.min(...places.map((place) => this.timeOf(place)));
    if (time === Infinity) return undefined;
    const isInTime = [name, ownerOf(name)].some((each) => (this.provided.get(each) ?? Infinity) <= time);
    return isInTime ? 'after its polyfill' : 'first';
  }

  /** The offset that the top level has reached when `node` first runs, or Infinity if that may be any time later. */
  private timeOf(node: Node, depth = 0): number {
    if (isInFieldOfInstance(node)) return Infinity;
    const owner = enclosingFunction(node);
    if (!owner) return node.start;
    if (callOf(owner) && !owner.async) {
      const time = this.timeOf(owner, depth);
      return time === owner.start ? node.start : time;
    }
    if (!this.times.has(owner) && depth < MAX_CALLERS) {
      // This is set first, so that functions which call each other do not recurse forever.
      this.times.set(owner, Infinity);
      const calls = owner.async || owner.generator ? [] : this.callsOf(owner);
      this.times.set(
        owner,
        calls.reduce((first, call) => Math.min(first, this.timeOf(call, depth + 1)), Infinity)
      );
    }
    return this.times.get(owner) ?? Infinity;
  }

  private callsOf(owner: FunctionNode): Node[] {
    const parent = parentOf(owner);
    const value =
      parent.type === 'MethodDefinition' && parent.kind === 'constructor' ? parentOf(parentOf(parent)) : owner;
    const holder = parentOf(value);
    const name = holder.type === 'VariableDeclarator' ? holder.id : 'id' in value ? value.id : undefined;
    return (name && this.file.variables.of(name)?.reads.filter(callOf)) || [];
  }
}

function isInFieldOfInstance(node: Node): boolean {
  for (let outer = node.parent; outer; outer = outer.parent)
    if (outer.type === 'PropertyDefinition') return !outer.static;
  return false;
}
