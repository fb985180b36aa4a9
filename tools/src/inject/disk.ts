// The files of a folder as they are on disk. A file is named by its path in the folder, with forward slashes.
import { isUtf8 } from 'node:buffer';
import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join, posix, sep } from 'node:path';
import { groupBy } from '../util/collections';
import { attemptOn } from '../util/files';

/** In a file name that is not UTF-8, each byte above ASCII is percent-encoded, as a URL in a page would have it. */
const nameOf = (bytes: Buffer): string =>
  isUtf8(bytes)
    ? bytes.toString()
    : bytes.toString('latin1').replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`);

/** `a/b` gives ``, `a` and `a/b`. */
const prefixesOf = (path: string): string[] => [
  '',
  ...path.split('/').map((_, index, parts) => parts.slice(0, index + 1).join('/')),
];

const moved = (path: string, from: string, to: string): string =>
  posix.join(to, path.slice(from.length).replace(/^\//, ''));

export class Disk {
  readonly files = new Set<string>();
  /** Symbolic links to files outside the folder. They are among the files, but cannot be changed. */
  readonly outside = new Set<string>();
  /** Symbolic links to folders elsewhere, which are not entered. */
  readonly skipped: string[] = [];
  /** Symbolic links within the folder, with what each leads to. */
  private readonly links = new Map<string, string>();
  private readonly linksTo: Map<string, string[]>;
  private readonly locations = new Map<string, Buffer>();

  constructor(readonly root: string) {
    this.locations.set('.', Buffer.from(root));
    this.list('.');
    this.linksTo = groupBy(this.links.keys(), (link) => this.links.get(link)!);
  }

  /** The path to show in messages. */
  pathOf(file: string): string {
    return join(this.root, file);
  }

  /** The path as bytes, for Node's file functions. */
  locationOf(file: string): Buffer {
    return this.locations.get(file) ?? this.within(posix.dirname(file), Buffer.from(posix.basename(file)));
  }

  attempt<Result>(file: string, done: 'read' | 'written', action: (location: Buffer) => Result): Result {
    return attemptOn(this.pathOf(file), done, () => action(this.locationOf(file)));
  }

  read(file: string): Buffer {
    return this.attempt(file, 'read', (location) => readFileSync(location));
  }

  /** The path without the symbolic links in it. */
  realOf(path: string): string {
    const link = this.links.size ? prefixesOf(path).find((prefix) => this.links.has(prefix)) : undefined;
    return link === undefined ? path : this.realOf(moved(path, link, this.links.get(link)!));
  }

  /** The file's own path, and those at which a symbolic link shows it. */
  namesOf(file: string): string[] {
    const through = (target: string): string[] =>
      (this.linksTo.get(target) ?? []).map((link) => moved(file, target, link));
    return [file, ...(this.links.size ? prefixesOf(file).flatMap(through) : [])];
  }

  private within(folder: string, name: Buffer): Buffer {
    return Buffer.concat([this.locationOf(folder), Buffer.from(sep), name]);
  }

  private list(folder: string): void {
    const options = { withFileTypes: true, encoding: 'buffer' } as const;
    for (const entry of this.attempt(folder, 'read', (location) => readdirSync(location, options))) {
      const file = posix.join(folder, nameOf(entry.name));
      this.locations.set(file, this.within(folder, entry.name));
      if (entry.isDirectory() && posix.basename(file) !== '.git') this.list(file);
      else if (entry.isFile()) this.files.add(file);
      else if (entry.isSymbolicLink() && existsSync(this.locationOf(file))) this.noteLink(file);
    }
  }

  private noteLink(link: string): void {
    const [root, target] = ['.', link].map((each) => realPathOf(this.locationOf(each)));
    if (target.startsWith(root)) this.links.set(link, target.slice(root.length, -1));
    else if (!statSync(this.locationOf(link)).isFile()) this.skipped.push(link);
    else for (const set of [this.files, this.outside]) set.add(link);
  }
}

/** The absolute path without symbolic links, with forward slashes and a slash at its end. */
function realPathOf(location: Buffer): string {
  const parts = realpathSync.native(location, 'buffer').toString('latin1').split(sep);
  return `${parts.map((part) => nameOf(Buffer.from(part, 'latin1'))).join('/')}/`;
}
