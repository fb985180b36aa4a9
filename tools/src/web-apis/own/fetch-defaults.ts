// The first versions of `fetch` sent no cookies unless they were asked to, and refused `new Headers(undefined)`.
import { type Input, wrapClass, wrapFetch } from './requests';

/** A request has its own setting. */
const withCredentials = (input: Input, options?: RequestInit): RequestInit | undefined =>
  input instanceof Request || options?.credentials
    ? options
    : Object.create(options || null, { credentials: { value: 'same-origin', enumerable: true } });

if (new Request('data:,').credentials === 'omit') {
  wrapClass(
    'Request',
    (Native: new (input: Input, options?: RequestInit) => Request, input, options) =>
      new Native(input, withCredentials(input, options))
  );
  wrapFetch((send, input, options) => send(input, withCredentials(input, options)));
}

try {
  new Headers(undefined);
} catch (_) {
  wrapClass('Headers', (Native: new (init?: HeadersInit) => Headers, init) =>
    init === undefined ? new Native() : new Native(init)
  );
}
