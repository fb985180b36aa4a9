// The steps that the commands which read code have in common.
import { resolve } from 'node:path';
import { type Report, reportOn, scanFiles } from '../commands/scan';
import { isPageName } from '../html/page-names';
import { select } from '../pipeline/select';
import { checkOptions, type PluginOptions } from '../project/options';
import { Project } from '../project/project';
import { hasEmbeddedScripts } from '../scan/file-types';
import type { Selection } from '../script/selection';
import type { ScannedFile } from '../sources/scanned-file';
import { UsageError } from '../util/errors';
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
  const project = new Project({ ...options, targets }, resolve(path), { isCommand: true });
  project.notices.splice(0).forEach(notify);
  return project;
}

export interface Scan {
  report: Report;
  files: ScannedFile[];
}

export function scan(paths: string[], project: Project): Scan {
  const components: string[] = [];
  const progress = new ProgressLine('Scanning');
  try {
    const scanned = scanFiles(paths, (file, index, count) => {
      progress.show(file, index, count);
      if (hasEmbeddedScripts(file) && !isPageName(file)) components.push(file);
    });
    const report = reportOn(scanned, project.gapOptionsFor(), project.extras);
    project.acceptance.requireKnownPackages(project.root);
    return { report, files: scanned.files };
  } finally {
    progress.clear();
    if (components.length) notify(formatUnreadMarkup(components));
  }
}

/** Without a scan, the script has everything that the targets lack. */
export async function selectionOf(project: Project, scanned?: Scan): Promise<Selection> {
  if (scanned?.report.errors.length) throw new UsageError(scanned.report.errors.join('\nesfill: '));
  const usages = scanned?.files.map(({ usage }) => usage) ?? 'unknown';
  const selection = await select(project, { targets: project.targets, usages, isModern: scanned?.report.isModern });
  [...project.notices.splice(0), ...project.extras.noticesOfUnused()].forEach(notify);
  return selection;
}
