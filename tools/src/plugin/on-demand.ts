// The option `onDemand`. A build without it loads neither the HTML parser nor the code that plans the loader.
import { posix } from 'node:path';
import type { Project, Script } from '../core/project';

export const WITHOUT_PAGES =
  'onDemand needs the HTML pages, and this build has entries without one, which get their full scripts. ' +
  'To load their polyfills on demand, take the plugin out and run `esfill inject FOLDER --on-demand` after the build';

export interface Loader {
  /** Its path in the output. */
  main: string;
  /** The loader and its scripts, by their paths in the output. */
  files: [path: string, code: string][];
}

export async function loaderFor(project: Project, script: Script, folder: string): Promise<Loader> {
  const { scriptsOnDemand } = await import('../core/page-scripts');
  const { main, files } = await scriptsOnDemand(project, script);
  return {
    main: posix.join(folder, main),
    files: Object.entries(files).map(([name, code]) => [posix.join(folder, name), code]),
  };
}

/** Returns the addresses without their queries. */
export async function scriptAddressesIn(html: string): Promise<string[]> {
  const { readPage } = await import('../core/page');
  return readPage(html).scripts.flatMap(({ attributes }) => attributes.src?.split('?')[0] ?? []);
}

/** `isFile` says which paths exist in the output. */
export async function withLoader(
  page: { file: string; html: string },
  { main }: Loader,
  isFile: (path: string) => boolean,
  publicPath: string | undefined
): Promise<string> {
  const [{ readPage, withFirstScript }, { addressOf }] = await Promise.all([
    import('../core/page'),
    import('../core/page-addresses'),
  ]);
  const parsed = readPage(page.html);
  return withFirstScript(page.html, parsed, addressOf(main, page.file, parsed, isFile, publicPath));
}
