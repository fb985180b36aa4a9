// What the plugins do with the HTML pages of a build. A build with no such work does not load the HTML parser.
import { verdictIn } from '../gaps/check';
import { builtInGap } from '../gaps/gaps';
import { GapReport, messageFor } from '../gaps/report';
import { gapsOfTags } from '../gaps/script-tags';
import { isXmlName } from '../html/page-names';
import type { BuiltPage } from '../on-demand/pages';
import type { Project } from '../project/project';
import type { Outcome } from './pipeline';

/** A page whose CSP has the hashes of its scripts is left alone. */
export async function loweredPage({ file, html }: BuiltPage, project: Project): Promise<string> {
  const lowering = project.loweringFor(project.targets);
  if (!lowering || /'sha(256|384|512)-|&#39;sha/.test(html)) return html;
  const [{ readPage }, { withInlineScriptsLowered }] = await Promise.all([
    import('../html/page'),
    import('../lower/inline-scripts'),
  ]);
  return withInlineScriptsLowered(html, readPage(html, isXmlName(file)), file, lowering);
}

/** Finds the kinds of script that the targets would skip. */
export async function checkPages(
  pages: BuiltPage[],
  { targets, acceptance, options }: Project
): Promise<Omit<Outcome, 'summary'>> {
  const report = new GapReport<string>();
  const verdict = verdictIn([], targets);
  const mayFail = verdict(builtInGap('import-maps')!).length > 0;
  for (const { file, html } of pages.filter((page) => mayFail && /type\s*=\s*["']?module/i.test(page.html))) {
    const { readPage } = await import('../html/page');
    for (const gap of gapsOfTags(readPage(html).scripts))
      if (!acceptance.accepts(gap)) report.add(gap, verdict(gap), [file]);
  }
  const messages = report.findings.map(messageFor);
  return options.check ? { warnings: [], errors: messages } : { warnings: messages, errors: [] };
}
