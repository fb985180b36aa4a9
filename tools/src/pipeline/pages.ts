// What the plugins do with the HTML pages of a build. A build with no such work does not load the HTML parser.
import { checkGaps } from '../gaps/check';
import { builtInGap, hasGap } from '../gaps/gaps';
import { findingsOf } from '../gaps/report';
import type { Page } from '../html/page';
import { isXmlName } from '../html/page-names';
import type { Project } from '../project/project';
import { scannedTags } from '../sources/scanned-file';
import { type Problems, problemsOf } from './messages';

export interface BuiltPage {
  file: string;
  html: string;
}

export const parsePage = async ({ file, html }: BuiltPage): Promise<Page> =>
  (await import('../html/page')).readPage(html, isXmlName(file));

/** A page whose CSP has the hashes of its scripts is left alone. */
export async function loweredPage(page: BuiltPage, project: Project): Promise<string> {
  const lowering = project.loweringFor(project.targets);
  if (!lowering || /'sha(256|384|512)-|&#39;sha/.test(page.html)) return page.html;
  const { withInlineScriptsLowered } = await import('../lower/inline-scripts');
  return withInlineScriptsLowered(page.html, await parsePage(page), page.file, lowering);
}

/** Finds the kinds of `<script>` that the targets would skip. */
export async function checkPages(pages: BuiltPage[], project: Project): Promise<Problems> {
  const options = project.gapOptionsFor();
  const mayFail = project.targets.some((target) => hasGap(target, builtInGap('import-maps')!));
  const withModules = pages.filter(({ html }) => mayFail && /type\s*=\s*["']?module/i.test(html));
  const files = await Promise.all(
    withModules.map(async (page) => scannedTags(page.file, page.html, (await parsePage(page)).scripts))
  );
  const failures = checkGaps({ files }, options).filter(({ use }) => !project.acceptance.accepts(use));
  const gaps = findingsOf(
    failures.map((failure) => ({ ...failure, places: [failure.file.file] })),
    options
  );
  return problemsOf(gaps, project.options.check);
}
