// `esfill inject`: adds polyfills to the finished output of any build.
import { statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { DiskCache } from '../cache/cache';
import { Results } from '../cache/results';
import type { GapFinding } from '../gaps/report';
import { gapsOfFiles } from '../pipeline/check-gaps';
import { type FeatureFinding, featuresIn } from '../pipeline/features';
import { checkOptions, type PluginOptions } from '../project/options';
import { Project } from '../project/project';
import { gzippedLength } from '../script/size';
import type { Place } from '../sources/scanned-file';
import { UsageError } from '../util/errors';
import { attemptOn, nearestPackage } from '../util/files';
import { listed } from '../util/format';
import type { Progress } from '../util/progress';
import { commit, recovered } from './commit';
import { requireOriginals, updateCompressedCopies } from './compressed';
import { Disk } from './disk';
import { type Change, Folder, ORIGINALS, type Version } from './folder';
import { Injector } from './injector';
import { withLock } from './lock';
import { SiteLowering } from './lower-site';
import { updateManifests } from './manifests';
import { Notes } from './notes';
import { keepOriginals, restoreOriginals } from './originals';
import { Renaming } from './renaming';
import { SiteReader } from './site';
import { type Placed, SiteEditor } from './site-editor';
import { failuresOfSite } from './site-gaps';
import { SiteGraph } from './site-graph';
import { checkOtherHashes, removeOldScripts } from './stale';
import { checkStyleSheets } from './style-sheets';
import { type Growth, growthOf, type Verdict, verdictsOf } from './verdict';
import { verify } from './verify';

export interface InjectOptions extends Omit<PluginOptions, 'replaceCoreJs' | 'why'> {
  /** The path or URL at which the folder is served. By default, it is inferred from each page's own scripts. */
  base?: string;
  /** Globs for the files to leave out, by their paths in the folder. */
  ignore?: string[];
  /**
   * Also makes a script for pages that are not in the folder, and returns its `tag`. The folder then does not need a
   * page.
   */
  withTag?: boolean;
  /** Changes no file. */
  dryRun?: boolean;
  /** Is called for each file as it is read, and again for each page as it is given its script. */
  onProgress?: Progress;
}

export interface Injection extends Placed {
  features: FeatureFinding[];
  unsupported: GapFinding<Place>[];
  /** The new files, with their sizes gzipped. */
  scripts: { file: string; gzipped: number }[];
  changes: Change[];
  /** False after a dry run, and after a failed check. */
  isWritten: boolean;
  warnings: string[];
  /** Those of the warnings that ask the user to change something. They fail a check. */
  manualSteps: string[];
  verdicts: Verdict[];
  /** Compared with the untouched site. */
  growth: Growth;
}

/** Compiling is slow enough to be worth a cache, but never one inside the site. */
function cacheForLowering(root: string, { dryRun }: InjectOptions): Results {
  const owner = dryRun ? undefined : nearestPackage(dirname(root));
  return new Results(owner ? new DiskCache(owner) : undefined);
}

/** Undoes an earlier run, so that this one gives the same files as a first run would. */
function readUntouched(folder: Folder, reader: SiteReader, options: InjectOptions): SiteGraph {
  const site = reader.read();
  requireOriginals(folder, site.files);
  if (!site.pages.length && !(options.withTag && site.scripts.size))
    throw new UsageError(
      `${folder.disk.root}: has no HTML page. If a server renders the pages, add --json and --base, and put the tag that this prints in their template. For a program with no page, use \`esfill build\``
    );
  const graph = new SiteGraph(site, folder);
  if (!folder.edited.length) return graph;
  updateManifests(graph, []);
  return new SiteGraph(reader.read(), folder);
}

/** Brings names and hashes in line with the edits. The files have yet to be moved. */
function renewReferences(
  graph: SiteGraph,
  original: Version,
  scripts: string[],
  notes: Notes,
  base?: string
): Renaming {
  const { site, folder, entries } = graph;
  updateManifests(graph, scripts, base, notes);
  folder.settle();
  const serviceWorkers = [...entries.serviceWorkers].map(({ name }) => name);
  const renaming = new Renaming({ folder, site, notes, original, serviceWorkers });
  if (renaming.updateReferences()) updateManifests(graph, scripts, base);
  checkOtherHashes(folder, notes);
  return renaming;
}

async function injectInto(folder: Folder, project: Project, options: InjectOptions): Promise<Injection> {
  const { targets } = project;
  const { base, lower, withTag } = options;
  const notes = new Notes(project.acceptance.accepts);
  for (const link of folder.disk.skipped)
    notes.notice(`${folder.pathOf(link)} is a link to a folder elsewhere, and was left alone`);
  restoreOriginals(folder);
  folder.settle();
  const reader = new SiteReader({ ...options, folder, notes, targets });
  const untouched = readUntouched(folder, reader, options);
  const original = folder.settle();

  const injector = new Injector(folder, project, notes, base);
  const hasUnseenPages =
    !untouched.site.pages.length || untouched.site.templates.length > 0 || (!!withTag && base !== undefined);
  const lowering = lower
    ? new SiteLowering(untouched, {
        ...options,
        project,
        results: cacheForLowering(project.root, options),
        injector,
        notes,
        hasUnseenPages,
      })
    : undefined;
  const graph = lowering ? new SiteGraph(await lowering.run(reader), folder) : untouched;
  const { site } = graph;

  // Places are looked up in the source maps before the edits move those.
  const features = featuresIn(graph.loads.all, targets, project.extras);
  const gapOptions = project.gapOptionsFor();
  const failures = failuresOfSite(graph, gapOptions);
  const unsupported = gapsOfFiles(failures, gapOptions);
  const sheets = lower ? await checkStyleSheets(graph, targets, notes, hasUnseenPages) : new Map();
  const verdicts = verdictsOf(graph, failures, sheets, gapOptions);
  project.acceptance.requireKnownPackages(project.root);

  const placed = await new SiteEditor(graph, injector, notes, options).edit();
  const renaming = renewReferences(graph, original, injector.files, notes, base);
  const growth = growthOf(folder, original, injector.files, lowering?.copies);
  const hasNewNames = folder.futureNames.size > 0;
  renaming.moveFiles();
  removeOldScripts(folder, injector.files);
  const tagged = new Set(placed.pages.filter(({ script }) => script).map(({ file }) => file));
  verify(
    folder,
    [...site.pages, ...site.fragments].map(({ name }) => name),
    tagged
  );
  updateCompressedCopies(folder, original);
  // All other edits carry marks by which the next run undoes them.
  if (lower || hasNewNames) keepOriginals(folder, original);
  for (const notice of [...project.notices, ...project.extras.noticesOfUnused()]) notes.notice(notice);

  const changes = folder
    .changes()
    .filter(({ file }) => file !== ORIGINALS)
    .sort((a, b) => (a.file < b.file ? -1 : 1));
  const isWritten = !options.dryRun && !(options.check && unsupported.length + notes.manualSteps.length);
  const takenOver = isWritten ? commit(folder) : [];
  if (takenOver.length)
    notes.notice(`only root can keep the owner of another user's file, so you now own ${listed(takenOver, 3)}`);
  const scripts = injector.files.map((file) => ({ file, gzipped: gzippedLength(folder.read(file)) }));
  const workers = placed.workers.map((worker) => ({ ...worker, file: renaming.nameOf(worker.file) }));
  const { warnings, manualSteps } = notes;
  return {
    ...placed,
    workers,
    scripts,
    changes,
    isWritten,
    features,
    unsupported,
    warnings,
    manualSteps,
    verdicts,
    growth,
  };
}

/** Throws a UsageError, and changes nothing, if the polyfills cannot be added safely. */
export async function inject(path: string, options: InjectOptions = {}): Promise<Injection> {
  const { base, ignore, withTag, dryRun, onProgress, ...shared } = options;
  const stats = attemptOn(path, 'read', () => statSync(path, { throwIfNoEntry: false }));
  if (!stats?.isDirectory()) throw new UsageError(`${path}: ${stats ? 'is not a folder' : 'no such folder'}`);
  if (ignore && !(Array.isArray(ignore) && ignore.every((glob) => typeof glob === 'string')))
    throw new UsageError("the option 'ignore' must be a list of globs");
  const project = new Project(checkOptions(shared, ''), resolve(path), { isCommand: true });
  const run = (disk: Disk): Promise<Injection> =>
    injectInto(new Folder(disk), project, { ...shared, base, ignore, withTag, dryRun, onProgress });
  return dryRun ? run(new Disk(path)) : withLock(path, () => run(recovered(new Disk(path))));
}
