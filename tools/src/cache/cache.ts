import { randomUUID } from 'node:crypto';
import { readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { nearestPackage, writeAtomically } from '../util/files';
import { hashOf } from '../util/hash';

/** A full disk or a restored CI cache can damage an entry, and a damaged script would be shipped. */
const withChecksum = (name: string, text: string): string => `${hashOf(name, text)}\n${text}`;

/** Even a small file takes this much of a disk. */
const BLOCK_BYTES = 4096;

/** Stores texts under a hash of everything that they depend on. Several builds may use it at once. */
export class DiskCache {
  private folder: string;

  constructor(root: string) {
    this.folder = join(nearestPackage(root) ?? root, 'node_modules/.cache/esfill');
  }

  /** Returns undefined if the text is missing or damaged. */
  get(name: string): string | undefined {
    const entry = this.read(name) ?? '';
    const text = entry.slice(entry.indexOf('\n') + 1);
    return entry === withChecksum(name, text) ? text : undefined;
  }

  set(name: string, text: string): void {
    this.fileWith(name, withChecksum(name, text));
  }

  /** If the texts whose names have this ending take more than `maxBytes`, this removes the oldest until half is left. */
  trim(ending: string, maxBytes: number): void {
    try {
      const paths = readdirSync(this.folder).flatMap((name) => (name.endsWith(ending) ? join(this.folder, name) : []));
      const files = paths.map((path) => ({ path, ...statSync(path) })).sort((a, b) => a.mtimeMs - b.mtimeMs);
      let total = files.reduce((sum, { size }) => sum + Math.max(size, BLOCK_BYTES), 0);
      for (const { path, size } of total > maxBytes ? files : []) {
        if (total <= maxBytes / 2) break;
        rmSync(path, { force: true });
        total -= Math.max(size, BLOCK_BYTES);
      }
    } catch {
      // There is no folder yet, or another build is trimming it.
    }
  }

  /** Returns the path of a file with exactly this text, for a bundler to load. */
  fileWith(name: string, text: string): string {
    try {
      this.write('package.json', '{ "type": "commonjs" }\n');
      return this.write(name, text);
    } catch (error) {
      // The project may be read-only.
      if (this.folder.startsWith(join(tmpdir(), 'esfill-cache-'))) throw error;
      this.folder = join(tmpdir(), `esfill-cache-${randomUUID()}`);
      return this.fileWith(name, text);
    }
  }

  private read(name: string): string | undefined {
    try {
      return readFileSync(join(this.folder, name), 'utf8');
    } catch {
      return undefined;
    }
  }

  private write(name: string, text: string): string {
    const file = join(this.folder, name);
    if (this.read(name) !== text) writeAtomically({ [file]: text });
    return file;
  }
}
