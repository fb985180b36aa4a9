// Reads a page's import maps.
import type { Element, Page, ScriptElement } from './page';

export const isImportMap = ({ attributes }: Element): boolean => attributes.type?.trim().toLowerCase() === 'importmap';

type Mappings = Record<string, unknown>;

function mappingsIn({ text }: ScriptElement): Mappings[] {
  try {
    const { imports, scopes } = JSON.parse(text);
    return [{ ...imports }, ...Object.values<Mappings>({ ...scopes }).map((scope) => ({ ...scope }))];
  } catch {
    // A browser ignores it too.
    return [];
  }
}

/** Returns a function from a specifier to the URLs that it is mapped to, in any scope. They start from the page. */
export function mapperOf({ scripts }: Page): (specifier: string) => string[] {
  const entries = scripts.filter(isImportMap).flatMap(mappingsIn).flatMap(Object.entries);
  return (specifier) =>
    entries.flatMap(([key, url]) => {
      const matches = key === specifier || (key.endsWith('/') && specifier.startsWith(key));
      return matches && typeof url === 'string' ? url + specifier.slice(key.length) : [];
    });
}

/** Whether only an import map can resolve it. */
export const isBare = (specifier: string): boolean => !/^(\.{0,2}\/|[a-z][\w+.-]*:)/i.test(specifier);
