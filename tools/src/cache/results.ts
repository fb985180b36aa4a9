// Keeps the results of the slow steps between builds, because most of a build's code does not change.
import { hashOf } from '../util/hash';
import type { DiskCache } from './cache';
import { codeHashOf } from './code-hash';

const MB = 2 ** 20;

/** How many bytes of each kind of result the cache keeps. */
const LIMITS = { scan: 32 * MB, lowered: 128 * MB, script: 32 * MB };

type ResultKind = keyof typeof LIMITS;

export class Results {
  /** Changes whenever the tools would compute a different result from the same inputs. */
  readonly codeHash: string;
  /** By kind, how many bytes may be written before the cache is trimmed again. A build in watch mode never ends. */
  private readonly allowances = new Map<ResultKind, number>();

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
    const text = JSON.stringify({ result });
    this.makeRoom(kind, text.length);
    this.cache.set(name, text);
    return result;
  }

  private makeRoom(kind: ResultKind, bytes: number): void {
    const left = (this.allowances.get(kind) ?? 0) - bytes;
    if (left < 0) this.disk?.trim(`.${kind}.json`, LIMITS[kind]);
    this.allowances.set(kind, left < 0 ? LIMITS[kind] / 8 : left);
  }
}
