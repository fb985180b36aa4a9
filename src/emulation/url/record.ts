/** A URL record, with each part in serialized form. https://url.spec.whatwg.org/#concept-url */
export interface URLRecord {
  scheme: string;
  username: string;
  password: string;
  host: string | undefined;
  port: string;
  /** Its segments, or an opaque path. */
  path: string[] | string;
  query: string | undefined;
  fragment: string | undefined;
}

const SPECIAL_SCHEMES = ['http', 'https', 'ws', 'wss', 'ftp', 'file'];
const DEFAULT_PORTS = ['80', '443', '80', '443', '21'];

export function isSpecialScheme(scheme: string): boolean {
  return SPECIAL_SCHEMES.indexOf(scheme) >= 0;
}

export function withoutDefaultPort(scheme: string, port: string): string {
  return DEFAULT_PORTS[SPECIAL_SCHEMES.indexOf(scheme)] === port ? '' : port;
}

export function serializeHost({ host, port }: URLRecord): string {
  return (host || '') + (port && ':' + port);
}

export function serializePath({ path }: URLRecord): string {
  return typeof path === 'string' ? path : path.length ? '/' + path.join('/') : '';
}

/** https://url.spec.whatwg.org/#concept-url-serializer */
export function serializeURL(url: URLRecord): string {
  const { username, password, path, query, fragment } = url;
  const credentials = username + (password && ':' + password);
  // Without the `/.`, such a path would be read back as a host.
  const bare = typeof path !== 'string' && path.length > 1 && !path[0] ? '/.' : '';
  return (
    url.scheme +
    ':' +
    (url.host === undefined ? bare : '//' + (credentials && credentials + '@') + serializeHost(url)) +
    serializePath(url) +
    (query === undefined ? '' : '?' + query) +
    (fragment === undefined ? '' : '#' + fragment)
  );
}
