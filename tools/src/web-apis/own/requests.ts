// What the repairs of a native `fetch` have in common.

export type Input = RequestInfo | URL;

export const signalOf = (input: Input, options?: RequestInit): AbortSignal | null | undefined =>
  options && options.signal !== undefined ? options.signal : (input as Request | undefined)?.signal;

/** Replaces a global class by a function with the same prototype, in which `create` makes the instances. */
export function wrapClass<Args extends unknown[], Instance extends object>(
  name: string,
  create: (Native: new (...args: Args) => Instance, ...args: Args) => Instance
): void {
  const globals = self as unknown as Record<string, new (...args: Args) => Instance>;
  const Native = globals[name];
  function Wrapper(this: Instance, ...args: Args): Instance {
    if (!(this instanceof Native)) throw new TypeError(`${name} needs 'new'`);
    const instance = create(Native, ...args);
    const prototype = Object.getPrototypeOf(this);
    return prototype === Native.prototype ? instance : Object.setPrototypeOf(instance, prototype);
  }
  Wrapper.prototype = Native.prototype;
  if (Object.getOwnPropertyDescriptor(Wrapper, 'name')?.configurable)
    Object.defineProperty(Wrapper, 'name', { value: name });
  globals[name] = Native.prototype.constructor = Wrapper as never;
}

export function wrapFetch(
  wrapper: (send: typeof fetch, input: Input, options?: RequestInit) => Promise<Response>
): void {
  const inner = self.fetch as typeof fetch & { polyfill?: boolean };
  const send = inner.bind(self);
  self.fetch = function fetch(input, options) {
    return wrapper(send, input, options);
  };
  // Libraries know a `fetch` that cannot do everything by this mark.
  if (inner.polyfill) (self.fetch as typeof inner).polyfill = true;
}

/** Calls `link` with each new request and the signal that it was given or has copied. */
export function followSignals(link: (request: Request, signal: AbortSignal) => void): void {
  const { clone } = Request.prototype;
  function linked(request: Request, signal: AbortSignal | null | undefined): Request {
    if (signal) link(request, signal);
    return request;
  }
  Request.prototype.clone = function (this: Request) {
    return linked(clone.call(this), this.signal);
  };
  wrapClass('Request', (Native: new (input: Input, options?: RequestInit) => Request, input, options) =>
    linked(new Native(input, options), signalOf(input, options))
  );
}
