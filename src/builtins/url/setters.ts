import { attempt } from '../../host/attempt';
import { globalObject } from '../../host/global';
import { getOwnPropertyDescriptor } from '../../host/natives';
import { defineFeature, type Feature, findWorking } from '../../install/feature';
import { defineAttribute, webFeature } from '../../install/web';
import { ToString } from '../../operations/conversion';
import type { About, AnyObject, Callable, Constructor } from '../../types/internal';

export const about: About = {
  isWeb: true,
  needs: ['url/constructor'],
  coveredBy: 'url/standard:setters',
  names: [],
  syntax: ['faulty-url-setter'],
  comesWith: 'url/constructor',
  coreJs: ['web.url'],
  changes: ['URL.prototype.(protocol|host|hostname|port)'],
  trial: 'urls',
};

// The host parses an address with a special scheme correctly, so these setters let it check each new value. That takes a
// tenth of the bytes of `url/standard`, which has a parser of its own and repairs the setters of all schemes.

const DEFAULT_PORTS: Record<string, string | undefined> = {
  'ftp:': '21',
  'http:': '80',
  'https:': '443',
  'ws:': '80',
  'wss:': '443',
};

/** Returns the part of `text` before the first character that passes the test. */
function upTo(text: string, isEnd: (char: string) => boolean): string {
  let end = 0;
  while (end < text.length && !isEnd(text.charAt(end))) end++;
  return text.slice(0, end);
}

/** Each returns the value to give the host's setter, or nothing if the standard ignores the assignment. */
type Check = (url: AnyObject, text: string) => string | false | undefined;

const checkProtocol: Check = (url, text) => {
  const scheme = upTo(text, (char) => char === ':').toLowerCase() + ':';
  return (DEFAULT_PORTS[scheme] || (scheme === 'file:' && !(url.username || url.password || url.port))) && scheme;
};

/** Old Chromium sets the port to 0 for an empty or invalid one, but it does remove the default port. */
const checkPort: Check = (url, text) => {
  const digits = upTo(text, (char) => char < '0' || char > '9');
  return text ? +digits < 65536 && digits : DEFAULT_PORTS[url.protocol];
};

/** Returns the host, and what follows it up to the path. */
function splitHost(text: string): [host: string, rest: string] {
  const authority = upTo(text, (char) => '/?#\\'.indexOf(char) >= 0);
  const address = authority.slice(0, authority.indexOf(']') + 1);
  const host = address + upTo(authority.slice(address.length), (char) => char === ':');
  return [host, authority.slice(host.length)];
}

const checkHostname: Check = (_url, text) => {
  const [host, rest] = splitHost(text);
  const hostname = !rest && host.indexOf('@') < 0 && attempt(() => new globalObject.URL('http://' + host).hostname);
  // Old Chromium escapes the characters that it should refuse.
  return hostname && hostname.indexOf('%') < 0 && hostname;
};

const checkHost: Check = (url, text) => {
  const [host, rest] = splitHost(text);
  if (!checkHostname(url, host)) return false;
  url.hostname = host;
  if (rest.length > 1) url.port = rest.slice(1);
};

function repairSetter(name: string, check: Check): void {
  const { prototype } = globalObject.URL;
  const { get, set } = getOwnPropertyDescriptor(prototype, name) as { get: Callable; set: Callable };
  defineAttribute(prototype, name, get, function (this: AnyObject, value: unknown) {
    const text = ToString(value);
    if (!DEFAULT_PORTS[this.protocol]) return set.call(this, text);
    const withoutBreaks = text
      .split('')
      .filter((char) => '\t\n\r'.indexOf(char) < 0)
      .join('');
    const checked = (withoutBreaks || !text) && check(this, withoutBreaks);
    if (checked) set.call(this, checked);
  });
}

function ignoresInvalidValues(Found: Constructor): boolean {
  const url = new Found('https://h:1/');
  url.port = '';
  url.protocol = 'a';
  url.host = 'i/j';
  return url.href === 'https://i/';
}

/** Repairs the setters of a host's URL for the web's own schemes. https://url.spec.whatwg.org/#url-class */
export const feature = webFeature(defineFeature(() => globalObject, 'URL', Function.prototype, ignoresInvalidValues));

export function install(feature: Feature): void {
  if (findWorking(feature)) return;
  repairSetter('protocol', checkProtocol);
  repairSetter('host', checkHost);
  repairSetter('hostname', checkHostname);
  repairSetter('port', checkPort);
}
