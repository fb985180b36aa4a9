// A page needs its polyfills offline too. Workbox's manifests gain the new scripts. Any other list is only recognized.
import { createHash } from 'node:crypto';
import MagicString from 'magic-string';
import { integrityOf } from '../html/tag';
import { urlBeside, urlUnder } from '../html/urls';
import { parse } from '../syntax/parse';
import { type Node, runtimeNodes } from '../syntax/tree';
import { rawText } from '../util/encoding';
import { isOwnScript } from './documents';
import type { Folder } from './folder';
import { hashFinder } from './hashed-names';
import { type Renewal, withHashesOf } from './hashes';

export interface Offline {
  folder: Folder;
  /** The new scripts. */
  scripts: string[];
  base: string | undefined;
  /** Whether a file is a page, or a script that a page may load. */
  isOfPages(file: string): boolean;
}

type List = Node & { type: 'ArrayExpression' };

const KEYS_OF_WORKBOX = ['url', 'revision', 'integrity'];

function textOf(node: Node | undefined): string | undefined {
  if (node?.type === 'TemplateLiteral' && !node.expressions.length) return node.quasis[0].value.cooked ?? undefined;
  return node?.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined;
}

function propertiesOf(node: Node | null): Record<string, Node | undefined> {
  const properties = node?.type === 'ObjectExpression' ? node.properties : [];
  return Object.fromEntries(
    properties.map((each) =>
      each.type === 'Property'
        ? [each.key.type === 'Identifier' ? each.key.name : textOf(each.key), each.value]
        : ['...', each]
    )
  );
}

/** Without any revision, only the function that takes the list shows what it is. */
function isWorkboxManifest({ elements }: List, code: string): boolean {
  const entries = elements.map(propertiesOf);
  const isEntry = (entry: (typeof entries)[0]): boolean =>
    !!textOf(entry.url) && Object.keys(entry).every((key) => KEYS_OF_WORKBOX.includes(key));
  return entries.every(isEntry) && (entries.some(({ revision }) => revision) || code.includes('precacheAndRoute'));
}

/** The constant end of a URL, as in `base + '/app.js'`. */
function endOf(node: Node | null): string | undefined {
  if (node?.type === 'BinaryExpression') return endOf(node.right);
  if (node?.type === 'ArrayExpression') return endOf(node.elements[0] ?? null);
  if (node?.type === 'ObjectExpression') return endOf(propertiesOf(node).url ?? null);
  return node?.type === 'TemplateLiteral' ? (node.quasis.at(-1)!.value.cooked ?? undefined) : textOf(node ?? undefined);
}

/** The lists in a service worker, or in a script that one imports, that name some of the pages' files. */
export class PrecacheLists {
  private readonly raw;
  private readonly lists: List[];

  constructor(
    private readonly holder: string,
    private readonly offline: Offline
  ) {
    this.raw = rawText(offline.folder.read(holder));
    const isOfPages = (element: Node | null): boolean => offline.isOfPages(this.fileOf(element) ?? '');
    this.lists = runtimeNodes(parse(this.raw.text, 'script.js'))
      .filter((node) => node.type === 'ArrayExpression')
      .filter(({ elements }) => elements.some(isOfPages));
  }

  private get manifests(): List[] {
    return this.lists.filter((list) => isWorkboxManifest(list, this.raw.text));
  }

  /** The new scripts that a list which is not Workbox's may lack. */
  get missing(): string[] {
    const isByHand = this.lists.length > 0 && !this.manifests.length;
    return isByHand ? this.offline.scripts.filter((script) => !this.raw.text.includes(script)) : [];
  }

  readonly renewal: Renewal = () => {
    const output = new MagicString(this.raw.text);
    for (const list of this.manifests) this.update(list, output);
    return this.raw.toBytes(output.toString());
  };

  private fileOf(element: Node | null): string | undefined {
    const url = endOf(element)?.replace(/\/$/, '/index.html');
    return url && this.offline.folder.fileAt(url, this.holder);
  }

  private update(list: List, output: MagicString): void {
    const entries = list.elements as Node[];
    const others = entries.filter((entry, index) => {
      if (!isOwnScript(endOf(entry)!)) return true;
      output.remove(entry.start, entries[index + 1]?.start ?? entry.end);
      return false;
    });
    for (const entry of others) this.renew(entry, output);
    const model = others.find((entry) => this.offline.isOfPages(this.fileOf(entry) ?? ''))!;
    output.appendRight(
      others[0].start,
      this.offline.scripts.map((script) => `${this.entryFor(script, model)},`).join('')
    );
  }

  /** A script's name has a hash, so it needs no revision. */
  private entryFor(script: string, model: Node): string {
    const { base, folder } = this.offline;
    const url = endOf(model)!.replace(/\/$/, '/index.html');
    return JSON.stringify({
      url: base ? urlUnder(base, script) : urlBeside(url, this.fileOf(model)!, script),
      revision: null,
      integrity: propertiesOf(model).integrity && integrityOf(folder.read(script)),
    });
  }

  private renew(entry: Node, output: MagicString): void {
    const { folder } = this.offline;
    const file = this.fileOf(entry);
    if (!file || !folder.isChanged(file)) return;
    const [before, after] = [folder.original(file)!, folder.read(file)];
    const { revision, integrity } = propertiesOf(entry);
    const renewed = (node: Node): string => withHashesOf(textOf(node) ?? '', before, after);
    if (integrity) output.update(integrity.start, integrity.end, JSON.stringify(renewed(integrity)));
    // Workbox never fetches a URL again that has no revision. One whose file gets a new name needs none.
    if (!textOf(revision) && hashFinder([])(file)) return;
    const md5 = createHash('md5').update(after).digest('hex');
    if (!revision) return void output.appendLeft(entry.start + 1, `revision:"${md5}",`);
    // Workbox takes any text as a revision, as long as it changes with the file.
    const isHash = renewed(revision) !== (textOf(revision) ?? '');
    const text = isHash ? renewed(revision) : md5;
    output.update(revision.start, revision.end, JSON.stringify(text));
  }
}
