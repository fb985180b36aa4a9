// Gives new names to the changed files whose names have a content hash, and makes the references follow. The old files stay,
// for the pages and scripts that visitors have in their caches.
import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import { isPageName } from '../html/page-names';
import { PAGE_SCRIPT_NAME } from '../script/files';
import { groupBy, memoize, once } from '../util/collections';
import { rawText } from '../util/encoding';
import { UsageError } from '../util/errors';
import { reachableFrom, reachableFromAll } from '../util/graph';
import { hashOf } from '../util/hash';
import { isInPackage, isScriptName, isTemplate, textsOf } from './file-kinds';
import type { Folder, Version } from './folder';
import { hashFinder, type NameHash, patternOf, tokenWith } from './hashed-names';
import type { Notes } from './notes';
import type { Site } from './site';

export interface RenamingOptions {
  folder: Folder;
  site: Site;
  notes: Notes;
  /** The files as the build wrote them. */
  original: Version;
  /** A browser keeps a service worker by its URL, and checks that for updates by itself. */
  serviceWorkers: string[];
}

export class Renaming {
  private readonly hashIn: (file: string) => NameHash | undefined;
  private readonly filesOf: Map<string, string[]>;
  private readonly pattern: RegExp;
  private readonly texts: Map<string, string>;
  private readonly newTokens = new Map<string, string>();

  constructor(private readonly options: RenamingOptions) {
    const { folder } = options;
    const files = folder.files.filter(
      (file) => !PAGE_SCRIPT_NAME.test(file) && !isPageName(file) && !isInPackage(file)
    );
    this.hashIn = hashFinder(files);
    const hashed = files.filter(this.hashIn);
    this.filesOf = groupBy(hashed, (file) => this.tokenOf(file)!);
    const isNeeded = [...this.filesOf.keys()].some(this.isChanged);
    this.pattern = patternOf(isNeeded ? [...this.filesOf.values()].map(([file]) => this.hashIn(file)!) : []);
    this.texts = new Map(isNeeded ? textsOf(folder) : []);
  }

  /** Returns whether there are new names. The files get those in `moveFiles`, when their content is final. */
  updateReferences(): boolean {
    if (!this.texts.size) return false;
    const { folder } = this.options;
    const pinned = this.pinnedTokens();
    const free = [...this.filesOf.keys()].filter((token) => !pinned.has(token));
    const referrers = groupBy(
      free.flatMap((from) => this.referencesOf(from).map((to) => ({ from, to }))),
      ({ to }) => to
    );
    const renamed = new Set(
      reachableFromAll(free.filter(this.isChanged), (token) => referrers.get(token)?.map(({ from }) => from) ?? [])
    );
    for (const token of renamed) this.newTokens.set(token, this.successorOf(token, renamed));
    for (const [file, text] of this.texts) {
      const updated = text.replace(this.pattern, (token) => this.newTokens.get(token) ?? token);
      if (updated !== text) folder.write(file, rawText(folder.read(file)).toBytes(updated));
    }
    for (const file of [...renamed].flatMap((token) => this.filesOf.get(token)!))
      folder.futureNames.set(this.nameOf(file), file);
    for (const token of pinned) this.notePinned(token);
    return renamed.size > 0;
  }

  /** The name that a file ends up with. */
  readonly nameOf = (file: string): string => {
    const token = this.tokenOf(file) ?? '';
    const newToken = this.newTokens.get(token);
    return newToken
      ? posix.join(
          posix.dirname(file),
          posix.basename(file).replace(token, () => newToken)
        )
      : file;
  };

  moveFiles(): void {
    const { folder, original } = this.options;
    for (const [name, file] of folder.futureNames) {
      folder.write(name, folder.read(file));
      const content = original(file);
      if (content) folder.write(file, content);
      else folder.remove(file);
    }
    folder.futureNames.clear();
  }

  private readonly tokenOf = (file: string): string | undefined => this.hashIn(file)?.token;

  private readonly isChanged = (token: string): boolean => {
    const { folder, original } = this.options;
    const isNew = (file: string): boolean => this.edited().has(file) && !original(file)?.equals(folder.read(file));
    return this.filesOf.get(token)!.some(isNew);
  };

  private readonly edited = once(() => new Set(this.options.folder.edited));

  private readonly tokensIn = (file: string): string[] => [...new Set(this.texts.get(file)?.match(this.pattern))];

  private readonly referencesOf = memoize((token: string): string[] => this.filesOf.get(token)!.flatMap(this.tokensIn));

  /** These keep their names, since something that is not edited may refer to them. */
  private pinnedTokens(): Set<string> {
    const { site, serviceWorkers, original } = this.options;
    const isRead = new Set(site.files);
    const fixed = [...this.texts.keys()].filter((file) => isTemplate(file) || (!isRead.has(file) && original(file)));
    const starts = [...site.pages, ...site.fragments, ...(site.pages.length ? site.scripts.values() : [])].map(
      ({ name }) => name
    );
    const seen = new Set(
      reachableFromAll(starts.filter((file) => !this.hashIn(file)).flatMap(this.tokensIn), this.referencesOf)
    );
    const unseen = [...this.filesOf.keys()].filter((token) => !seen.has(token));
    return new Set([
      ...unseen,
      ...fixed.flatMap(this.tokensIn),
      ...serviceWorkers.flatMap((file) => this.tokenOf(file) ?? []),
    ]);
  }

  private readonly digestOf = memoize((token: string): string => {
    const { folder } = this.options;
    // A script's map and its compressed copies follow from it.
    const files = this.filesOf.get(token)!.filter((file) => this.texts.has(file) || isScriptName(file));
    return hashOf(token, ...files.map((file) => folder.read(file).toString('latin1')));
  });

  /** A file's new content has the new names of others, so its own name depends on those files too. */
  private successorOf(token: string, renamed: Set<string>): string {
    const closure = reachableFrom(token, (each) => this.referencesOf(each).filter((other) => renamed.has(other)));
    const digest = createHash('sha512').update(closure.map(this.digestOf).join()).digest();
    return tokenWith(this.hashIn(this.filesOf.get(token)![0])!, digest);
  }

  private notePinned(token: string): void {
    const { folder, notes, original, serviceWorkers } = this.options;
    const file = this.filesOf.get(token)!.find((each) => this.texts.has(each) && folder.isChanged(each, original));
    if (!file || serviceWorkers.includes(file) || notes.accepts('hashed-name')) return;
    const hasIntegrity = (text: string): boolean =>
      text.includes(token) &&
      !!text
        .match(/<(script|link)\b.*?(?<![?%-])>/gis)
        ?.some((tag) => tag.includes(token) && /\sintegrity\b/i.test(tag));
    const [holder] = [...this.texts].find(([name, text]) => !isScriptName(name) && hasIntegrity(text)) ?? [];
    if (holder && !notes.accepts('digest'))
      throw new UsageError(
        `${folder.pathOf(file)}: has to change, and cannot be renamed because not every reference to it can be edited. The integrity in ${holder} would then block the file that a returning visitor has. Use a plugin, which runs before names and hashes are made, or pass --accept hashed-name`
      );
    notes.leave(
      'hashed-name',
      folder.pathOf(file),
      'this has changed but keeps its name, because not every reference to it can be seen. If it has been deployed before, visitors have the old content; change its URL, or use a plugin, which runs before names are made'
    );
  }
}
