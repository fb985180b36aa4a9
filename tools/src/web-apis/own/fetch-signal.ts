// Gives a signal to a native `fetch` that has none. A polyfill on XMLHttpRequest would have no streams, and could not run in
// a service worker. Here, an aborted call fails at once, and its transfer stops as soon as the headers have come.
import { followSignals, signalOf, wrapFetch } from './requests';

function setSignal(request: Request, signal: AbortSignal): AbortSignal {
  Object.defineProperty(request, 'signal', { value: signal, writable: true, configurable: true });
  return signal;
}

const abortError = (): DOMException => new DOMException('The operation was aborted.', 'AbortError');

/** `work` is not started if the signal is aborted already. */
function unlessAborted<Result>(signal: AbortSignal, work: () => Promise<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject('reason' in signal ? signal.reason : abortError());
    if (signal.aborted) return abort();
    signal.addEventListener('abort', abort);
    work()
      .then(resolve, reject)
      .then(() => signal.removeEventListener('abort', abort));
  });
}

type Reader = (this: Response) => Promise<unknown>;

function abortBodyWith(signal: AbortSignal, response: Response): Response {
  if (signal.aborted) response.body?.cancel();
  for (const name of ['arrayBuffer', 'blob', 'formData', 'json', 'text']) {
    const read = (response as unknown as Record<string, Reader | undefined>)[name];
    const value = (): Promise<unknown> => unlessAborted(signal, () => read!.call(response));
    if (read) Object.defineProperty(response, name, { value, writable: true, configurable: true });
  }
  return response;
}

// The polyfill of `fetch` has signals of its own.
if (!new Request('data:,').signal) {
  const { prototype } = Request;
  Object.defineProperty(prototype, 'signal', {
    configurable: true,
    get(this: Request) {
      return this === prototype ? undefined : setSignal(this, new AbortController().signal);
    },
  });
  followSignals(setSignal);
  wrapFetch((send, input, options) => {
    const signal = signalOf(input, options);
    if (!signal) return send(input, options);
    return unlessAborted(signal, () => send(input, options).then((response) => abortBodyWith(signal, response)));
  });
  // A library that finds this mark uses XMLHttpRequest, which can stop any transfer.
  (self.fetch as { polyfill?: boolean }).polyfill = true;
}
