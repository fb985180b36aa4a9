// Adds esfill's scripts to the precache lists of service workers, so that a page also has them offline.
import { createHash } from 'node:crypto';
import MagicString from 'magic-string';
import { digest } from '../cache';
import { suffixesOf } from '../core/page-addresses';
import { PAGE_SCRIPT_NAME } from '../core/page-scripts';
import { UsageError } from '../errors';
import { parse } from '../syntax/parse';
import { type Node, runtimeNodes } from '../syntax/tree';
import { digestsOf, withDigestsOf } from './digests';
import type { Folder } from './folder';
import { rawText } from './text';

/** The paths in the folder that an address could refer to. */
const endsOf = (address: string): string[] => suffixesOf(address.replace(/[?#].*/, ''));

interface Entry {
  /** An element of the list: an address, or an object that has one. */
  node: Node;
  /** The string in it that names the file. */
  address: Node;
  /** This is undefined for a script that an earlier run added. */
  file: string | undefined;
}

function textOf(node: Node): string | undefined {
  if (node.type === 'TemplateLiteral') return node.quasis.at(-1)!.value.cooked ?? undefined;
  return node.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined;
}

const propertyOf = (node: Node, name: string): Node | undefined =>
  node.type === 'ObjectExpression'
    ? node.properties
        .filter((property) => property.type === 'Property')
        .find(({ key }) => (key.type === 'Identifier' ? key.name : textOf(key)) === name)?.value
    : undefined;

function entryOf(node: Node | null, folder: Folder): Entry[] {
  const value = node && (propertyOf(node, 'url') ?? node);
  const address = value?.type === 'BinaryExpression' ? value.right : value;
  const text = address && textOf(address);
  if (!node || !text) return [];
  if (PAGE_SCRIPT_NAME.test(text)) return [{ node, address, file: undefined }];
  const file = endsOf(text).find(folder.has) ?? endsOf(`${text.replace(/\/$/, '')}/index.html`).find(folder.has);
  return file ? [{ node, address, file }] : [];
}

/** Makes the entry for a script, in the same format as an existing entry. */
function entryLike({ node, address, file }: Entry, script: string, code: string, folder: Folder): string {
  const copy = new MagicString(code.slice(node.start, node.end));
  const replace = ({ start, end }: Node, text: string): unknown =>
    copy.update(start - node.start, end - node.start, text);
  const literal = code.slice(address.start, address.end);
  const start = literal.lastIndexOf(file!);
  replace(address, `${literal.slice(0, start)}${script}${literal.at(-1)}`);
  // Its name has a hash, so it needs no revision.
  const revision = propertyOf(node, 'revision');
  if (revision) replace(revision, 'null');
  return withDigestsOf(copy.toString(), folder.original(file!)!, folder.read(script));
}

/** Workbox accepts any text as a revision. If it is a digest of the file, digests.ts updates it. */
function renewRevision({ node, file }: Entry, output: MagicString, folder: Folder): void {
  const revision = propertyOf(node, 'revision');
  const original = file && folder.original(file);
  if (
    !revision ||
    !original ||
    folder.read(file).equals(original) ||
    digestsOf(original).includes(textOf(revision) ?? '')
  )
    return;
  output.update(revision.start, revision.end, JSON.stringify(digest(folder.read(file).toString('latin1'))));
}

/**
 * `holder` is a service worker, or a script that one imports. A list that names none of the pages' files is not a
 * precache list.
 */
export function updateLists(
  folder: Folder,
  holder: string,
  scripts: string[],
  isOfPages: (file: string) => boolean
): void {
  const { text, decode } = rawText(folder.read(holder));
  const code = decode(text);
  const output = new MagicString(code);
  for (const list of runtimeNodes(parse(code, 'script.js'))) {
    if (list.type !== 'ArrayExpression') continue;
    const entries = list.elements.flatMap((element) => entryOf(element, folder));
    const isModel = ({ address, file }: Entry): boolean =>
      !!file && /\.(html?|m?js)$/.test(file) && textOf(address)!.includes(file);
    const model = entries.find(isModel);
    if (!model || !entries.some(({ file }) => isOfPages(file ?? ''))) continue;
    for (const entry of entries) {
      if (entry.file) renewRevision(entry, output, folder);
      else
        output.remove(
          entry.node.start,
          list.elements[list.elements.indexOf(entry.node as never) + 1]?.start ?? entry.node.end
        );
    }
    output.appendLeft(model.node.start, scripts.map((script) => `${entryLike(model, script, code, folder)},`).join(''));
  }
  if (!output.hasChanged()) return;
  if (!Buffer.from(code).equals(folder.read(holder)))
    throw new UsageError(
      `${folder.pathOf(holder)}: has a precache list, which can be updated only if the file is in UTF-8`
    );
  folder.write(holder, Buffer.from(output.toString()));
}

interface AngularManifest {
  index: string;
  assetGroups?: { urls: string[] }[];
  hashTable: Record<string, string>;
}

/** Angular's service worker has its lists in `ngsw.json`. */
export function updateAngularManifest(folder: Folder, file: string, scripts: string[]): void {
  let manifest: AngularManifest;
  try {
    manifest = JSON.parse(folder.read(file).toString());
  } catch {
    throw new UsageError(`${folder.pathOf(file)}: has to change with the pages, but is not JSON`);
  }
  const group = manifest.assetGroups?.find(({ urls }) => urls.includes(manifest.index)) ?? manifest.assetGroups?.[0];
  if (!group || !manifest.hashTable) return;
  const root = manifest.index.slice(0, -(endsOf(manifest.index).find(folder.has) ?? 'index.html').length);
  const isOthers = (address: string): boolean => !PAGE_SCRIPT_NAME.test(address);
  const hashes = scripts.map((script) => [root + script, createHash('sha1').update(folder.read(script)).digest('hex')]);
  group.urls = [...group.urls.filter(isOthers), ...hashes.map(([address]) => address)];
  manifest.hashTable = Object.fromEntries([
    ...Object.entries(manifest.hashTable).filter(([address]) => isOthers(address)),
    ...hashes,
  ]);
  folder.write(file, Buffer.from(JSON.stringify(manifest, null, 2)));
}
