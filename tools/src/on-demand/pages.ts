// The option `onDemand`. A build without it loads neither the HTML parser nor the code that plans the loader.
import { posix } from 'node:path';
import { isXmlName } from '../html/page-names';
import type { Project, Script } from '../project/project';
import { percentDecoded } from '../util/format';

export const WITHOUT_PAGES =
  'onDemand needs the HTML pages, and this build has entries without one, which get their full scripts. ' +
  'To load their polyfills on demand, take the plugin out and run `esfill inject FOLDER --on-demand` after the build';

export const notHonoured = (subject: string, reason: string): string =>
  `onDemand cannot be honoured for ${subject}, which gets its whole script, because ${reason}`;

export const OF_LEGACY = '@vitejs/plugin-legacy makes its own choice between scripts';

/** Such a plugin vouches for each tag of a page. It knows nothing of the loader's, or of what the loader fetches. */
export function obstacleAmong(pluginNames: string[]): string | undefined {
  const name = pluginNames.find((each) => /(^|[^a-z])(sri|Sri|SRI)(?![a-z])|[Ii]ntegrity/.test(each));
  return name && `${name} would not cover the scripts that the loader fetches`;
}

export interface Loader {
  /** Its path in the output. */
  main: string;
  /** The loader and its scripts, by their paths in the output. The whole script comes right after the loader. */
  files: [path: string, code: string][];
}

export async function loaderFor(project: Project, script: Script, folder: string): Promise<Loader> {
  const { scriptsOnDemand } = await import('./scripts');
  const { main, files } = await scriptsOnDemand(project, script);
  return {
    main: posix.join(folder, main),
    files: Object.entries(files).map(([name, code]) => [posix.join(folder, name), code]),
  };
}

/** Returns the URLs without their queries. */
export async function scriptUrlsIn(html: string): Promise<string[]> {
  const { readPage } = await import('../html/page');
  return readPage(html).scripts.flatMap(({ attributes: { src } }) => (src ? percentDecoded(src.split('?')[0]) : []));
}

export interface BuiltPage {
  file: string;
  html: string;
}

/** Why a loader at this URL could not work on the page. */
export async function obstacleOn({ file, html }: BuiltPage, url: string): Promise<string | undefined> {
  const [{ readPage }, { obstacleToLoader }] = await Promise.all([import('../html/page'), import('../html/tag')]);
  return obstacleToLoader(readPage(html, isXmlName(file)), url);
}

/**
 * The page with a tag for the loader or, if there is an obstacle to that, for the whole script. There is no `html` if
 * the page allows neither. The tag's URL is modelled on those of the page's chunks.
 */
export async function withLoader(
  { file, html }: BuiltPage,
  { files }: Loader,
  isChunk: (path: string) => boolean
): Promise<{ html?: string; obstacle?: string }> {
  const [{ readPage }, { urlOf }, { obstacleToLoader, tagFor, withTag }] = await Promise.all([
    import('../html/page'),
    import('../html/urls'),
    import('../html/tag'),
  ]);
  const page = readPage(html, isXmlName(file));
  const urlFor = (path: string): string => urlOf(path, file, page, isChunk);
  const obstacle = obstacleToLoader(page, urlFor(files[0][0]));
  const [path, code] = files[obstacle ? 1 : 0];
  const tag = tagFor(page, urlFor(path), code);
  return { html: tag && withTag(html, page, tag), obstacle };
}
