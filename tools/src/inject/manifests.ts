// Brings the files that describe other files up to date, where their format is known.
import { isAngularManifest, renewalOfAngularManifest } from './angular';
import type { Document } from './documents';
import { type Renewal, renewalOfPage } from './hashes';
import type { Notes } from './notes';
import { type Offline, PrecacheLists } from './precache';
import type { SiteGraph } from './site-graph';

/** Updating the hashes in one file changes that file's own hash. No real chain of such files is longer than this. */
const MAX_ROUNDS = 5;

function checkAppCache({ name, parsed }: Document, { folder, scripts }: Offline, notes: Notes): void {
  const url = parsed.elements.find((element) => element.name === 'html')?.attributes.manifest;
  if (!url) return;
  const manifest = folder.fileAt(url, name);
  const missing = scripts.filter((script) => !manifest || !folder.read(manifest).includes(script));
  if (missing.length)
    notes.leave(
      'offline-list',
      manifest ? folder.pathOf(manifest) : url,
      `add ${missing.join(', ')} to this AppCache manifest, or a second visit will not load it`
    );
}

/** `scripts` are the files that esfill has added. Without `notes`, nothing is said of the lists that are kept by hand. */
export function updateManifests(
  { site, folder, realms, entries }: SiteGraph,
  scripts: string[],
  base?: string,
  notes?: Notes
): void {
  const ofPages = new Set(
    [...site.pages, ...realms.codeOfPages(site.pages), ...realms.untraced].map(({ name }) => name)
  );
  const offline = { folder, scripts, base, isOfPages: (file: string) => ofPages.has(file) };
  const renewals = new Map<string, Renewal>();
  for (const { name, text } of [...site.pages, ...site.fragments])
    if (/sha(256|384|512)-/.test(text)) renewals.set(name, renewalOfPage(folder, name));
  for (const { name } of entries.ofServiceWorkers) {
    const { renewal, missing } = new PrecacheLists(name, offline);
    renewals.set(name, renewal);
    if (missing.length)
      notes?.leave(
        'offline-list',
        folder.pathOf(name),
        `if this service worker lists the files to cache, add ${missing.join(', ')} from the top of the folder, or the pages will lack polyfills offline`
      );
  }
  for (const name of site.files.filter(isAngularManifest)) renewals.set(name, renewalOfAngularManifest(name, offline));
  if (notes) for (const page of site.pages) checkAppCache(page, offline, notes);

  for (let round = 0, isStable = false; !isStable && round < MAX_ROUNDS; round++)
    isStable = ![...renewals].filter(([name, renewal]) => folder.write(name, renewal())).length;
}
