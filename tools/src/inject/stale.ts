// Looks through all text files for what the edits have left behind: digests that no longer match, and esfill's old scripts.
import { posix } from 'node:path';
import { isPageName } from '../html/page-names';
import { MAX_FILE_BYTES } from '../scan/read';
import { PAGE_SCRIPT_NAME } from '../script/files';
import { rawText } from '../util/encoding';
import { UsageError } from '../util/errors';
import { isOwnScript, markupOf } from './documents';
import type { Folder } from './folder';
import { digestsOf, inlineTextsOf } from './hashes';
import type { Notes } from './notes';
import { isTemplate } from './site';

const DATA = /(^|\/)\.?[^./]+$|\.(json|webmanifest|appcache|manifest|txt|xml|toml|ya?ml|conf|config)$/i;
const HEX = /(?<![\da-f])[\da-f]{32,128}(?![\da-f])/g;
const BASE64 = /(?<![\w+/])[\w+/]{22,88}={0,2}/g;

/** A digest in a query only makes the address new. Nothing compares it with the file. */
const IN_QUERY = /[?&](\w+=)?$/;

const isCode = (file: string): boolean => /\.[cm]?js$/i.test(file) || isPageName(file) || isTemplate(file);

function* textsOf(folder: Folder): Generator<[file: string, text: string]> {
  for (const file of folder.files) {
    if (isOwnScript(file) || !(isCode(file) || DATA.test(file))) continue;
    try {
      if (folder.sizeOf(file) <= MAX_FILE_BYTES) yield [file, rawText(folder.read(file)).text];
    } catch (error) {
      // The site does not run this file, or reading the site would have failed already.
      if (!(error instanceof UsageError)) throw error;
    }
  }
}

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
  const [before, after] = [folder.original(page)!, folder.read(page)].map((bytes) =>
    inlineTextsOf(markupOf(page, bytes))
  );
  return before.filter((text) => !after.includes(text));
}

/** The digests of what has changed, each with what it described. */
function outdatedDigests(folder: Folder): Map<string, string> {
  const digests = new Map<string, string>();
  for (const { file } of folder.changes().filter(({ action }) => action === 'change')) {
    for (const digest of digestsOf(folder.original(file)!)) digests.set(digest, file);
    for (const text of isPageName(file) ? inlineScriptsGoneFrom(folder, file) : [])
      for (const digest of digestsOf(text)) digests.set(digest, `a script in ${file}`);
  }
  // A digest that is part of a file's name is only a name.
  for (const file of folder.files) for (const digest of file.match(HEX) ?? []) digests.delete(digest);
  return digests;
}

/** Whether the text names another file that still has the content which `changed` had, and so has the same digests. */
function namesTwinOf(changed: string, text: string, folder: Folder): boolean {
  const content = folder.original(changed);
  const isTwin = (file: string): boolean =>
    folder.sizeOf(file) === content?.length && folder.read(file).equals(content);
  return folder.files.some((file) => text.includes(posix.basename(file)) && isTwin(file));
}

/** Code may refuse a file whose digest differs, so that stops the run. Data may be a mere record. */
export function checkOtherDigests(folder: Folder, notes: Notes): void {
  const outdated = outdatedDigests(folder);
  for (const [file, text] of outdated.size ? textsOf(folder) : [])
    for (const { 0: digest, index } of [...text.matchAll(HEX), ...text.matchAll(BASE64)]) {
      const before = text.slice(Math.max(0, index - 20), index);
      if (!outdated.has(digest) || IN_QUERY.test(before) || namesTwinOf(outdated.get(digest)!, text, folder)) continue;
      const fact = `has a digest of ${outdated.get(digest)}, which`;
      if (!isCode(file) && !/sha\d+-$/.test(before))
        notes.leave('digest', folder.pathOf(file), `this ${fact} has changed; make this file again`);
      else if (!notes.accepts('digest'))
        throw new UsageError(
          `${folder.pathOf(file)}: ${fact} has to change. Run this before that digest is made, or pass --accept digest and renew it afterwards`
        );
    }
}
