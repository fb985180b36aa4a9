// The files of a build as they will be. Nothing is written here; commit.ts does that.
import { statSync } from 'node:fs';
import { fileAt } from '../html/urls';
import { MAX_FILE_BYTES, tooLarge } from '../scan/file-types';
import { UsageError } from '../util/errors';
import type { Disk } from './disk';

/** The file in which originals.ts keeps what a run has replaced. It has no limit of size. */
export const ORIGINALS = '.esfill-originals';

export interface Change {
  file: string;
  action: 'add' | 'change' | 'remove';
}

/** The files as they were at some moment. One that was not there is undefined. */
export type Version = (file: string) => Buffer | undefined;

export class Folder {
  /** The new names of files that have yet to be renamed, with their present ones. */
  readonly futureNames = new Map<string, string>();
  /** The version that hashes are renewed from. See `settle`. */
  original: Version = (file) => this.onDisk(file);
  private readonly cache = new Map<string, Buffer>();
  /** In the order of each file's last edit. A value of undefined means that the file will be removed. */
  private readonly edits = new Map<string, Buffer | undefined>();

  constructor(readonly disk: Disk) {}

  /** A file that symbolic links lead to is listed once, by its real path. */
  get files(): string[] {
    return [...new Set([...this.disk.files, ...this.edits.keys()])].filter(this.has).sort();
  }

  readonly has = (path: string): boolean => {
    const file = this.disk.realOf(path);
    return this.edits.has(file) ? !!this.edits.get(file) : this.disk.files.has(file);
  };

  /** The real path of the file that a URL in `fromFile` leads to. */
  fileAt(url: string, fromFile: string, base?: string): string | undefined {
    const path = fileAt(url, fromFile, base, (each) => this.has(each) || this.futureNames.has(each));
    return path && this.disk.realOf(this.futureNames.get(path) ?? path);
  }

  pathOf(file: string): string {
    return this.disk.pathOf(file);
  }

  read(file: string): Buffer {
    return this.edits.get(file) ?? this.onDisk(file)!;
  }

  /** The files that have been written or removed, even if they are now as on disk. */
  get edited(): string[] {
    return [...this.edits.keys()];
  }

  /** Call this when all hashes match their files. It makes the present files the `original` ones, and returns those. */
  settle(): Version {
    const edits = new Map(this.edits);
    return (this.original = (file) => (edits.has(file) ? edits.get(file) : this.onDisk(file)));
  }

  onDisk(file: string): Buffer | undefined {
    if (this.disk.files.has(file) && !this.cache.has(file)) {
      if (file !== ORIGINALS && this.sizeOnDisk(file) > MAX_FILE_BYTES) throw tooLarge(this.pathOf(file));
      this.cache.set(file, this.disk.read(file));
    }
    return this.cache.get(file);
  }

  sizeOf(file: string): number {
    return this.edits.get(file)?.length ?? this.sizeOnDisk(file);
  }

  /** Returns whether that made a difference. */
  write(file: string, content: Buffer): boolean {
    if (this.has(file) && content.equals(this.read(file))) return false;
    this.edits.delete(file);
    this.edits.set(file, content);
    return true;
  }

  remove(file: string): void {
    this.edits.set(file, undefined);
  }

  /** Whether the file is in that version too, with other content. */
  isChanged(file: string, since = this.original): boolean {
    const content = this.edits.get(file);
    return !!content && since(file)?.equals(content) === false;
  }

  /** In the order of the edits, so a manifest comes after the files that it describes. */
  changes(): Change[] {
    return [...this.edits.keys()].flatMap((file) => {
      const action = this.actionOn(file);
      if (action && this.disk.outside.has(file))
        throw new UsageError(
          `${this.pathOf(file)}: has to change, but is a link to a file outside the folder; copy that file in`
        );
      return action ? { file, action } : [];
    });
  }

  private actionOn(file: string): Change['action'] | undefined {
    if (!this.edits.has(file)) return undefined;
    const content = this.edits.get(file);
    if (!this.disk.files.has(file)) return content && 'add';
    if (!content) return 'remove';
    return content.equals(this.onDisk(file)!) ? undefined : 'change';
  }

  private sizeOnDisk(file: string): number {
    return this.disk.attempt(file, 'read', (location) => statSync(location).size);
  }
}
