import { parseDigits, parseHost } from './hosts';
import { escaping, percentEncode } from './percent';
import { isSpecialScheme, type URLRecord, withoutDefaultPort } from './record';

// The input is split at its delimiters instead of being run through a state machine, which leaves the scanning to the
// engine. A function that can fail returns whether it succeeded. https://url.spec.whatwg.org/#url-parsing

const IN_OPAQUE_PATH = escaping('');
const IN_FRAGMENT = escaping(' "<>`');
const IN_QUERY = escaping(' "#<>');
const IN_SPECIAL_QUERY = escaping(' "#<>\'');
const IN_PATH = escaping(' "#<>?^`{}');
export const IN_USERINFO = escaping(' "#<>?^`{}/:;=@[\\]|');

function replaceEach(text: string, char: string, replacement: string): string {
  return text.indexOf(char) < 0 ? text : text.split(char).join(replacement);
}

export function withoutLineBreaks(text: string): string {
  return replaceEach(replaceEach(replaceEach(text, '\t', ''), '\n', ''), '\r', '');
}

export function withForwardSlashes(url: URLRecord, text: string): string {
  return isSpecialScheme(url.scheme) ? replaceEach(text, '\\', '/') : text;
}

/** Returns the text before a delimiter, and the text after it if the delimiter is present. */
export function cut(text: string, delimiter: string, from = 0): [string, string?] {
  const index = text.indexOf(delimiter, from);
  return index < 0 ? [text, undefined] : [text.slice(0, index), text.slice(index + 1)];
}

function isLetter(unit: number): boolean {
  return (unit | 32) >= 97 && (unit | 32) <= 122;
}

/** The scheme that `text` starts with, or an empty string. */
export function readScheme(text: string): string {
  for (let index = 0; index < text.length; index++) {
    const char = text.charAt(index);
    if (char === ':') return text.slice(0, index).toLowerCase();
    if (!isLetter(text.charCodeAt(index)) && (!index || char < '+' || '+-.0123456789'.indexOf(char) < 0)) break;
  }
  return '';
}

function isDrive(segment: string | undefined, marks = ':|'): boolean {
  return !!segment && segment.length === 2 && isLetter(segment.charCodeAt(0)) && marks.indexOf(segment.charAt(1)) >= 0;
}

function shortenPath(url: URLRecord): void {
  const path = url.path as string[];
  if (url.scheme !== 'file' || path.length > 1 || !isDrive(path[0], ':')) path.pop();
}

/** Adds the segments of `text`, which comes after a slash. */
export function appendPath(url: URLRecord, text: string): void {
  const path = url.path as string[];
  const segments = percentEncode(text, IN_PATH).split('/');
  for (let index = 0; index < segments.length; index++) {
    const segment = segments[index];
    const dots =
      segment.length < 7 && segment.indexOf('%') >= 0 ? replaceEach(segment.toLowerCase(), '%2e', '.') : segment;
    if (dots === '..') shortenPath(url);
    if (dots !== '.' && dots !== '..')
      path.push(url.scheme === 'file' && !path.length && isDrive(segment) ? segment.charAt(0) + ':' : segment);
    else if (index === segments.length - 1) path.push('');
  }
}

export function cutPort(text: string): [string, string?] {
  return cut(text, ':', text.charAt(0) === '[' ? text.indexOf(']') : 0);
}

export function setHost(url: URLRecord, text: string): boolean {
  const isFile = url.scheme === 'file';
  const host = isFile && !text ? '' : parseHost(text, isSpecialScheme(url.scheme));
  if (host !== undefined) url.host = isFile && host === 'localhost' ? '' : host;
  return host !== undefined;
}

export function setPort(url: URLRecord, digits: string): boolean {
  const port = parseDigits(digits, 10);
  if (port < 65536) url.port = digits && withoutDefaultPort(url.scheme, String(port));
  return port < 65536;
}

export function setQuery(url: URLRecord, text: string | undefined): void {
  url.query = text && percentEncode(text, isSpecialScheme(url.scheme) ? IN_SPECIAL_QUERY : IN_QUERY);
}

export function setFragment(url: URLRecord, text: string | undefined): void {
  url.fragment = text && percentEncode(text, IN_FRAGMENT);
}

