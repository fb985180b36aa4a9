// Keeps two runs from editing one folder at once. Each run leaves a claim in the folder, and goes on only if it then
// sees no other. A claim names its process, so that one which a killed run has left holds nobody up.
import { readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { randomBytes } from 'node:crypto';
import { hostname } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { UsageError } from '../util/errors';
import { attemptOn } from '../util/files';
import { hashOf } from '../util/hash';

const CLAIM = /^\.esfill-(\w+)-(\d+)-\w+\.lock$/;
const THIS_HOST = hashOf(hostname()).slice(0, 8);

const PATIENCE_MS = 2 * 60_000;

/** There is no way to ask whether another machine's process is alive, so its claim holds for this long. */
const FOREIGN_CLAIM_MS = 10 * 60_000;

const ofThisProcess = new Set<string>();

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

function isHeld(root: string, claim: string): boolean {
  const [, host, pid] = CLAIM.exec(claim)!;
  if (host === THIS_HOST) return +pid === process.pid ? ofThisProcess.has(claim) : isRunning(+pid);
  return Date.now() - (statSync(join(root, claim), { throwIfNoEntry: false })?.mtimeMs ?? 0) < FOREIGN_CLAIM_MS;
}

/** Also removes the claims that nobody holds. */
function rivalOf(root: string, own: string): string | undefined {
  const others = attemptOn(root, 'read', () => readdirSync(root)).filter((name) => CLAIM.test(name) && name !== own);
  const held = others.filter((claim) => isHeld(root, claim));
  for (const claim of others) if (!held.includes(claim)) rmSync(join(root, claim), { force: true });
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
  const claim = `.esfill-${THIS_HOST}-${process.pid}-${randomBytes(4).toString('hex')}.lock`;
  const path = join(root, claim);
  const deadline = Date.now() + PATIENCE_MS;
  // A read-only folder may need no change. If it does, the commit says which file cannot be written.
  if (!tryToWrite(path)) return work();
  ofThisProcess.add(claim);
  try {
    for (let rival; (rival = rivalOf(root, claim));) {
      rmSync(path);
      if (Date.now() > deadline || !rival.includes(THIS_HOST))
        throw new UsageError(
          `${root}: another \`esfill inject\` is at work here; if none is, remove ${join(root, rival)}`
        );
      // Two runs that have stepped back for each other must not try again at the same moment.
      await sleep(20 + Math.random() * 200);
      writeFileSync(path, '');
    }
    return await work();
  } finally {
    ofThisProcess.delete(claim);
    rmSync(path, { force: true });
  }
}
