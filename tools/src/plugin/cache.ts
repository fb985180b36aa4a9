import { createHash, randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

export function digest(...parts: unknown[]): string {
  const hash = createHash('sha256');
  for (const part of parts) hash.update(typeof part === 'string' ? part : JSON.stringify(part ?? null)).update('\0');
  return hash.digest('hex').slice(0, 16);
}

function nearestPackage(folder: string): string | undefined {
  if (existsSync(join(folder, 'node_modules'))) return folder;
  return dirname(folder) === folder ? undefined : nearestPackage(dirname(folder));
}

/** Files that are named by a digest of all that they depend on. Several builds may use them at once. */
export class Cache {
  private folder: string;

  constructor(root: string) {
    this.folder = join(nearestPackage(root) ?? root, 'node_modules/.cache/esfill');
  }

  get(name: string): string | undefined {
    const file = join(this.folder, name);
    return existsSync(file) ? readFileSync(file, 'utf8') : undefined;
  }

  /** Returns the file's path. */
  put(name: string, text: string): string {
    try {
      this.write('package.json', '{ "type": "commonjs" }\n');
      return this.write(name, text);
    } catch (error) {
      // The project may be read-only.
      if (this.folder.startsWith(join(tmpdir(), 'esfill-cache-'))) throw error;
      this.folder = join(tmpdir(), `esfill-cache-${randomUUID()}`);
      return this.put(name, text);
    }
  }

  private write(name: string, text: string): string {
    const file = join(this.folder, name);
    if (this.get(name) === text) return file;
    const draft = `${file}.${randomUUID()}`;
    mkdirSync(this.folder, { recursive: true });
    writeFileSync(draft, text);
    renameSync(draft, file);
    return file;
  }
}
