// What the three scripts of a page with modules share. See ../scripts.ts.
type Importer = (specifier: string, base: string, options?: object) => Promise<unknown>;

/** The dependencies of a module's copy, and the function that declares it. */
type Registration = [dependencies: string[], declare: () => { execute?(): void }];

interface PageModules {
  /** The page's `import()`. */
  load: Importer;
  /** Says how to import. The first call counts. */
  start(importer: Importer): void;
  isStarted(): boolean;
  /** The starter's own tag. */
  tag: HTMLScriptElement;
  /** Fetches and runs a classic script. */
  addScript(script: HTMLScriptElement, onEnd: (isLoaded: boolean) => void): void;
  /** Says that the scripts have run which the page's events wait for. */
  finish(): void;
}

/* eslint-disable no-var -- Only `var` declares a property of `window`. */
declare var esfillModules: PageModules;
declare var esfillSystem: { register(...registration: Registration): void };
/* eslint-enable no-var */

/** The build puts SystemJS's core before the loader, with no access to the page and with no global. */
declare const SCOPE: {
  System: {
    import(specifier: string, parent?: string): Promise<unknown>;
    resolve(specifier: string, parent?: string): string;
    instantiate(url: string): Registration | Promise<Registration>;
    createContext(url: string): object;
    addImportMap(map: object, base: string): void;
  };
};

/** `inject` fills in the loader's file name. */
declare const LOADER_NAME: string;