/** `text` starts with the authority, and goes on to the path. */
function parseAuthority(url: URLRecord, text: string): boolean {
  const [authority, path] = cut(text, '/');
  const at = authority.lastIndexOf('@');
  const [host, port] = cutPort(authority.slice(at + 1));
  if (at >= 0) {
    const [username, password] = cut(authority.slice(0, at), ':');
    url.username = percentEncode(username, IN_USERINFO);
    url.password = percentEncode(password || '', IN_USERINFO);
  }
  if (path !== undefined || isSpecialScheme(url.scheme)) appendPath(url, path || '');
  return (!!host || !authority) && setHost(url, host) && setPort(url, port || '');
}

/** `text` has no authority, and is resolved against `base`. */
function parseRelative(url: URLRecord, text: string, base: URLRecord): void {
  url.username = base.username;
  url.password = base.password;
  url.host = base.host;
  url.port = base.port;
  const isAbsolute = text.charAt(0) === '/';
  const rest = isAbsolute ? text.slice(1) : text;
  const isFile = url.scheme === 'file';
  if (!isFile || !isDrive(cut(rest, '/')[0])) {
    // A path from the root stays on the base's drive.
    url.path = isAbsolute ? base.path.slice(0, isFile && isDrive(base.path[0], ':') ? 1 : 0) : base.path.slice();
    if (!text) return void (url.query ??= base.query);
    if (!isAbsolute) shortenPath(url);
  }
  appendPath(url, rest);
}

function parseFileHost(url: URLRecord, text: string): boolean {
  const [host, path] = cut(text, '/');
  appendPath(url, isDrive(host) ? text : path || '');
  return isDrive(host) || setHost(url, host);
}

/** Parses everything between the scheme and the query. */
function parseHierarchy(url: URLRecord, text: string, base: URLRecord | undefined): boolean {
  const isFile = url.scheme === 'file';
  const hasSlashes = text.slice(0, 2) === '//';
  if (isFile) url.host = '';
  if (isFile && hasSlashes) return parseFileHost(url, text.slice(2));
  if (!isFile && isSpecialScheme(url.scheme) && (hasSlashes || !base)) {
    let start = 0;
    while (text.charAt(start) === '/') start++;
    return parseAuthority(url, text.slice(start));
  }
  if (hasSlashes) return parseAuthority(url, text.slice(2));

  if (base) parseRelative(url, text, base);
  else if (text.charAt(0) === '/') appendPath(url, text.slice(1));
  else if (isFile) appendPath(url, text);
  else {
    // A trailing space would be trimmed if the query and fragment were ever removed.
    const endsInSpace = text.slice(-1) === ' ';
    url.path = percentEncode(endsInSpace ? text.slice(0, -1) : text, IN_OPAQUE_PATH) + (endsInSpace ? '%20' : '');
  }
  return true;
}

function trimControls(text: string): string {
  let [start, end] = [0, text.length];
  while (text.charCodeAt(start) <= 32) start++;
  while (end > start && text.charCodeAt(end - 1) <= 32) end--;
  return text.slice(start, end);
}

/** Returns undefined on failure. */
export function parseURL(input: string, base?: URLRecord): URLRecord | undefined {
  const [beforeFragment, fragment] = cut(withoutLineBreaks(trimControls(input)), '#');
  const [text, query] = cut(beforeFragment, '?');
  const ownScheme = readScheme(text);
  if (!ownScheme && (!base || (typeof base.path === 'string' && (beforeFragment || fragment === undefined))))
    return undefined;

  const scheme = ownScheme || base!.scheme;
  const url: URLRecord = {
    scheme,
    username: '',
    password: '',
    host: undefined,
    port: '',
    path: [],
    query: undefined,
    fragment: undefined,
  };
  setQuery(url, query);
  setFragment(url, fragment);
  const usesBase = !ownScheme || (base && base.scheme === scheme && isSpecialScheme(scheme));
  const rest = withForwardSlashes(url, ownScheme ? text.slice(scheme.length + 1) : text);
  return parseHierarchy(url, rest, usesBase ? base : undefined) ? url : undefined;
}
