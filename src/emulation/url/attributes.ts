import {
  appendPath,
  cut,
  cutPort,
  IN_USERINFO,
  parseURL,
  readScheme,
  setFragment,
  setHost,
  setPort,
  setQuery,
  withForwardSlashes,
  withoutLineBreaks,
} from './parser';
import { percentEncode } from './percent';
import {
  isSpecialScheme,
  serializeHost,
  serializePath,
  serializeURL,
  type URLRecord,
  withoutDefaultPort,
} from './record';
import { typeError } from '../../host/errors';
import { enumerableKeys } from '../../host/natives';
import { requireArguments, toUSVString } from '../../install/web';
import { hexDigit } from '../../operations/strings';
import type { AnyObject } from '../../types/internal';

// https://url.spec.whatwg.org/#url-class: how each attribute but `searchParams` reads and writes the record.

export type Attribute = [read: (url: URLRecord) => string, write?: (url: URLRecord, value: string) => void];

const hasOpaquePath = (url: URLRecord): boolean => typeof url.path === 'string';
const takesCredentials = (url: URLRecord): boolean => !!url.host && url.scheme !== 'file';
const hasExtras = (url: URLRecord): boolean => !!(url.username || url.password || url.port);

function parseOrThrow(input: string, base?: URLRecord): URLRecord {
  const record = parseURL(input, base);
  if (!record) throw typeError('URL', 'invalid URL ' + input);
  return record;
}

/** Parses the constructor's arguments into a URL record. */
export function parseArguments(args: IArguments): URLRecord {
  requireArguments(args, 1, 'URL');
  const text = toUSVString(args[0]);
  return parseOrThrow(text, args.length < 2 || args[1] === undefined ? undefined : parseOrThrow(toUSVString(args[1])));
}

function writeHref(url: AnyObject, value: string): void {
  const parsed: AnyObject = parseOrThrow(value);
  for (const field of enumerableKeys(parsed)) url[field] = parsed[field];
}

function withoutPrefix(value: string, prefix: string): string | undefined {
  return value ? withoutLineBreaks(value.charAt(0) === prefix ? value.slice(1) : value) : undefined;
}

function leadingDigits(text: string): string {
  let end = 0;
  while (hexDigit(text.charCodeAt(end)) < 10) end++;
  return text.slice(0, end);
}

function writePort(url: URLRecord, text: string): void {
  if (leadingDigits(text)) setPort(url, leadingDigits(text));
}

function writeHost(url: URLRecord, value: string, takesPort?: boolean): void {
  const text = cut(cut(cut(withForwardSlashes(url, withoutLineBreaks(value)), '/')[0], '?')[0], '#')[0];
  const [host, port] = url.scheme === 'file' ? [text] : cutPort(text);
  if (hasOpaquePath(url) || (port === undefined ? !host && hasExtras(url) : !host || !takesPort)) return;
  if (setHost(url, host) && port) writePort(url, port);
}

function writeScheme(url: URLRecord, value: string): void {
  const scheme = readScheme(withoutLineBreaks(value) + ':');
  if (!scheme || isSpecialScheme(scheme) !== isSpecialScheme(url.scheme)) return;
  if ((scheme === 'file' && hasExtras(url)) || (url.scheme === 'file' && !url.host)) return;
  url.scheme = scheme;
  url.port = withoutDefaultPort(scheme, url.port);
}

function writePath(url: URLRecord, value: string): void {
  if (hasOpaquePath(url)) return;
  const text = withForwardSlashes(url, withoutLineBreaks(value));
  url.path = [];
  if (text || isSpecialScheme(url.scheme) || url.host === undefined)
    appendPath(url, text.charAt(0) === '/' ? text.slice(1) : text);
}

function credential(field: 'username' | 'password'): Attribute {
  return [
    (url) => url[field],
    (url, value) => {
      if (takesCredentials(url)) url[field] = percentEncode(value, IN_USERINFO);
    },
  ];
}

function originOf(url: URLRecord): string {
  const inner = url.scheme === 'blob' ? parseURL(serializePath(url)) : url;
  const hasOne =
    inner &&
    (inner === url
      ? isSpecialScheme(url.scheme) && url.scheme !== 'file'
      : inner.scheme === 'http' || inner.scheme === 'https');
  return hasOne ? inner.scheme + '://' + serializeHost(inner) : 'null';
}

export function urlAttributes(): Record<string, Attribute> {
  return {
    href: [serializeURL, writeHref],
    origin: [originOf],
    protocol: [(url) => url.scheme + ':', writeScheme],
    username: credential('username'),
    password: credential('password'),
    host: [serializeHost, (url, value) => writeHost(url, value, true)],
    hostname: [(url) => url.host || '', writeHost],
    port: [
      (url) => url.port,
      (url, value) => {
        if (takesCredentials(url)) (value ? writePort : setPort)(url, withoutLineBreaks(value));
      },
    ],
    pathname: [serializePath, writePath],
    search: [(url) => (url.query ? '?' + url.query : ''), (url, value) => setQuery(url, withoutPrefix(value, '?'))],
    hash: [
      (url) => (url.fragment ? '#' + url.fragment : ''),
      (url, value) => setFragment(url, withoutPrefix(value, '#')),
    ],
  };
}
