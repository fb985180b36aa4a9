// Keeps the results of the slow steps between builds, because most of a build's code does not change.
import { memoize } from '../util/collections';
import { hashOf } from '../util/hash';
import type { DiskCache } from './cache';
import { codeHashOf } from './code-hash';

/** How many results of each kind the cache keeps. */
const LIMITS = { scan: 5000, lowered: 2000, script: 2000 };

type ResultKind = keyof typeof LIMITS;

export class Results {
  /** Changes whenever the tools would compute a different result from the same inputs. */
  readonly codeHash: string;
  private readonly trimOnce = memoize((kind: ResultKind) => this.disk?.trim(`.${kind}.json`, LIMITS[kind]));

  private readonly cache: DiskCache | Map<string, string>;

  /** Without `disk`, the results stay in memory. That is for commands that must write nothing but their output. */
  constructor(private readonly disk?: DiskCache) {
    this.cache = disk ?? new Map();
    this.codeHash = codeHashOf(disk);
  }

  /** `inputs` must hold everything that the result depends on, and the result must survive JSON. */
  async remember<Result>(kind: ResultKind, inputs: unknown[], compute: () => Promise<Result>): Promise<Result> {
    const name = `${hashOf(this.codeHash, ...inputs)}.${kind}.json`;
    const known = this.cache.get(name);
    if (known) return JSON.parse(known).result;
    const result = await compute();
    this.trimOnce(kind);
    this.cache.set(name, JSON.stringify({ result }));
    return result;
  }
}
