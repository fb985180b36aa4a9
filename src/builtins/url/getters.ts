import { globalObject } from '../../host/global';
import { defineProperty, getOwnPropertyDescriptor } from '../../host/natives';
import { defineFeature, type Feature, findWorking } from '../../install/feature';
import { webFeature } from '../../install/web';
import type { About, AnyObject, Callable, Constructor } from '../../types/internal';

export const about: About = {
  isWeb: true,
  needs: ['url/constructor'],
  coveredBy: 'url/standard:schemes',
  names: [],
  syntax: ['url-getter'],
  comesWith: 'url/constructor',
  coreJs: ['web.url'],
  datedBy: {
    module: 'web.url',
    byName: { name: 'URL.prototype.searchParams', engines: ['ios', 'safari'] },
    reason: 'WebKit has other faults that core-js counts, and has parsed these hosts since before Safari 10.',
  },
  changes: ['URL.prototype.(username|password|host|hostname|port|pathname)'],
};

// After a scheme that they do not know, older browsers take all of `//user@host:1/path` for the path. These getters split
// that. It takes a tenth of the bytes of `url/standard`, which also resolves relative URLs against such a scheme.

/** Splits before `index`. If that is -1, the second part is empty. */
const splitAt = (text: string, index: number): string[] =>
  index < 0 ? [text, ''] : [text.slice(0, index), text.slice(index)];

/** `path` has lost its first two slashes. */
function partsOf(path: string): Record<string, string> {
  const [authority, pathname] = splitAt(path, path.indexOf('/'));
  const [credentials, address] = splitAt(authority, authority.lastIndexOf('@') + 1);
  const [username, password] = splitAt(credentials.slice(0, -1), credentials.indexOf(':'));
  const [hostname, rest] = splitAt(address, address.indexOf(':', address.indexOf(']')));
  const port = rest.slice(1) && '' + +rest.slice(1);
  return { username, password: password.slice(1), host: hostname + (port && ':' + port), hostname, port, pathname };
}

/** https://url.spec.whatwg.org/#url-class */
export const feature = webFeature(
  defineFeature(
    () => globalObject,
    'URL',
    Function.prototype,
    (Found: Constructor) => new Found('a://b').host
  )
);

export function install(feature: Feature): void {
  if (findWorking(feature)) return;
  const { prototype } = globalObject.URL;
  const nativeGetter = (name: string): Callable => getOwnPropertyDescriptor(prototype, name)!.get!;
  const getHost = nativeGetter('host');
  const getPath = nativeGetter('pathname');
  Object.keys(partsOf('')).forEach((name) => {
    const getNative = nativeGetter(name);
    function get(this: AnyObject): string {
      const path = getPath.call(this);
      const isUnsplit = path.slice(0, 2) === '//' && !getHost.call(this) && this.protocol !== 'file:';
      return isUnsplit ? partsOf(path.slice(2))[name] : getNative.call(this);
    }
    defineProperty(prototype, name, { get });
  });
}
