// The polyfills that the option `webApis` chooses from.

export interface WebApi {
  /** The gaps that it fills. The first one is also its name. */
  gaps: string[];
  /** A module of @mrhenry/core-web, or one in `own/`. */
  module: string;
  /** By default, only on a page. A `browser` has workers too. */
  runsIn?: 'browser' | 'any host';
  /** The gaps that it cannot work without. Their polyfills stand before it in the table. */
  wants?: string[];
  /** The features of esfill that it uses. */
  needs?: string[];
  /** A condition for running it, where its own test would replace a native that mostly works, or add an empty global. */
  onlyIf?: string;
  /** The members of its classes, and the uses of them, that stay gaps. */
  lacks?: string[];
  /** The notice of its original authors, where the module has lost that. */
  credit?: string;
}

const membersOf = (owner: string, keys: string): string[] => keys.split(' ').map((key) => `${owner}.prototype.${key}`);

/** Most modules are named after the one gap that they fill. */
const single = (name: string, ...wants: string[]): WebApi => ({ gaps: [name], module: name, wants });

const PROMISE = 'promise/constructor';
const NAMED_ERRORS = 'dom-exception/constructor';

export const WEB_APIS: WebApi[] = [
  { ...single('performance.now'), runsIn: 'browser' },
  { gaps: ['requestAnimationFrame', 'cancelAnimationFrame'], module: 'requestAnimationFrame' },
  { gaps: ['Event()'], module: 'Event', needs: ['array/includes'] },
  { gaps: ['CustomEvent()'], module: 'CustomEvent', wants: ['Event()'] },
  { gaps: ['EventTarget()'], module: 'own/event-target', runsIn: 'browser', needs: ['object/set-prototype-of'] },

  ...membersOf('Element', 'after append before getAttributeNames matches prepend remove replaceWith').map((name) =>
    single(name)
  ),
  single('Element.prototype.closest', 'Element.prototype.matches'),
  single('Element.prototype.replaceChildren', 'Element.prototype.append'),
  single('Element.prototype.toggleAttribute'),
  ...['after', 'before', 'remove', 'replaceWith'].map((key) =>
    single(`CharacterData.prototype.${key}`, `Element.prototype.${key}`)
  ),
  ...membersOf('DocumentFragment', 'append prepend').map((name) => single(name)),
  single('DocumentFragment.prototype.replaceChildren', 'DocumentFragment.prototype.append'),
  single('Node.prototype.getRootNode'),
  single('Node.prototype.isConnected', 'Node.prototype.getRootNode'),
  { ...single('HTMLFormElement.prototype.requestSubmit', 'Node.prototype.isConnected'), needs: [NAMED_ERRORS] },
  { ...single('HTMLCanvasElement.prototype.toBlob'), needs: ['web/atob'] },
  single('HTMLSelectElement.prototype.selectedOptions'),
  ...membersOf('DOMTokenList', 'forEach replace').map((name) => single(name)),
  single('document.elementsFromPoint'),
  single('navigator.sendBeacon'),
  { gaps: ['DOMRect', 'DOMRect()'], module: 'DOMRect' },
  single('DOMRect.fromRect', 'DOMRect'),
  { gaps: ['CSS.supports', 'CSS'], module: 'CSS.supports' },

  {
    gaps: [
      ...['scrollTo', 'scroll', 'scrollBy'].map((name) => `${name}(options)`),
      ...membersOf('Element', 'scroll scrollBy scrollTo'),
    ],
    module: 'own/scrolling',
  },
  { gaps: ['scrollIntoView(options)'], module: 'own/scroll-into-view' },
  { gaps: ['focus(preventScroll)'], module: 'own/focus' },
  {
    gaps: membersOf('MediaQueryList', 'addEventListener removeEventListener'),
    module: 'own/media-listeners',
    onlyIf: 'self.matchMedia',
  },
  { gaps: ['requestIdleCallback', 'cancelIdleCallback'], module: 'own/idle-callback' },

  single('MutationObserver'),
  {
    gaps: ['IntersectionObserver', 'IntersectionObserverEntry'],
    module: 'IntersectionObserver',
    wants: ['performance.now'],
  },
  {
    gaps: ['IntersectionObserverEntry.prototype.isIntersecting'],
    module: 'own/is-intersecting',
    onlyIf: 'self.IntersectionObserverEntry',
  },
  {
    gaps: ['ResizeObserver', 'ResizeObserverEntry'],
    module: 'own/resize-observer',
    wants: ['MutationObserver', 'requestAnimationFrame'],
    needs: ['weak-map/constructor'],
    credit: 'Copyright 2019 JUGGLE LTD, http://www.apache.org/licenses/LICENSE-2.0',
  },

  { gaps: ['TextEncoder'], module: 'own/text-encoder', runsIn: 'any host' },
  {
    gaps: ['TextEncoder.prototype.encodeInto'],
    module: 'own/encode-into',
    runsIn: 'any host',
    onlyIf: 'self.TextEncoder',
  },
  { gaps: ['TextDecoder'], module: 'own/text-decoder', runsIn: 'any host', lacks: ['TextDecoder(label)'] },
  { gaps: ['crypto.randomUUID'], module: 'own/random-uuid', runsIn: 'browser' },
  { gaps: membersOf('Blob', 'text arrayBuffer'), module: 'own/blob-readers', runsIn: 'browser', needs: [PROMISE] },
  {
    gaps: ['AbortController', 'AbortSignal'],
    module: 'AbortController',
    runsIn: 'any host',
    needs: ['map/constructor', 'weak-map/constructor', 'object/set-prototype-of'],
    credit: 'abort-controller and event-target-shim, Copyright (c) 2015, 2017 Toru Nagashima, MIT License',
  },
  {
    gaps: ['fetch', 'Headers', 'Request', 'Response'],
    module: 'own/fetch',
    runsIn: 'browser',
    needs: [PROMISE, 'promise/resolve', 'promise/reject'],
    onlyIf: '!self.fetch',
    lacks: [
      ...membersOf('Response', 'body bytes'),
      ...membersOf('Request', 'body bytes'),
      'Headers.prototype.getSetCookie',
    ],
  },
  // Each of these wraps whichever `fetch` there is by then.
  { gaps: ['fetch(credentials)'], module: 'own/fetch-defaults', runsIn: 'browser', onlyIf: 'self.fetch' },
  {
    gaps: ['fetch(signal)', 'Request.prototype.signal'],
    module: 'own/fetch-signal',
    runsIn: 'browser',
    needs: [PROMISE, NAMED_ERRORS],
    onlyIf: 'self.fetch && self.AbortController',
  },
  {
    gaps: [...membersOf('AbortSignal', 'reason throwIfAborted'), 'AbortSignal.abort', 'AbortSignal.timeout'],
    module: 'own/abort-signal',
    runsIn: 'any host',
    needs: [NAMED_ERRORS],
    onlyIf: 'self.AbortController',
  },
  {
    gaps: ['AbortSignal.any'],
    module: 'own/abort-any',
    runsIn: 'any host',
    wants: ['AbortSignal.abort', 'AbortSignal.prototype.reason'],
    needs: [NAMED_ERRORS],
    onlyIf: 'self.AbortController',
  },
  {
    gaps: ['addEventListener(signal)', 'addEventListener(once)'],
    module: 'own/listener-options',
    runsIn: 'browser',
    needs: ['weak-map/constructor'],
  },
  single('EventSource'),
];

export const webApiFor = (gap: string): WebApi | undefined => WEB_APIS.find(({ gaps }) => gaps.includes(gap));
