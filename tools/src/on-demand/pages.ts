// The option `onDemand`. A build without it loads neither the HTML parser nor the code that plans the loader.
import { posix } from 'node:path';
import { type BuiltPage, parsePage } from '../pipeline/pages';
import type { Script } from '../pipeline/select';
import type { Project } from '../project/project';

export const WITHOUT_PAGES =
  'onDemand needs the HTML pages, and this build has entries without one, which get their full scripts. ' +
  'To load their polyfills on demand, take the plugin out and run `esfill inject FOLDER --on-demand` after the build';

export const notHonoured = (subject: string, reason: string): string =>
  `onDemand cannot be honoured for ${subject}, which gets its whole script, because ${reason}`;

export const OF_LEGACY = '@vitejs/plugin-legacy makes its own choice between scripts';

/** A plugin for subresource integrity hashes each tag of a page, but would miss the loader and what it fetches. */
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

/** Why a loader at this URL could not work on the page. */
export const obstacleOn = async (page: BuiltPage, url: string): Promise<string | undefined> =>
  (await import('../html/tag')).obstacleToLoader(await parsePage(page), url);

/**
 * The page with a tag for the loader or, if there is an obstacle to that, for the whole script. There is no `html` if
 * the page allows neither. The tag's URL is modelled on those of the page's chunks.
 */
export async function withLoader(
  { file, html }: BuiltPage,
  { files }: Loader,
  isChunk: (path: string) => boolean
): Promise<{ html?: string; obstacle?: string }> {
  const { obstacleToLoader, tagFor, withTag } = await import('../html/tag');
  const { urlOf } = await import('../html/urls');
  const page = await parsePage({ file, html });
  const urlFor = (path: string): string => urlOf(path, file, page, isChunk);
  const obstacle = obstacleToLoader(page, urlFor(files[0][0]));
  const [path, code] = files[obstacle ? 1 : 0];
  const tag = tagFor(page, urlFor(path), code);
  return { html: tag && withTag(html, page, tag), obstacle };
}
