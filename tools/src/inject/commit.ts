// Writes a folder's changes so that the site is whole at every moment. All new content is first written as temporary files. Each
// temporary file then replaces its file by one rename: new files first, then changed ones. Old files are removed last. A journal
// lets the next run finish if this one is killed among the renames, which may leave a hash that no longer matches.
import { renameSync, rmSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';
import { hashOf } from '../util/hash';
import { Disk } from './disk';
import type { Change, Folder } from './folder';
import { TemporaryFiles } from './temporary-files';

const JOURNAL = '.esfill-journal';
const LEFTOVER = /(^|\/)\.esfill-(journal|\d+\.tmp)$/;
const ORDER: Change['action'][] = ['add', 'change', 'remove'];

/** The hashes of a file's content. One is missing if the file is. */
interface JournalEntry {
  file: string;
  before?: string;
  after?: string;
}

/** It is beside its file, since a rename cannot leave a file system. The file's own name may already be as long as can be. */
const temporaryNameOf = ({ file }: JournalEntry, index: number): string =>
  posix.join(posix.dirname(file), `.esfill-${index}.tmp`);

const stampOf = (content: Buffer | undefined): string | undefined => content && hashOf(content.toString('latin1'));

function carryOut(disk: Disk, entry: JournalEntry, index: number): void {
  disk.attempt(entry.file, 'written', (location) =>
    entry.after ? renameSync(disk.locationOf(temporaryNameOf(entry, index)), location) : rmSync(location)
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
  const journal = changes.map(({ file, action }): JournalEntry => ({
    file,
    before: stampOf(folder.original(file)),
    after: action === 'remove' ? undefined : stampOf(folder.read(file)),
  }));
  const model =
    changes.find(({ action }) => action === 'change')?.file ?? [...disk.files].find((file) => file.endsWith('.js'));
  const temporaryFiles = new TemporaryFiles(disk, model);
  let done = 0;

  function undo(entry: JournalEntry, index: number): void {
    if (!entry.before) return discard(disk, [entry.file]);
    new TemporaryFiles(disk, model).write(temporaryNameOf(entry, index), entry.file, folder.original(entry.file)!);
    carryOut(disk, { ...entry, after: entry.before }, index);
  }

  try {
    journal.forEach(
      (entry, index) =>
        entry.after && temporaryFiles.write(temporaryNameOf(entry, index), entry.file, folder.read(entry.file))
    );
    disk.attempt(JOURNAL, 'written', (location) => writeFileSync(location, JSON.stringify(journal)));
    for (; done < journal.length; done++) carryOut(disk, journal[done], done);
  } catch (error) {
    while (done--) undo(journal[done], done);
    discard(disk, journal.map(temporaryNameOf));
    throw error;
  } finally {
    discard(disk, [JOURNAL]);
  }
  return temporaryFiles.takenOver;
}

function journalOf(disk: Disk): JournalEntry[] {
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
  const isAsLeft = ([index, entry]: [number, JournalEntry]): boolean =>
    stampAt(entry.file) === entry.before && stampAt(temporaryNameOf(entry, index)) === entry.after;
  if (pending.every(isAsLeft)) for (const [index, entry] of pending) carryOut(disk, entry, index);
  discard(disk, leftovers);
  return new Disk(disk.root);
}
