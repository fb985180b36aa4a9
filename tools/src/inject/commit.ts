// Writes a folder's changes so that the site is whole at every moment. All new content is first written as drafts. Each
// draft then replaces its file by one rename: new files first, then changed ones. Old files are removed last. A journal
// lets the next run finish if this one is killed among the renames, which may leave a digest that no longer matches.
import { renameSync, rmSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';
import { digest } from '../util/hash';
import { Disk } from './disk';
import type { Change, Folder } from './folder';
import { Drafts } from './temporary-files';

const JOURNAL = '.esfill-journal';
const LEFTOVER = /(^|\/)\.esfill-(journal|\d+\.tmp)$/;
const ORDER: Change['action'][] = ['add', 'change', 'remove'];

/** The digests of a file's content. One is missing if the file is. */
interface Step {
  file: string;
  before?: string;
  after?: string;
}

/** It is beside its file, since a rename cannot leave a file system. The file's own name may already be as long as can be. */
const draftOf = ({ file }: Step, index: number): string => posix.join(posix.dirname(file), `.esfill-${index}.tmp`);

const stampOf = (content: Buffer | undefined): string | undefined => content && digest(content.toString('latin1'));

function carryOut(disk: Disk, step: Step, index: number): void {
  disk.attempt(step.file, 'written', (location) =>
    step.after ? renameSync(disk.locationOf(draftOf(step, index)), location) : rmSync(location)
  );
}

function discard(disk: Disk, files: string[]): void {
  for (const file of files) disk.attempt(file, 'written', (location) => rmSync(location, { force: true }));
}

/** Returns the files whose owner could not be kept. If a file cannot be written, all are left as they were. */
export function commit(folder: Folder): string[] {
  const { disk } = folder;
  const changes = folder.changes().sort((a, b) => ORDER.indexOf(a.action) - ORDER.indexOf(b.action));
  if (!changes.length) return [];
  const steps = changes.map(({ file, action }): Step => ({
    file,
    before: stampOf(folder.original(file)),
    after: action === 'remove' ? undefined : stampOf(folder.read(file)),
  }));
  const model =
    changes.find(({ action }) => action === 'change')?.file ?? [...disk.files].find((file) => file.endsWith('.js'));
  const drafts = new Drafts(disk, model);
  let done = 0;

  function undo(step: Step, index: number): void {
    if (!step.before) return discard(disk, [step.file]);
    new Drafts(disk, model).write(draftOf(step, index), step.file, folder.original(step.file)!);
    carryOut(disk, { ...step, after: step.before }, index);
  }

  try {
    steps.forEach((step, index) => step.after && drafts.write(draftOf(step, index), step.file, folder.read(step.file)));
    disk.attempt(JOURNAL, 'written', (location) => writeFileSync(location, JSON.stringify(steps)));
    for (; done < steps.length; done++) carryOut(disk, steps[done], done);
  } catch (error) {
    while (done--) undo(steps[done], done);
    discard(disk, steps.map(draftOf));
    throw error;
  } finally {
    discard(disk, [JOURNAL]);
  }
  return drafts.takenOver;
}

function journalOf(disk: Disk): Step[] {
  try {
    return [...JSON.parse(disk.read(JOURNAL).toString())];
  } catch {
    // It is missing or cut short, so no file has been replaced yet.
    return [];
  }
}

/** Finishes the work of a run that was killed, unless the site has been built again since. Returns the folder after that. */
export function recovered(disk: Disk): Disk {
  const leftovers = [...disk.files].filter((file) => LEFTOVER.test(file));
  if (!leftovers.length) return disk;
  const stampAt = (file: string): string | undefined => (disk.files.has(file) ? stampOf(disk.read(file)) : undefined);
  const pending = [...journalOf(disk).entries()].filter(([, { file, after }]) => stampAt(file) !== after);
  const isAsLeft = ([index, step]: [number, Step]): boolean =>
    stampAt(step.file) === step.before && stampAt(draftOf(step, index)) === step.after;
  if (pending.every(isAsLeft)) for (const [index, step] of pending) carryOut(disk, step, index);
  discard(disk, leftovers);
  return new Disk(disk.root);
}
