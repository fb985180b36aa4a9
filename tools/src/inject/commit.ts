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

/** The hashes of a file's content before and after the change. One is undefined if the file is added or removed. */
interface JournalEntry {
  file: string;
  before?: string;
  after?: string;
}

/** A rename cannot cross file systems, so this is in the same folder. It is short, as names have a maximum length. */
const temporaryNameOf = ({ file }: JournalEntry, index: number): string =>
  posix.join(posix.dirname(file), `.esfill-${index}.tmp`);

const hashOfContent = (content: Buffer | undefined): string | undefined =>
  content && hashOf(content.toString('latin1'));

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
    before: hashOfContent(folder.onDisk(file)),
    after: action === 'remove' ? undefined : hashOfContent(folder.read(file)),
  }));
  const model =
    changes.find(({ action }) => action === 'change')?.file ?? [...disk.files].find((file) => file.endsWith('.js'));
  const temporaryFiles = new TemporaryFiles(disk, model);
  let done = 0;

  function undo(entry: JournalEntry, index: number): void {
    if (!entry.before) return discard(disk, [entry.file]);
    new TemporaryFiles(disk, model).write(temporaryNameOf(entry, index), entry.file, folder.onDisk(entry.file)!);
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
  const hashAt = (file: string): string | undefined =>
    disk.files.has(file) ? hashOfContent(disk.read(file)) : undefined;
  const pending = [...journalOf(disk).entries()].filter(([, { file, after }]) => hashAt(file) !== after);
  const isAsLeft = ([index, entry]: [number, JournalEntry]): boolean =>
    hashAt(entry.file) === entry.before && hashAt(temporaryNameOf(entry, index)) === entry.after;
  if (pending.every(isAsLeft)) for (const [index, entry] of pending) carryOut(disk, entry, index);
  discard(disk, leftovers);
  return new Disk(disk.root);
}
