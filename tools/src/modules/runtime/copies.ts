// Has SystemJS load each module's copy. A module is still known by its own URL, so `import.meta.url` is right.
const { System } = SCOPE;
const { tag, addScript } = esfillModules;
const { resolve } = System;
const registrations: Record<string, Promise<Registration> | undefined> = Object.create(null);
const hashes: Record<string, string | undefined> = Object.create(null);
/** The URLs of the copies of inline modules, by the names that those go by. */
const inlineCopies: Record<string, string | undefined> = Object.create(null);
let lastRegistration: Registration | undefined;

export const isOnFile = location.protocol === 'file:';

export function absolute(url: string): string {
  const link = document.createElement('a');
  link.href = url;
  return link.href;
}

const withoutQuery = (url: string): string => url.replace(/[?#][^]*/, '');

/** This is `copyNameOf` of ../names.ts, for a URL. */
const copyUrlOf = (url: string): string => inlineCopies[url] ?? url.replace(/(\.m?js)?([?#][^]*)?$/i, '.system.js$2');

/** Fetches a copy once, and does not run its module. */
function fetchCopy(url: string): Promise<Registration> {
  return (registrations[url] ??= new Promise((fulfil, reject) => {
    const script = document.createElement('script');
    const hash = hashes[withoutQuery(copyUrlOf(url))];
    if (hash && !isOnFile) {
      script.crossOrigin = 'anonymous';
      script.integrity = hash;
    }
    // A module is UTF-8, whatever the page is.
    script.charset = 'utf-8';
    script.src = copyUrlOf(url);
    addScript(script, (isLoaded) => {
      if (isLoaded && lastRegistration) fulfil(lastRegistration);
      else reject(new TypeError(`Failed to fetch dynamically imported module: ${url}`));
      lastRegistration = undefined;
      document.head.removeChild(script);
    });
  }));
}

/** Fetches the copies of a module and of all that it imports. A failure shows when the module is imported. */
export function preload(url: string): void {
  if (!registrations[url])
    fetchCopy(url)
      .then(([dependencies]) => dependencies.forEach((each) => preload(System.resolve(each, url))))
      .catch(() => {});
}

let ownModules = 0;
const newName = (): string => `${withoutQuery(absolute(''))}?esfill-${ownModules++}`;

export function nameOfInlineModule(copyUrl: string): string {
  const name = newName();
  inlineCopies[name] = absolute(copyUrl);
  return name;
}

export function define(registration: Registration): string {
  const name = newName();
  registrations[name] = Promise.resolve(registration);
  return name;
}

self.esfillSystem = { register: (dependencies, declare) => void (lastRegistration = [dependencies, declare]) };
System.instantiate = fetchCopy;
// SystemJS takes a slash in a query or a fragment for part of the path, and does not normalize a URL.
System.resolve = (specifier, parent = absolute('')) => absolute(resolve.call(System, specifier, withoutQuery(parent)));
// SystemJS's own `import.meta.resolve` returns a promise.
System.createContext = (url) => ({
  url: inlineCopies[url] ? absolute('') : url,
  resolve: (specifier: string) => System.resolve(specifier, url),
});

const givenHashes = JSON.parse(tag.getAttribute('data-integrity') ?? '{}');
for (const url of Object.keys(givenHashes)) hashes[withoutQuery(absolute(url))] = givenHashes[url];
