// Caches scans between builds, because most of a build's code does not change.
import { extname } from 'node:path';
import type { Cache } from '../cache/cache';
import { codeHashOf } from '../cache/code-hash';
import { type Usage, withOffsets } from '../scan/usage';
import { hashOf } from '../util/hash';

const ENDING = '.scan.json';
const FILES_KEPT = 5000;

export class Scans {
  private isTrimmed = false;

  constructor(private readonly cache: Cache) {}

  /** Only the first location of each use is kept. */
  async of(code: string, path: string): Promise<Usage> {
    const name = hashOf(codeHashOf(this.cache), code, extname(path)) + ENDING;
    const known = this.cache.get(name);
    if (known) return JSON.parse(known);
    // A build that finds all its scans here does not load the parser.
    const { scanSource } = await import('../scan/source');
    const usage = withOffsets(scanSource(code, path), ([first]) => [first]);
    if (!this.isTrimmed) this.cache.trim(ENDING, FILES_KEPT);
    this.isTrimmed = true;
    this.cache.put(name, JSON.stringify(usage));
    return usage;
  }
}
