// No script can tell when the browser is idle. So each callback gets a task of its own, as soon as the others allow.

/** The longest that the standard allows. Programs wait for as much time as their work needs, so less could starve them. */
const PERIOD = 50;

if (!self.requestIdleCallback) {
  // These are taken now, so that fake timers do not stop the callbacks.
  const [schedule, cancel] = [self.setTimeout.bind(self), self.clearTimeout.bind(self)];
  const timers: Record<number, number> = {};
  let lastHandle = 0;

  self.requestIdleCallback = function requestIdleCallback(callback, options) {
    if (typeof callback !== 'function') throw new TypeError('The callback must be a function');
    const [handle, requestedAt, timeout] = [++lastHandle, Date.now(), options?.timeout];
    timers[handle] = schedule(() => {
      delete timers[handle];
      const start = Date.now();
      const didTimeout = !!timeout && start - requestedAt > timeout;
      callback({ didTimeout, timeRemaining: () => (didTimeout ? 0 : Math.max(0, start + PERIOD - Date.now())) });
    }, 1);
    return handle;
  };

  self.cancelIdleCallback = function cancelIdleCallback(handle) {
    cancel(timers[handle]);
    delete timers[handle];
  };
}
