// Checks the result before it is written. This reads the final bytes, and does not trust the code that made them.
import { addressIn, policyIn } from '../html/page';
import { integrityOf, isAllowed } from '../html/tag';
import { baseAt, fileAt } from '../html/urls';
import { UsageError } from '../util/errors';
import { isOwnScript, type Markup, markupOf } from './documents';
import type { Folder } from './folder';
import { inlineTextsOf, integritiesIn } from './hashes';

/** The site before the edits, or after them. */
interface Version {
  has(file: string): boolean;
  read(file: string): Buffer;
}

const hasHashOf = (list: string, content: Buffer | string): boolean =>
  ['sha256', 'sha384', 'sha512'].some(
    (algorithm) => list.includes(`${algorithm}-`) && list.includes(integrityOf(content, algorithm))
  );

/** What holds in a page. Each is worded as the complaint for when it no longer does. */
function guaranteesOf(markup: Markup, { has, read }: Version): string[] {
  const { name, parsed } = markup;
  const fileOf = (address: string): string | undefined =>
    isOwnScript(address) ? undefined : fileAt(address, name, parsed.base?.href, has);
  const addresses = [...parsed.scripts, ...parsed.elements].flatMap((tag) => addressIn(tag) ?? []);
  const policies = parsed.elements.flatMap((element) => policyIn(element) ?? []);
  return [
    ...addresses.filter(fileOf).map((address) => `${address} would no longer be found`),
    ...integritiesIn(markup)
      .filter(({ address, value }) => fileOf(address) && hasHashOf(value, read(fileOf(address)!)))
      .map(({ address }) => `the integrity of ${address} would no longer match`),
    ...(policies.length ? inlineTextsOf(markup) : []).flatMap((text, index) =>
      policies.flatMap((policy, number) =>
        hasHashOf(policy, text) ? `policy ${number + 1} would no longer allow inline script ${index + 1}` : []
      )
    ),
  ];
}

function faultOfTag({ name, parsed }: Markup, folder: Folder): string | undefined {
  const tag = parsed.scripts.find(({ attributes }) => isOwnScript(attributes.src ?? ''));
  if (!tag || tag.start !== parsed.firstPlace) return 'the new script would not run first';
  const { src: address = '', nonce, integrity } = tag.attributes;
  const base = baseAt(parsed, tag.start);
  if (folder.disk.namesOf(name).some((each) => !folder.fileAt(address, each, base)))
    return `${address} would not be found`;
  return isAllowed(parsed, { address, nonce, integrity }) ? undefined : 'its policy would block the new script';
}

/** `tagged` are the pages that have been given a script. */
export function verify(folder: Folder, documents: string[], tagged: Set<string>): void {
  const { disk } = folder;
  const before: Version = {
    has: (path) => disk.files.has(disk.realOf(path)),
    read: (path) => folder.original(disk.realOf(path))!,
  };
  const after: Version = { has: folder.has, read: (path) => folder.read(disk.realOf(path)) };
  for (const name of documents) {
    const [old, current] = [before, after].map((version) => markupOf(name, version.read(name)));
    const kept = new Set(guaranteesOf(current, after));
    const fault =
      guaranteesOf(old, before).find((each) => !kept.has(each)) ?? (tagged.has(name) && faultOfTag(current, folder));
    if (fault) throw new UsageError(`${folder.pathOf(name)}: ${fault}, so nothing was changed`);
  }
}
