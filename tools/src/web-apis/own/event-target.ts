// Lets `new EventTarget()` work. The packages for this replace the class with one of their own, of which no node is an
// instance. Here, each instance is a real event target, so the browser itself delivers its events.

function isConstructible(): boolean {
  try {
    return !!new self.EventTarget();
  } catch (_) {
    return false;
  }
}

/** These have few properties of their own. A closed MessagePort has fewer, but Safari 13 delivers no event to one. */
const nativeTarget = (): EventTarget => ('XMLHttpRequest' in self ? new XMLHttpRequest().upload : new FileReader());

/** Old browsers have the methods, but no global for them. */
function prototypeOfTargets(): object {
  if (self.EventTarget) return self.EventTarget.prototype;
  const { addEventListener, removeEventListener, dispatchEvent } = nativeTarget();
  return { addEventListener, removeEventListener, dispatchEvent };
}

if (!isConstructible()) {
  // `this` has the prototype of the subclass, whether that is a native class or a compiled one.
  const constructor = function EventTarget(this: object): object {
    return Object.setPrototypeOf(nativeTarget(), Object.getPrototypeOf(this));
  };
  constructor.prototype = prototypeOfTargets();
  Object.defineProperty(constructor.prototype, 'constructor', {
    value: constructor,
    writable: true,
    configurable: true,
  });
  (self as { EventTarget: unknown }).EventTarget = constructor;
}
