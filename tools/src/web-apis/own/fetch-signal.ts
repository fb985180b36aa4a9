// Gives a signal to a native `fetch` that has none. @mrhenry/core-web would replace that `fetch` with one that is built on
// XMLHttpRequest, which has no streams and does not exist in a service worker. Here, an aborted call fails at once, but
// its transfer goes on.

type Input = RequestInfo | URL;

const signalOf = (input: Input, options?: RequestInit): AbortSignal | null | undefined =>
  options && options.signal !== undefined ? options.signal : (input as Request | undefined)?.signal;

function withSignal(request: Request, signal: AbortSignal | null | undefined): Request {
  return signal
    ? Object.defineProperty(request, 'signal', { value: signal, writable: true, configurable: true })
    : request;
}

function addToRequests(NativeRequest: typeof Request): void {
  const { prototype } = NativeRequest;
  const { clone } = prototype;
  Object.defineProperty(prototype, 'signal', {
    configurable: true,
    get(this: Request) {
      return this === prototype ? undefined : withSignal(this, new AbortController().signal).signal;
    },
    // The polyfill of `fetch` assigns it.
    set(this: Request, signal) {
      withSignal(this, signal);
    },
  });
  prototype.clone = function (this: Request) {
    return withSignal(clone.call(this), this.signal);
  };
  const constructor = function Request(this: Request, input: Input, options?: RequestInit): Request {
    const request = new NativeRequest(input, options);
    if (Object.getPrototypeOf(this) !== prototype) Object.setPrototypeOf(request, Object.getPrototypeOf(this));
    return withSignal(request, signalOf(input, options));
  };
  constructor.prototype = prototype;
  self.Request = prototype.constructor = constructor as unknown as typeof Request;
}

function addToFetch(send: typeof fetch): void {
  self.fetch = function fetch(input, options) {
    const signal = signalOf(input, options);
    if (!signal) return send(input, options);
    return new Promise((resolve, reject) => {
      const abort = (): void => reject(new DOMException('The operation was aborted.', 'AbortError'));
      const stopListening = (): void => signal.removeEventListener('abort', abort);
      if (signal.aborted) return abort();
      signal.addEventListener('abort', abort);
      send(input, options).then(resolve, reject).then(stopListening);
    });
  };
}

if (!new Request('data:,').signal) {
  addToRequests(self.Request);
  addToFetch(self.fetch.bind(self));
}
