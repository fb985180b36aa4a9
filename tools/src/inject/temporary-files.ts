// Writes a file's new content under a temporary name, with the owner and the mode that the file has.
import { chmodSync, chownSync, linkSync, type Stats, existsSync, statSync, writeFileSync } from 'node:fs';
import { UsageError } from '../util/errors';
import type { Disk } from './disk';

const READABLE_BY_ALL = 0o004;
const READ_AND_WRITE = 0o666;

function tryToOwn(location: Buffer, uid: number, gid: number): boolean {
  try {
    chownSync(location, uid, gid);
    return true;
  } catch {
    return false;
  }
}

export class TemporaryFiles {
  /** The files that will belong to the current user, because only root can keep another user as the owner. */
  readonly takenOver: string[] = [];
  /** Hard links stay links to one file if they get the same content. */
  private readonly byInode = new Map<string, { temporaryName: string; content: Buffer }>();

  /** A new file gets the owner and the permissions of `model`, so that whoever serves that can serve it too. */
  constructor(
    private readonly disk: Disk,
    private readonly model: string | undefined
  ) {}

  write(temporaryName: string, file: string, content: Buffer): void {
    const { disk } = this;
    const location = disk.locationOf(temporaryName);
    disk.attempt(file, 'written', () => {
      const isNew = !disk.files.has(file) || !existsSync(disk.locationOf(file));
      const like = isNew ? this.model : file;
      if (!like) return writeFileSync(location, content, { flag: 'wx' });
      const stats = statSync(disk.locationOf(like));
      const inode = isNew || stats.nlink === 1 ? '' : `${stats.dev} ${stats.ino}`;
      const twin = this.byInode.get(inode);
      if (twin?.content.equals(content)) return linkSync(disk.locationOf(twin.temporaryName), location);
      if (inode) this.byInode.set(inode, { temporaryName, content });
      writeFileSync(location, content, { flag: 'wx', mode: 0o600 });
      this.keepOwner(location, file, stats);
      chmodSync(location, isNew ? stats.mode & READ_AND_WRITE : stats.mode);
    });
  }

  private keepOwner(location: Buffer, file: string, { uid, gid, mode }: Stats): void {
    const made = statSync(location);
    if ((made.uid === uid && made.gid === gid) || tryToOwn(location, uid, gid)) return;
    if (!(mode & READABLE_BY_ALL))
      throw new UsageError(
        `${this.disk.pathOf(file)}: would get another owner, and not everyone can read it; run this as its owner`
      );
    tryToOwn(location, made.uid, gid);
    if (this.disk.files.has(file)) this.takenOver.push(file);
  }
}
