// The options `once` and `signal` of a listener. Before there were options, any object meant `capture`.
import { readsOption } from './reads-option';

type Listener = EventListenerOrEventListenerObject | null;
type Options = AddEventListenerOptions | boolean | undefined;

/** A listener that was added with one of those options. */
interface Registration {
  type: string;
  listener: Listener;
  capture: boolean;
  /** What the browser calls. */
  relay: EventListener;
  remove(): void;
}

const supports = (key: string): boolean =>
  readsOption(key, (options) => {
    self.addEventListener('probe', Boolean, options);
    self.removeEventListener('probe', Boolean, options);
  });

const takesOptions = supports('capture');
const hasOnce = supports('once');
const registrations = new WeakMap<object, Registration[]>();

const isCapturing = (options: Options): boolean =>
  typeof options === 'object' && options ? !!options.capture : !!options;

function find(target: object, type: string, listener: Listener, options: Options): Registration | undefined {
  const isSame = (each: Registration): boolean =>
    each.listener === listener && each.type === type && each.capture === isCapturing(options);
  return registrations.get(target)?.filter(isSame)[0];
}

function repair(owner: EventTarget): void {
  const { addEventListener: add, removeEventListener: remove } = owner;
  const native = (options: Options): Options => (takesOptions ? options : isCapturing(options));

  function register(
    target: EventTarget,
    type: string,
    listener: NonNullable<Listener>,
    options: AddEventListenerOptions
  ): void {
    const { once, signal } = options;
    const all = registrations.get(target) ?? [];
    const registration: Registration = {
      type,
      listener,
      capture: isCapturing(options),
      relay(this: unknown, event) {
        // The signal's own listeners may cause an event before this one has been removed.
        if (signal?.aborted) return;
        if (once) registration.remove();
        return typeof listener === 'function' ? listener.call(this, event) : listener.handleEvent(event);
      },
      remove() {
        all.splice(all.indexOf(registration), 1);
        remove.call(target, type, registration.relay, registration.capture);
        signal?.removeEventListener('abort', registration.remove);
      },
    };
    all.push(registration);
    registrations.set(target, all);
    add.call(target, type, registration.relay, native(options));
    signal?.addEventListener('abort', registration.remove);
  }

  owner.addEventListener = function addEventListener(this: EventTarget | undefined, type, listener, options) {
    const target = this ?? self;
    if (find(target, type, listener, options)) return;
    if (!listener || typeof options !== 'object' || !options || !(options.signal || (options.once && !hasOnce)))
      add.call(target, type, listener, native(options));
    else if (!options.signal?.aborted) register(target, type, listener, options);
  };

  owner.removeEventListener = function removeEventListener(this: EventTarget | undefined, type, listener, options) {
    const target = this ?? self;
    find(target, type, listener, options)?.remove();
    remove.call(target, type, listener, native(options));
  };
}

/** In old browsers, each kind of target has its own copy of the methods. */
function ownersOfMethods(): EventTarget[] {
  const owners: EventTarget[] = [];
  const globals = self as unknown as Record<string, { prototype?: EventTarget } | undefined>;
  const kinds = [
    'EventTarget',
    'Node',
    'XMLHttpRequest',
    'WebSocket',
    'Worker',
    'MessagePort',
    'FileReader',
    'AbortSignal',
  ];
  for (let owner of kinds.map((name) => globals[name]?.prototype).concat(self)) {
    while (owner && !Object.prototype.hasOwnProperty.call(owner, 'addEventListener'))
      owner = Object.getPrototypeOf(owner);
    if (owner && owners.indexOf(owner) < 0) owners.push(owner);
  }
  return owners;
}

if (!supports('signal')) ownersOfMethods().forEach(repair);
