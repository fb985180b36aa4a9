// Checks the result before it is written. This reads the final bytes, and does not trust the code that made them.
import { normalHashes } from '../html/csp';
import { cspIn, urlIn } from '../html/page';
import { integrityOf, isAllowed } from '../html/tag';
import { baseAt, fileAt } from '../html/urls';
import { UsageError } from '../util/errors';
import { isOwnScript, type Markup, markupOf } from './documents';
import type { Folder } from './folder';
import { inlineTextsOf, integritiesIn } from './hashes';

/** The site before the edits, or after them. */
interface Files {
  has(file: string): boolean;
  read(file: string): Buffer;
}

const hasHashOf = (list: string, content: Buffer | string): boolean =>
  ['sha256', 'sha384', 'sha512'].some(
    (algorithm) =>
      list.includes(`${algorithm}-`) && normalHashes(list).includes(normalHashes(integrityOf(content, algorithm)))
  );

/** The things that work in a page, such as a URL that resolves, each with the error message for when it stops working. */
function guaranteesOf(markup: Markup, { has, read }: Files): Map<string, string> {
  const { name, parsed } = markup;
  const fileOf = (url: string): string | undefined => fileAt(url, name, parsed.base?.href, has);
  // A URL may have changed with its file's name, so a guarantee goes by its position.
  const urls = [...parsed.scripts, ...parsed.elements.filter((tag) => /^(link|iframe)$/.test(tag.name))]
    .flatMap((tag) => urlIn(tag) ?? [])
    .filter((url) => !isOwnScript(url));
  const integrities = integritiesIn(markup).filter(({ url, isOwn }) => !isOwnScript(url) && !isOwn);
  const csps = parsed.elements.flatMap((element) => cspIn(element) ?? []);
  const messages = {
    url: urls.map((url) => fileOf(url) && `${url} would no longer be found`),
    integrity: integrities.map(
      ({ url, value }) =>
        fileOf(url) && hasHashOf(value, read(fileOf(url)!)) && `the integrity of ${url} would no longer match`
    ),
    csp: (csps.length ? inlineTextsOf(markup) : []).flatMap((text, index) =>
      csps.map(
        (csp, number) => hasHashOf(csp, text) && `CSP ${number + 1} would no longer allow inline script ${index + 1}`
      )
    ),
  };
  return new Map(
    Object.entries(messages).flatMap(([kind, list]) =>
      list.flatMap((message, index) => (message ? [[kind + index, message] as const] : []))
    )
  );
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
  const before: Files = {
    has: (path) => disk.files.has(disk.realOf(path)),
    read: (path) => folder.onDisk(disk.realOf(path))!,
  };
  const after: Files = { has: folder.has, read: (path) => folder.read(disk.realOf(path)) };
  for (const name of documents) {
    const [old, current] = [before, after].map((version) => markupOf(name, version.read(name)));
    const kept = guaranteesOf(current, after);
    const fault =
      [...guaranteesOf(old, before)].find(([key]) => !kept.has(key))?.[1] ??
      (tagged.has(name) && faultOfTag(current, folder));
    if (fault) throw new UsageError(`${folder.pathOf(name)}: ${fault}, so nothing was changed`);
  }
}
