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
import { enumerableKeys } from '../../host/natives';
import { requireArguments, toUSVString } from '../../install/web';
import { hexDigit } from '../../operations/strings';
import type { AnyObject } from '../../types/internal';

// https://url.spec.whatwg.org/#url-class: how each attribute but `searchParams` reads and writes the record.

export type Reader = (url: URLRecord) => string;
export type Writer = (url: URLRecord, value: string) => void;

const hasOpaquePath = (url: URLRecord): boolean => typeof url.path === 'string';
const takesCredentials = (url: URLRecord): boolean => !!url.host && url.scheme !== 'file';
const hasExtras = (url: URLRecord): boolean => !!(url.username || url.password || url.port);

/** Programs show this message and test for it, so no build leaves it out. */
function parseOrThrow(input: string, base?: URLRecord): URLRecord {
  const record = parseURL(input, base);
  if (!record) throw new TypeError('Invalid URL: ' + input);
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

function originOf(url: URLRecord): string {
  const inner = url.scheme === 'blob' ? parseURL(serializePath(url)) : url;
  const hasOne =
    inner &&
    (inner === url
      ? isSpecialScheme(url.scheme) && url.scheme !== 'file'
      : inner.scheme === 'http' || inner.scheme === 'https');
  return hasOne ? inner.scheme + '://' + serializeHost(inner) : 'null';
}

export function urlReaders(): Record<string, Reader> {
  return {
    href: serializeURL,
    origin: originOf,
    protocol: (url) => url.scheme + ':',
    username: (url) => url.username,
    password: (url) => url.password,
    host: serializeHost,
    hostname: (url) => url.host || '',
    port: (url) => url.port,
    pathname: serializePath,
    search: (url) => (url.query ? '?' + url.query : ''),
    hash: (url) => (url.fragment ? '#' + url.fragment : ''),
  };
}

function credentialWriter(field: 'username' | 'password'): Writer {
  return (url, value) => {
    if (takesCredentials(url)) url[field] = percentEncode(value, IN_USERINFO);
  };
}

export function urlWriters(): Record<string, Writer | undefined> {
  return {
    href: writeHref,
    protocol: writeScheme,
    username: credentialWriter('username'),
    password: credentialWriter('password'),
    host: (url, value) => writeHost(url, value, true),
    hostname: writeHost,
    port: (url, value) => {
      if (takesCredentials(url)) (value ? writePort : setPort)(url, withoutLineBreaks(value));
    },
    pathname: writePath,
    search: (url, value) => setQuery(url, withoutPrefix(value, '?')),
    hash: (url, value) => setFragment(url, withoutPrefix(value, '#')),
  };
}
