// Every browser runs this before the page's own scripts. It fetches the loader only if the modules have not started.
const tag = (document.currentScript ?? document.scripts[document.scripts.length - 1]) as HTMLScriptElement;
const waiting: (() => void)[] = [];
const heldEvents: (() => void)[] = [];
let importer: Importer | undefined;
let hasHeldScripts = false;
let isLoading = false;

function addScript(script: HTMLScriptElement, onEnd: (isLoaded: boolean) => void): void {
  const nonce = tag.nonce || tag.getAttribute('nonce');
  if (nonce) script.setAttribute('nonce', nonce);
  script.addEventListener('load', () => onEnd(true));
  script.addEventListener('error', () => onEnd(false));
  document.head.appendChild(script);
}

function finish(): void {
  isLoading = false;
  heldEvents.splice(0, heldEvents.length).forEach((dispatch) => dispatch());
}

/** Modules run before these events, so their listeners wait for the copies too. */
function hold(event: Event, target: EventTarget): void {
  if (!isLoading) return;
  event.stopImmediatePropagation();
  const again = document.createEvent('Event');
  again.initEvent(event.type, event.bubbles, false);
  heldEvents.push(() => target.dispatchEvent(again));
}

function onParsed(event: Event): void {
  removeEventListener('DOMContentLoaded', onParsed, true);
  observer?.disconnect();
  if (importer && !hasHeldScripts) return;
  isLoading = true;
  hold(event, document);
  const loader = document.createElement('script');
  loader.src = tag.src.replace(/[^/]*$/, LOADER_NAME);
  addScript(loader, (isLoaded) => isLoaded || finish());
}

function lacksModules(): boolean {
  if (!('noModule' in tag) || location.protocol === 'file:') return true;
  try {
    return !Function('import("")');
  } catch (error) {
    return error instanceof SyntaxError;
  }
}

/** A deferred script runs after the modules that stand before it. The parser skips one whose type it does not know. */
function holdDeferred(): void {
  const scripts = document.querySelectorAll('script[data-esfill-after]:not([type=esfill])');
  if (!scripts.length) return;
  if (!lacksModules()) return observer!.disconnect();
  hasHeldScripts = true;
  for (let index = 0; index < scripts.length; index++) scripts[index].setAttribute('type', 'esfill');
}

const observer =
  tag.hasAttribute('data-defer') && self.MutationObserver ? new MutationObserver(holdDeferred) : undefined;
observer?.observe(document, { childList: true, subtree: true });
addEventListener('DOMContentLoaded', onParsed, true);
addEventListener('load', (event) => event.target === document && hold(event, window), true);

self.esfillModules = {
  tag,
  addScript,
  finish,
  isStarted: () => !!importer,
  start(first) {
    importer ??= first;
    waiting.splice(0, waiting.length).forEach((resume) => resume());
  },
  load: (specifier, base, options) =>
    new Promise<void>((resume) => (importer ? resume() : waiting.push(resume))).then(() =>
      importer!(`${specifier}`, base, options)
    ),
};
