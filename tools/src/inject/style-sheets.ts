// Checks the style sheets that a site's pages can load, and those inside the pages.
import { posix } from 'node:path';
import { checkStyleSheet } from '../css/check';
import { MAX_FILE_BYTES } from '../scan/file-types';
import type { Target } from '../targets/targets';
import { groupBy, memoize } from '../util/collections';
import { decode } from '../util/encoding';
import { percentDecoded } from '../util/format';
import { reachableFromAll } from '../util/graph';
import { isInPackage } from './file-kinds';
import { hashFinder } from './hashed-names';
import type { Notes } from './notes';
import type { SiteGraph } from './site-graph';

const STYLE = /<style\b[^>]*>([^]*?)<\/style/gi;

/** Returns the targets on which each file's styles are broken. */
export async function checkStyleSheets(
  { site, folder, loads }: SiteGraph,
  targets: Target[],
  notes: Notes,
  hasUnseenPages: boolean
): Promise<Map<string, Target[]>> {
  const documents = [...site.pages, ...site.fragments];
  const files = site.files.filter((file) => /\.css$/i.test(file) && folder.sizeOf(file) <= MAX_FILE_BYTES);
  const textOf = memoize((file: string) => decode(folder.read(file)));
  const byName = groupBy(files, (file) => posix.basename(file));
  const namedIn = (text: string): string[] =>
    (text.match(/(?<![\w.@%~-])[\w.@%~-]{1,255}\.css\b/gi) ?? []).flatMap(
      (name) => byName.get(percentDecoded(name)) ?? []
    );
  // A bundler's runtime may put the name of a lazy sheet together from its parts.
  const hashIn = hashFinder(site.files);
  const unseen = files.filter((file) => !isInPackage(file) && (hasUnseenPages || hashIn(file)));
  const starts = [...[...documents, ...loads.files].flatMap(({ text }) => namedIn(text)), ...unseen];
  const sheets = [
    ...reachableFromAll(starts, (file) => namedIn(textOf(file)))
      .sort()
      .map((file) => [file, textOf(file)]),
    ...documents.map(({ name, text }) => [name, Array.from(text.matchAll(STYLE), ([, css]) => css).join('\n')]),
  ];

  const broken = new Map<string, Target[]>();
  for (const [name, css] of sheets) {
    const problem = css && (await checkStyleSheet(css, targets));
    if (!problem) continue;
    notes.leave('css', folder.pathOf(name), problem.message);
    broken.set(name, problem.targets);
  }
  return notes.accepts('css') ? new Map() : broken;
}
