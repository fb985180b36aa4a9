// The steps that the commands which read code have in common.
import { resolve } from 'node:path';
import { MemoryCache } from '../cache/cache';
import { filledIn, type Report, reportOn, scanFiles, type ScannedFile } from '../commands/scan';
import { checkOptions, type PluginOptions } from '../project/options';
import { Project } from '../project/project';
import { hasEmbeddedScripts } from '../scan/file-types';
import type { Selection } from '../script/polyfills';
import { everythingFor } from '../targets/host-marks';
import { formatUnreadMarkup } from './format';
import { ProgressLine } from './progress';

export const notify = (notice: string): void => console.error(`esfill: ${notice}`);

/** The configuration is read from the project that contains the first path. */
export function projectOf(
  flags: PluginOptions & { polyfill?: PluginOptions['polyfills'] },
  [path = '.']: string[] = []
): Project {
  const { targets, include, exclude, accept, webApis, polyfill: polyfills } = flags;
  const options = checkOptions({ include, exclude, accept, webApis, polyfills }, '');
  const project = new Project({ ...options, targets }, resolve(path), new MemoryCache(), process.cwd());
  project.notices.splice(0).forEach(notify);
  return project;
}

interface Scan {
  report: Report;
  scanned: ScannedFile[];
  /** The gaps that the script is to fill. */
  filled: string[];
}

export function scan(paths: string[], project: Project): Scan {
  const { targets, extras } = project;
  const components: string[] = [];
  const progress = new ProgressLine('Scanning');
  try {
    const { scanned, errors } = scanFiles(paths, (file, index, count) => {
      progress.show(file, index, count);
      if (hasEmbeddedScripts(file)) components.push(file);
    });
    const report = reportOn(scanned, targets, project.gapPolicy);
    project.acceptance.requireKnownPackages(project.root);
    const filled = extras.lackingOf(extras.wantedBy(scanned.map(({ usage }) => usage)), targets);
    const features = [...report.features, ...filledIn(scanned, filled, targets)];
    return { report: { ...report, features, errors }, scanned, filled };
  } finally {
    progress.clear();
    if (components.length) console.error(`esfill: ${formatUnreadMarkup(components)}`);
  }
}

/** Without a scan, the script has everything that the targets lack. */
export async function selectionOf(project: Project, scanned?: Scan): Promise<Selection> {
  const { targets, include, extras } = project;
  const selection = {
    ...project.selectionOf(scanned?.report.requests ?? everythingFor(targets), targets, include),
    extras: await extras.for(scanned?.filled ?? extras.all, targets),
    isModern: scanned?.report.isModern,
  };
  project.notices.splice(0).forEach(notify);
  return selection;
}
