// `esfill inject`: adds polyfills to the finished output of any build.
import { statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { DiskCache } from '../cache/cache';
import { Results } from '../cache/results';
import type { GapFinding } from '../gaps/report';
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
import { type Change, Folder } from './folder';
import { withLock } from './lock';
import { Notes } from './notes';
import { readSite } from './site';
import { type Placed, SiteEditor } from './site-editor';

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
}

/** Compiling is slow enough to be worth a cache, but never one inside the site. */
function cacheForLowering(root: string, { dryRun }: InjectOptions): Results {
  const owner = dryRun ? undefined : nearestPackage(dirname(root));
  return new Results(owner ? new DiskCache(owner) : undefined);
}

async function injectInto(folder: Folder, project: Project, options: InjectOptions): Promise<Injection> {
  const { targets } = project;
  const notes = new Notes(project.acceptance.accepts);
  for (const link of folder.disk.skipped)
    notes.notice(`${folder.pathOf(link)} is a link to a folder elsewhere, and was left alone`);
  const lowering = project.loweringFor(targets, cacheForLowering(project.root, options));
  const site = await readSite({ ...options, folder, notes, targets, lowering });
  requireOriginals(folder, site.files);
  if (!site.pages.length && !(options.withTag && site.scripts.size))
    throw new UsageError(
      `${folder.disk.root}: has no HTML page. If a server renders the pages, add --json and --base, and put the tag that this prints in their template. For a program with no page, use \`esfill build\``
    );

  const editor = new SiteEditor(site, folder, project, notes, options);
  // Places are looked up in the source maps before the edits move those.
  const features = featuresIn(editor.loads.all, targets, project.extras);
  const unsupported = editor.gaps();
  project.acceptance.requireKnownPackages(project.root);
  const placed = await editor.edit();
  for (const notice of project.notices) notes.notice(notice);
  updateCompressedCopies(folder);

  const changes = folder.changes().sort((a, b) => (a.file < b.file ? -1 : 1));
  const isWritten = !options.dryRun && !(options.check && unsupported.length + notes.manualSteps.length);
  const takenOver = isWritten ? commit(folder) : [];
  if (takenOver.length)
    notes.notice(`only root can keep the owner of another user's file, so you now own ${listed(takenOver, 3)}`);
  const scripts = editor.injector.files.map((file) => ({ file, gzipped: gzippedLength(folder.read(file)) }));
  const { warnings, manualSteps } = notes;
  return { ...placed, scripts, changes, isWritten, features, unsupported, warnings, manualSteps };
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
