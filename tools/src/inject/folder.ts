// The files of a build, and the changes to them. Nothing is written until `commit`, which writes all or none.
import {
  chmodSync,
  existsSync,
  lstatSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join, sep } from 'node:path';
import { UsageError } from '../errors';
import { MAX_FILE_BYTES, tooLarge } from '../scan/read';

export interface Change {
  file: string;
  action: 'add' | 'change' | 'remove';
}

export class Folder {
  /** Symbolic links to files outside the folder. They can be read, but not changed. */
  private readonly outside = new Set<string>();
  private readonly onDisk = new Set<string>();
  private readonly originals = new Map<string, Buffer>();
  /** A value of undefined means that the file will be deleted. */
  private readonly edits = new Map<string, Buffer | undefined>();
  /** Symbolic links to folders elsewhere, which are not entered. */
  readonly skipped: string[] = [];

  constructor(readonly root: string) {
    const stats = statSync(root, { throwIfNoEntry: false });
    if (!stats?.isDirectory()) throw new UsageError(`${root}: ${stats ? 'is not a folder' : 'no such folder'}`);
    this.list('', realpathSync(root) + sep);
  }

  /** Paths in the folder, with forward slashes. */
  get files(): string[] {
    return [...new Set([...this.onDisk, ...this.edits.keys()])].filter(this.has).sort();
  }

  readonly has = (file: string): boolean => (this.edits.has(file) ? !!this.edits.get(file) : this.onDisk.has(file));

  /** The path to show in messages. */
  pathOf(file: string): string {
    return join(this.root, file);
  }

  read(file: string): Buffer {
    return this.edits.get(file) ?? this.original(file)!;
  }

  original(file: string): Buffer | undefined {
    if (this.onDisk.has(file) && !this.originals.has(file)) {
      if (statSync(this.pathOf(file)).size > MAX_FILE_BYTES) throw tooLarge(this.pathOf(file));
      this.originals.set(
        file,
        this.attempt(file, 'read', (path) => readFileSync(path))
      );
    }
    return this.originals.get(file);
  }

  sizeOf(file: string): number {
    return this.edits.get(file)?.length ?? statSync(this.pathOf(file)).size;
  }

  write(file: string, content: Buffer): void {
    this.edits.set(file, content);
  }

  remove(file: string): void {
    this.edits.set(file, undefined);
  }

  changes(): Change[] {
    const changes: Change[] = [];
    for (const [file, content] of [...this.edits].sort(([a], [b]) => (a < b ? -1 : 1))) {
      const original = this.original(file);
      if (content && original ? content.equals(original) : content === original) continue;
      if (this.outside.has(file))
        throw new UsageError(
          `${this.pathOf(file)}: has to change, but is a link to a file outside the folder; copy that file in`
        );
      changes.push({ file, action: !content ? 'remove' : original ? 'change' : 'add' });
    }
    return changes;
  }

  /**
   * Each file is first written under a temporary name. Only when all are written are they renamed, and the renames can
   * be undone.
   */
  commit(): void {
    const changes = this.changes();
    const beside = (path: string, kind: string): string => `${path}.${process.pid}.${kind}`;
    const undos: (() => void)[] = [];
    function move(from: string, to: string): void {
      renameSync(from, to);
      undos.push(() => renameSync(to, from));
    }

    try {
      for (const { file, action } of changes.filter((change) => change.action !== 'remove'))
        this.attempt(file, 'written', (path) => {
          if (action === 'add' && lstatSync(path, { throwIfNoEntry: false })?.isDirectory()) throw { code: 'EISDIR' };
          undos.push(() => rmSync(beside(path, 'new'), { force: true }));
          writeFileSync(beside(path, 'new'), this.read(file), { flag: 'wx' });
          if (action === 'change') chmodSync(beside(path, 'new'), statSync(path).mode);
        });
      for (const { file, action } of changes)
        this.attempt(file, 'written', (path) => {
          if (action !== 'add') move(path, beside(path, 'old'));
          if (action !== 'remove') move(beside(path, 'new'), path);
        });
    } catch (error) {
      for (const undo of undos.reverse()) undo();
      throw error;
    }
    for (const { file } of changes) rmSync(beside(this.pathOf(file), 'old'), { force: true });
  }

  private attempt<Result>(file: string, done: 'read' | 'written', action: (path: string) => Result): Result {
    try {
      return action(this.pathOf(file));
    } catch (error) {
      throw new UsageError(`${this.pathOf(file)}: cannot be ${done} (${(error as NodeJS.ErrnoException).code})`);
    }
  }

  private list(folder: string, realRoot: string): void {
    for (const entry of this.attempt(folder, 'read', (path) => readdirSync(path, { withFileTypes: true }))) {
      const file = folder ? `${folder}/${entry.name}` : entry.name;
      const path = this.pathOf(file);
      if (entry.isDirectory() && entry.name !== '.git') this.list(file, realRoot);
      else if (entry.isFile()) this.onDisk.add(file);
      else if (entry.isSymbolicLink() && existsSync(path)) {
        const isOutside = !(realpathSync(path) + sep).startsWith(realRoot);
        if (statSync(path).isFile()) this.onDisk.add(file);
        if (isOutside && statSync(path).isFile()) this.outside.add(file);
        else if (isOutside) this.skipped.push(file);
      }
    }
  }
}
