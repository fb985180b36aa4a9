// Looks through all text files for what the edits have left behind: hashes that no longer match, and esfill's old scripts.
import { posix } from 'node:path';
import { isPageName } from '../html/page-names';
import { PAGE_SCRIPT_NAME } from '../script/files';
import { UsageError } from '../util/errors';
import { isOwnScript, markupOf } from './documents';
import { isCodeName, textsOf } from './file-kinds';
import type { Folder } from './folder';
import { hashesOf, inlineTextsOf } from './hashes';
import type { Notes } from './notes';

const HEX = /(?<![\da-f])[\da-f]{32,128}(?![\da-f])/g;
const BASE64 = /(?<![\w+/])[\w+/]{22,88}={0,2}/g;
const BASE64URL = /(?<=sha\d+-)[\w-]{43,86}={0,2}/g;

/** A hash in a query string only busts the cache. Nothing compares it with the file. */
const IN_QUERY = /[?&](\w+=)?$/;

/** Removes the scripts of earlier runs, except those that a file still names, such as a template or a list. */
export function removeOldScripts(folder: Folder, current: string[]): void {
  const old = folder.files.filter((file) => isOwnScript(file) && !current.includes(file));
  if (!old.length) return;
  const everyName = new RegExp(PAGE_SCRIPT_NAME, 'g');
  const named = new Set(
    [...textsOf(folder)].flatMap(([, text]) => [...text.matchAll(everyName)].map(([, stem]) => stem))
  );
  for (const file of old) if (!named.has(PAGE_SCRIPT_NAME.exec(file)![1])) folder.remove(file);
}

function inlineScriptsGoneFrom(folder: Folder, page: string): string[] {
  const [before, after] = [folder.onDisk(page)!, folder.read(page)].map((bytes) =>
    inlineTextsOf(markupOf(page, bytes))
  );
  return before.filter((text) => !after.includes(text));
}

/** The hashes of what has changed, each with what it described. */
function outdatedHashes(folder: Folder): Map<string, string> {
  const hashes = new Map<string, string>();
  for (const { file } of folder.changes().filter(({ action }) => action === 'change')) {
    for (const hash of hashesOf(folder.onDisk(file)!)) hashes.set(hash, file);
    for (const text of isPageName(file) ? inlineScriptsGoneFrom(folder, file) : [])
      for (const hash of hashesOf(text)) hashes.set(hash, `a script in ${file}`);
  }
  // A hash that is part of a file's name is only a name.
  for (const file of folder.files) for (const hash of file.match(HEX) ?? []) hashes.delete(hash);
  return hashes;
}

/** Whether the text names another file that still has the content which `changed` had, and so has the same hashes. */
function namesTwinOf(changed: string, text: string, folder: Folder): boolean {
  const content = folder.onDisk(changed);
  const isTwin = (file: string): boolean =>
    folder.sizeOf(file) === content?.length && folder.read(file).equals(content);
  return folder.files.some((file) => text.includes(posix.basename(file)) && isTwin(file));
}

/** An outdated hash in code may block a file, so it stops the run. In a data file it may be only a record. */
export function checkOtherHashes(folder: Folder, notes: Notes): void {
  const outdated = outdatedHashes(folder);
  for (const [file, text] of outdated.size ? textsOf(folder) : [])
    for (const { 0: hash, index } of [HEX, BASE64, BASE64URL].flatMap((form) => [...text.matchAll(form)])) {
      const before = text.slice(Math.max(0, index - 20), index);
      if (!outdated.has(hash) || IN_QUERY.test(before) || namesTwinOf(outdated.get(hash)!, text, folder)) continue;
      const subject = `has a hash of ${outdated.get(hash)}, which`;
      if (!isCodeName(file) && !/sha\d+-$/.test(before))
        notes.leave('digest', folder.pathOf(file), `this ${subject} has changed; make this file again`);
      else if (!notes.accepts('digest'))
        throw new UsageError(
          `${folder.pathOf(file)}: ${subject} has to change. Run this before that hash is made, or pass --accept digest and renew it afterwards`
        );
    }
}
