// Which scripts a page or a script loads directly.
import { memoize } from '../util/collections';
import type { Code } from './code';
import { type Document, urlsOfScripts } from './documents';
import type { Folder } from './folder';
import { finderOf } from './names';
import type { Site } from './site';

export class Loads {
  readonly files: Code[];
  /** The files, and the code inside pages and fragments. */
  readonly all: Code[];
  /** The scripts that a mention may mean. */
  readonly named: (url: string) => Code[];

  constructor(
    private readonly site: Site,
    readonly folder: Folder
  ) {
    this.files = [...site.scripts.values()];
    this.all = [
      ...this.files,
      ...[...site.pages, ...site.fragments].flatMap(({ inline, framed }) => [...inline, ...framed]),
    ];
    this.named = finderOf(this.files, folder.disk);
  }

  /** The scripts at these URLs, as seen from each path that `from` has. */
  at(urls: string[], from: string, base?: string): Code[] {
    const { site, folder } = this;
    const files = folder.disk.namesOf(from).flatMap((name) => urls.map((url) => folder.fileAt(url, name, base)));
    return files.flatMap((file) => site.scripts.get(file ?? '') ?? []);
  }

  readonly rootsOf = memoize(({ name, parsed, inline }: Document): Code[] => [
    ...inline,
    ...this.at(urlsOfScripts(parsed), name, parsed.base?.href),
  ]);

  readonly importsOf = memoize((script: Code): Code[] => this.at(script.links.imports, script.name));
}
