// Keeps the files that a run has replaced, so that the next run can start from them. Each is encrypted with the content that
// took its place. So whoever can read it could have read it on the site before, and nobody can once that file is gone.
import { posix } from 'node:path';
import { createCipheriv, createDecipheriv, createHash, createHmac } from 'node:crypto';
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { PAGE_SCRIPT_NAME } from '../script/files';
import { groupBy } from '../util/collections';
import { decode } from '../util/encoding';
import { UsageError } from '../util/errors';
import { reachableFromAll } from '../util/graph';
import { textsOf } from './file-kinds';
import { type Folder, ORIGINALS, type Version } from './folder';

/** The format is in docs/inject.md. */
interface Store {
  version: number;
  files: Record<string, string | undefined>;
}

const VERSION = 1;
const CIPHER = 'aes-256-gcm';
const [IV_LENGTH, TAG_LENGTH] = [12, 16];
const FILE_NAME = /[\w.~-]+\.(?:[cm]?js|map|css|json)\b/g;

const idOf = (file: string): string => createHash('sha256').update(file).digest('hex').slice(0, 32);

/** A site may publish the plain hash of a file, as in an `integrity`. */
const keyOf = (content: Buffer): Buffer => createHmac('sha256', ORIGINALS).update(content).digest();

/** The same files always give the same text. A file that the run has added has no original. */
function sealed(original: Buffer | undefined, content: Buffer): string {
  const [key, plain] = [keyOf(content), original ? deflateRawSync(original) : Buffer.alloc(0)];
  const iv = createHmac('sha256', key).update(plain).digest().subarray(0, IV_LENGTH);
  const cipher = createCipheriv(CIPHER, key, iv);
  return Buffer.concat([iv, cipher.update(plain), cipher.final(), cipher.getAuthTag()]).toString('base64');
}

/** Returns nothing if the file has been written again since. */
function opened(entry: string, content: Buffer): { original?: Buffer } | undefined {
  try {
    const bytes = Buffer.from(entry, 'base64');
    const cipher = createDecipheriv(CIPHER, keyOf(content), bytes.subarray(0, IV_LENGTH));
    cipher.setAuthTag(bytes.subarray(-TAG_LENGTH));
    const plain = Buffer.concat([cipher.update(bytes.subarray(IV_LENGTH, -TAG_LENGTH)), cipher.final()]);
    return { original: plain.length ? inflateRawSync(plain) : undefined };
  } catch {
    return undefined;
  }
}

function storeIn(folder: Folder): Store {
  const [path, text] = [folder.pathOf(ORIGINALS), decode(folder.read(ORIGINALS))];
  let store: Store;
  try {
    store = JSON.parse(text);
    store.files = { ...store.files };
  } catch (cause) {
    throw new UsageError(
      `${path}: is damaged, so the original files cannot be restored; build the site again in an empty folder`,
      { cause }
    );
  }
  if (store.version !== VERSION)
    throw new UsageError(`${path}: was written by a later version of esfill; use that version`);
  return store;
}

/** A page that someone has edited since is not restored, and may still name a file that the last run added. */
function removeUnlessNamed(folder: Folder, added: string[]): void {
  const [texts, isAdded] = [new Map(textsOf(folder)), new Set(added)];
  const byName = groupBy(added, (file) => posix.basename(file));
  const namedIn = (file: string): string[] =>
    (texts.get(file)?.match(FILE_NAME) ?? []).flatMap((name) => byName.get(name) ?? []);
  const others = [...texts.keys()].filter((file) => !isAdded.has(file));
  const kept = new Set(reachableFromAll(others, namedIn));
  for (const file of added) if (!kept.has(file)) folder.remove(file);
}

export function restoreOriginals(folder: Folder): void {
  if (!folder.has(ORIGINALS)) return;
  const { files } = storeIn(folder);
  const added = [];
  for (const file of folder.files) {
    const entry = files[idOf(file)];
    const kept = entry && opened(entry, folder.read(file));
    if (kept && kept.original) folder.write(file, kept.original);
    else if (kept) added.push(file);
  }
  folder.remove(ORIGINALS);
  removeUnlessNamed(folder, added);
}

/** esfill's own scripts are known by their names. */
export function keepOriginals(folder: Folder, original: Version): void {
  const isNew = (file: string): boolean => !original(file) || folder.isChanged(file, original);
  const files = folder.edited.filter((file) => folder.has(file) && !PAGE_SCRIPT_NAME.test(file) && isNew(file));
  const entries = files.sort().map((file) => [idOf(file), sealed(original(file), folder.read(file))]);
  const store: Store = { version: VERSION, files: Object.fromEntries(entries) };
  if (files.length) folder.write(ORIGINALS, Buffer.from(`${JSON.stringify(store)}\n`));
}
