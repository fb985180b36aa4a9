// Whether a Content-Security-Policy allows a script, by the matching rules of CSP Level 3. The library only parses.
import parsePolicy from 'content-security-policy-parser';
import { percentDecoded } from '../util/format';

/** Stands for the origin of a page, which is unknown. No host that a policy names can match it. */
export const OWN_ORIGIN = 'https://own-origin.invalid';

export interface ScriptRequest {
  url: URL;
  nonce?: string;
  /** The value of the tag's `integrity` attribute. */
  integrity?: string;
}

const HOST_SOURCE = /^(?:([a-z][\w+.-]*):\/\/)?(\*|(?:\*\.)?[\w.-]+)(?::(\*|\d+))?(\/.*)?$/i;
const DEFAULT_PORTS: Record<string, string | undefined> = { 'http:': '80', 'https:': '443' };

/** A source for `http` also allows `https`. */
const schemeMatches = (scheme: string, { protocol }: URL): boolean =>
  [`${scheme}:`, scheme === 'http' && 'https:'].includes(protocol);

const hostMatches = (host: string, { hostname }: URL): boolean =>
  host.startsWith('*') ? hostname.endsWith(host.slice(1)) : hostname === host;

const portMatches = (port: string | undefined, url: URL): boolean =>
  port === '*' || (port ? port === (url.port || DEFAULT_PORTS[url.protocol]) : !url.port);

/** A path that ends with a slash is a folder. Any other is one file. */
function pathMatches(path: string, { pathname }: URL): boolean {
  const [wanted, actual] = [path, pathname].map(percentDecoded);
  return path.endsWith('/') ? actual.startsWith(wanted) : actual === wanted;
}

function sourceMatches(source: string, url: URL): boolean {
  if (source === '*') return url.protocol in DEFAULT_PORTS;
  if (source.toLowerCase() === "'self'") return url.origin === OWN_ORIGIN;
  if (/^[a-z][\w+.-]*:$/i.test(source)) return schemeMatches(source.slice(0, -1).toLowerCase(), url);
  const [, scheme = 'http', host, port, path = '/'] = HOST_SOURCE.exec(source) ?? [];
  return (
    !!host &&
    schemeMatches(scheme.toLowerCase(), url) &&
    hostMatches(host.toLowerCase(), url) &&
    portMatches(port, url) &&
    pathMatches(path, url)
  );
}

/** Browsers take a hash in either alphabet of base64, with or without padding. This makes all those forms alike. */
export const normalHashes = (text: string): string =>
  text.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');

function listAllows(sources: string[], { url, nonce, integrity }: ScriptRequest): boolean {
  // A nonce may be a template's placeholder, with spaces in it.
  if (nonce && sources.join(' ').includes(`'nonce-${nonce}'`)) return true;
  if (integrity && sources.map(normalHashes).includes(normalHashes(`'${integrity}'`))) return true;
  // With this keyword, a tag in the markup is allowed only by a nonce or a hash, and never by its URL.
  if (sources.some((source) => source.toLowerCase() === "'strict-dynamic'")) return false;
  return sources.some((source) => sourceMatches(source, url));
}

const directivesOf = (policies: string[]): Map<string, string[]>[] =>
  policies.flatMap((text) => text.split(',')).map(parsePolicy);

/** Older browsers do not know `script-src-elem`, so the list that it overrides has to allow the script as well. */
const sourceListsOf = (policies: string[]): string[][] =>
  directivesOf(policies)
    .flatMap((policy) => [policy.get('script-src-elem'), policy.get('script-src') ?? policy.get('default-src')])
    .filter((sources) => sources !== undefined);

export const allowsScript = (policies: string[], request: ScriptRequest): boolean =>
  sourceListsOf(policies).every((sources) => listAllows(sources, request));

export const requiresTrustedTypes = (policies: string[]): boolean =>
  directivesOf(policies).some((policy) => policy.get('require-trusted-types-for')?.length);
