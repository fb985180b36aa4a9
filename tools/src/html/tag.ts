// Makes the tag that gives a page its polyfills, and inserts it. The rest of the page's text is not changed.
import { createHash } from 'node:crypto';
import { ResultType, Sniffer } from 'encoding-sniffer/sniffer';
import { allowsScript, OWN_ORIGIN, requiresTrustedTypes, type ScriptRequest } from './csp';
import { escaped, type Page } from './page';
import { baseAt } from './urls';

export interface Tag {
  url: string;
  nonce?: string;
  integrity?: string;
  /** More attributes, as markup. */
  rest?: string;
}

/** A browser looks for the page's encoding only in this many bytes. */
const CHARSET_LIMIT = 1024;

/** A copy of the page's `<meta charset>`. It goes before the new tag if that would push the original past the limit. */
export const CHARSET_COPY = /<meta charset="[^"]*" data-esfill>$/;

export const integrityOf = (code: string | Buffer, algorithm = 'sha256'): string =>
  `${algorithm}-${createHash(algorithm).update(code).digest('base64')}`;

function requestFor(page: Page, { url, nonce, integrity }: Tag): ScriptRequest {
  const base = URL.parse(baseAt(page, page.firstPlace) ?? '', OWN_ORIGIN) ?? OWN_ORIGIN;
  return { url: URL.parse(url, base as string) ?? new URL('about:blank'), nonce, integrity };
}

export const isAllowed = (page: Page, tag: Tag): boolean =>
  !page.csps.length || allowsScript(page.csps, requestFor(page, tag));

/**
 * The simplest tag that the page's CSPs allow, if there is one. It copies the nonce of the page's own scripts.
 * With `code`, it may be allowed by the hash of that.
 */
export function tagFor(page: Page, url: string, code?: string): Tag | undefined {
  const nonces = [...new Set(page.scripts.flatMap(({ attributes }) => attributes.nonce ?? []))];
  const plain = (nonces.length ? nonces : [undefined]).map((nonce): Tag => ({ url, nonce }));
  const withHash = (): Tag[] =>
    ['sha256', 'sha384', 'sha512'].map((algorithm) => ({ ...plain[0], integrity: integrityOf(code!, algorithm) }));
  const isFit = (tag: Tag): boolean => isAllowed(page, tag);
  return plain.find(isFit) ?? (code === undefined ? undefined : withHash().find(isFit));
}

/** Why the loader at this URL cannot work on the page, as the end of a sentence. */
export function obstacleToLoader(page: Page, url: string): string | undefined {
  if (page.isXml) return 'it is XHTML';
  if (requiresTrustedTypes(page.csps)) return 'it requires Trusted Types';
  const fetched = url.replace(/\.js$/, '-0.js');
  return tagFor(page, url) && tagFor(page, fetched) ? undefined : 'its CSP would block what the loader fetches';
}

export function tagText({ url, nonce, integrity, rest }: Tag): string {
  // The nonce may be a placeholder that a server fills in, so it is copied exactly as written.
  const quoted = nonce?.includes('"') ? `'${nonce}'` : `"${nonce}"`;
  const attributes = [
    `src="${escaped(url)}"`,
    nonce !== undefined && `nonce=${quoted}`,
    integrity && `integrity="${integrity}" crossorigin="anonymous"`,
    rest,
  ];
  return `<script ${attributes.filter(Boolean).join(' ')}></script>`;
}

function declaredEncodingOf(html: string, maxBytes: number): string | undefined {
  const sniffer = new Sniffer({ maxBytes });
  sniffer.write(Buffer.from(html));
  return sniffer.resultType === ResultType.DEFAULT ? undefined : sniffer.encoding.toLowerCase();
}

export function withTag(html: string, { firstPlace = html.length, isXml }: Page, tag: Tag): string {
  const [before, after] = [html.slice(0, firstPlace), tagText(tag) + html.slice(firstPlace)];
  const mayBePushedOut = !isXml && firstPlace < CHARSET_LIMIT && !declaredEncodingOf(before + after, CHARSET_LIMIT);
  const encoding = mayBePushedOut && declaredEncodingOf(html, Infinity);
  return before + (encoding ? `<meta charset="${encoding}" data-esfill>` : '') + after;
}
