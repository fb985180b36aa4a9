// The later members of AbortSignal. The packages that have them step aside wherever there is an AbortController.

const { prototype } = AbortSignal;

const defaultReason = (): DOMException => new DOMException('The operation was aborted.', 'AbortError');

function keepReason(signal: AbortSignal, reason: unknown): unknown {
  Object.defineProperty(signal, 'reason', { value: reason, configurable: true });
  return reason;
}

function addReasons(): void {
  const { abort } = AbortController.prototype;
  AbortController.prototype.abort = function (reason) {
    if (reason !== undefined && !this.signal.aborted) keepReason(this.signal, reason);
    abort.call(this);
  };
  Object.defineProperty(prototype, 'reason', {
    configurable: true,
    get(this: AbortSignal) {
      return this !== prototype && this.aborted ? keepReason(this, defaultReason()) : undefined;
    },
  });
}

/** A `fetch` from before reasons always fails with an AbortError. */
function rejectWithReasons(send: typeof fetch): void {
  self.fetch = function fetch(input, options) {
    const signal = options && options.signal !== undefined ? options.signal : (input as Request | undefined)?.signal;
    const response = send(input, options);
    if (!signal) return response;
    return response.catch((error) => {
      throw signal.aborted && error && error.name === 'AbortError' ? signal.reason : error;
    });
  };
}

if (!('reason' in prototype)) {
  addReasons();
  if (self.fetch) rejectWithReasons(self.fetch.bind(self));
}

prototype.throwIfAborted ||= function throwIfAborted(this: AbortSignal) {
  if (this.aborted) throw this.reason;
};

// The first version of `abort` took no reason.
if (!AbortSignal.abort || AbortSignal.abort(0).reason !== 0)
  AbortSignal.abort = function abort(reason) {
    const controller = new AbortController();
    controller.abort(reason);
    return controller.signal;
  };

AbortSignal.timeout ||= function timeout(milliseconds) {
  if (!(milliseconds >= 0 && milliseconds < Infinity))
    throw new TypeError('The time must be a number that is not negative');
  const controller = new AbortController();
  // A longer delay would overflow, and the timer would fire at once.
  const delay = Math.min(milliseconds, 0x7fffffff);
  const timer = setTimeout(() => controller.abort(new DOMException('The operation timed out.', 'TimeoutError')), delay);
  // In Node, the timer must not keep the process alive.
  (timer as { unref?(): void }).unref?.();
  return controller.signal;
};

AbortSignal.any ||= function any(iterable) {
  const signals: AbortSignal[] = Array.isArray(iterable) ? iterable.slice() : Array.from(iterable);
  const [aborted] = signals.filter((signal) => signal.aborted);
  if (aborted) return AbortSignal.abort(aborted.reason);
  const controller = new AbortController();
  function follow(this: AbortSignal): void {
    signals.forEach((signal) => signal.removeEventListener('abort', follow));
    controller.abort(this.reason);
  }
  signals.forEach((signal) => signal.addEventListener('abort', follow));
  return controller.signal;
};
