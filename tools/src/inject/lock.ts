// Keeps two runs from editing one folder at once. Each run writes a lock file, and goes on only if it then sees no
// other. The file's name has the process id, so a lock that a killed run has left blocks nobody.
import { readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { randomBytes } from 'node:crypto';
import { hostname } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { UsageError } from '../util/errors';
import { attemptOn } from '../util/files';
import { hashOf } from '../util/hash';

const LOCK_FILE = /^\.esfill-(\w+)-(\d+)-\w+\.lock$/;
const THIS_HOST = hashOf(hostname()).slice(0, 8);

const MAX_WAIT_MS = 2 * 60_000;

/** It cannot be checked whether a process on another machine is alive, so its lock expires after this time. */
const FOREIGN_LOCK_MS = 10 * 60_000;

const ofThisProcess = new Set<string>();

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

function isHeld(root: string, lock: string): boolean {
  const [, host, pid] = LOCK_FILE.exec(lock)!;
  if (host === THIS_HOST) return +pid === process.pid ? ofThisProcess.has(lock) : isRunning(+pid);
  return Date.now() - (statSync(join(root, lock), { throwIfNoEntry: false })?.mtimeMs ?? 0) < FOREIGN_LOCK_MS;
}

/** Returns the lock file of another live run, if there is one, and removes those of dead runs. */
function otherLockIn(root: string, own: string): string | undefined {
  const others = attemptOn(root, 'read', () => readdirSync(root)).filter(
    (name) => LOCK_FILE.test(name) && name !== own
  );
  const held = others.filter((lock) => isHeld(root, lock));
  for (const lock of others) if (!held.includes(lock)) rmSync(join(root, lock), { force: true });
  return held[0];
}

function tryToWrite(path: string): boolean {
  try {
    writeFileSync(path, '');
    return true;
  } catch {
    return false;
  }
}

export async function withLock<Result>(root: string, work: () => Promise<Result>): Promise<Result> {
  const lock = `.esfill-${THIS_HOST}-${process.pid}-${randomBytes(4).toString('hex')}.lock`;
  const path = join(root, lock);
  const deadline = Date.now() + MAX_WAIT_MS;
  // A read-only folder may need no change. If it does, the commit says which file cannot be written.
  if (!tryToWrite(path)) return work();
  ofThisProcess.add(lock);
  const release = (): void => rmSync(path, { force: true });
  process.once('exit', release);
  try {
    for (let other; (other = otherLockIn(root, lock));) {
      rmSync(path);
      if (Date.now() > deadline || !other.includes(THIS_HOST))
        throw new UsageError(
          `${root}: another \`esfill inject\` is at work here; if none is, remove ${join(root, other)}`
        );
      // Two runs that have stepped back for each other must not try again at the same moment.
      await sleep(20 + Math.random() * 200);
      writeFileSync(path, '');
    }
    return await work();
  } finally {
    ofThisProcess.delete(lock);
    process.off('exit', release);
    release();
  }
}
