// A list of media queries had `addListener` long before it was an event target.

interface Registration {
  list: MediaQueryList;
  listener: EventListenerOrEventListenerObject;
  relay(this: MediaQueryList, event: MediaQueryListEvent): void;
}

/** The browser may collect a list that nothing refers to, so this one keeps those that have a listener. */
const registrations: Registration[] = [];

const find = (list: MediaQueryList, listener: unknown): Registration | undefined =>
  registrations.filter((each) => each.list === list && each.listener === listener)[0];

const prototype: Partial<MediaQueryList> = Object.getPrototypeOf(matchMedia('all'));

function addEventListener(
  this: MediaQueryList,
  type: string,
  listener: Registration['listener'] | null,
  options?: AddEventListenerOptions
): void {
  if (type !== 'change' || !listener || find(this, listener) || options?.signal?.aborted) return;
  const remove = (): void => this.removeEventListener(type, listener);
  const relay = (): void => {
    if (options?.once) remove();
    const event = {
      type,
      media: this.media,
      matches: this.matches,
      target: this,
      currentTarget: this,
    } as unknown as Event;
    if (typeof listener === 'function') listener.call(this, event);
    else listener.handleEvent(event);
  };
  registrations.push({ list: this, listener, relay });
  this.addListener(relay);
  options?.signal?.addEventListener('abort', remove);
}

function removeEventListener(this: MediaQueryList, type: string, listener: unknown): void {
  const registration = type === 'change' && find(this, listener);
  if (!registration) return;
  registrations.splice(registrations.indexOf(registration), 1);
  this.removeListener(registration.relay);
}

// Another library's `matchMedia` may return plain objects.
if (!prototype.addEventListener && 'addListener' in prototype) {
  prototype.addEventListener = addEventListener as MediaQueryList['addEventListener'];
  prototype.removeEventListener = removeEventListener;
}
