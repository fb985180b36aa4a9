// The later members of AbortSignal. The packages that have them step aside wherever there is an AbortController.
import { defaultReason, keepReason } from './reasons';
import { followSignals, signalOf, wrapFetch } from './requests';

const { prototype } = AbortSignal;

/** The browser aborts the signal of a request itself, so that signal takes its reason from the one that it follows. */
type Following = AbortSignal & { followed?: AbortSignal };

function addReasons(): void {
  const { abort } = AbortController.prototype;
  AbortController.prototype.abort = function (reason) {
    if (reason !== undefined && !this.signal.aborted) keepReason(this.signal, reason);
    abort.call(this);
  };
  Object.defineProperty(prototype, 'reason', {
    configurable: true,
    get(this: Following) {
      if (this === prototype || !this.aborted) return undefined;
      return keepReason(this, this.followed ? this.followed.reason : defaultReason());
    },
  });
}

/** A `fetch` from before reasons always fails with an AbortError. */
function rejectWithReasons(): void {
  followSignals(({ signal }, followed) => {
    if (signal && signal !== followed) Object.defineProperty(signal, 'followed', { value: followed });
  });
  wrapFetch((send, input, options) => {
    const signal = signalOf(input, options);
    const response = send(input, options);
    if (!signal) return response;
    return response.catch((error) => {
      throw signal.aborted && error && error.name === 'AbortError' ? signal.reason : error;
    });
  });
}

if (!('reason' in prototype)) {
  addReasons();
  if ('fetch' in self) rejectWithReasons();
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
