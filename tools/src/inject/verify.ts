// Checks the result before it is written. This reads the final bytes, and does not trust the code that made them.
import { cspIn, urlIn } from '../html/page';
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

/** The things that work in a page, such as a URL that resolves. Each is the error message for when it stops working. */
function guaranteesOf(markup: Markup, { has, read }: Version): string[] {
  const { name, parsed } = markup;
  const fileOf = (url: string): string | undefined =>
    isOwnScript(url) ? undefined : fileAt(url, name, parsed.base?.href, has);
  const urls = [...parsed.scripts, ...parsed.elements].flatMap((tag) => urlIn(tag) ?? []);
  const csps = parsed.elements.flatMap((element) => cspIn(element) ?? []);
  return [
    ...urls.filter(fileOf).map((url) => `${url} would no longer be found`),
    ...integritiesIn(markup)
      .filter(({ url, value }) => fileOf(url) && hasHashOf(value, read(fileOf(url)!)))
      .map(({ url }) => `the integrity of ${url} would no longer match`),
    ...(csps.length ? inlineTextsOf(markup) : []).flatMap((text, index) =>
      csps.flatMap((csp, number) =>
        hasHashOf(csp, text) ? `CSP ${number + 1} would no longer allow inline script ${index + 1}` : []
      )
    ),
  ];
}

function faultOfTag({ name, parsed }: Markup, folder: Folder): string | undefined {
  const tag = parsed.scripts.find(({ attributes }) => isOwnScript(attributes.src ?? ''));
  if (!tag || tag.start !== parsed.firstPlace) return 'the new script would not run first';
  const { src: url = '', nonce, integrity } = tag.attributes;
  const base = baseAt(parsed, tag.start);
  if (folder.disk.namesOf(name).some((each) => !folder.fileAt(url, each, base))) return `${url} would not be found`;
  return isAllowed(parsed, { url, nonce, integrity }) ? undefined : 'its CSP would block the new script';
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
