// Lowers and scans a module of the option `polyfills`. It runs before all other code, so no later step can do that.
import { idOf, recordOf } from '../catalog/catalog';
import { checkGaps, type Fills } from '../gaps/check';
import { findingsOf, messageFor } from '../gaps/report';
import { lower } from '../lower/lower';
import { planFor } from '../lower/plan';
import { parseScript, usageOf } from '../scan/analyze';
import { requestsOf, wantsThatCount } from '../scan/program';
import type { Target } from '../targets/targets';
import { asOneLine, type Bundle, globalsOf } from './bundle';
import { noticesOf } from './notices';
import type { ExtraPolyfill } from './script';

export async function prepareModule(
  gap: string,
  bundle: Bundle,
  targets: Target[],
  fills: Fills
): Promise<ExtraPolyfill & { warnings: { name: string; text: string }[] }> {
  const subject = `the polyfill of ${gap}`;
  const lowered = await lower(bundle.code, subject, { ...planFor(targets), hasWindow: false });
  const file = parseScript(`(function () {\n${lowered.code ?? bundle.code}\n})();`, 'script.js', subject);
  const usage = usageOf(file);
  const options = { targets, fills, lower: true };
  const failures = checkGaps({ files: [{ usage }] }, options).map((failure) => ({ ...failure, places: [subject] }));
  return {
    name: gap,
    gaps: [gap],
    code: await asOneLine(
      file.code,
      globalsOf(file),
      usage.gaps.some(({ kind }) => kind === 'syntax')
    ),
    notices: noticesOf(bundle.files),
    // The script's wrapper declares `self`.
    needs: requestsOf([usage], targets).filter((request) => !recordOf(idOf(request)).names.includes('self')),
    wants: [...new Set(usage.wants.filter(wantsThatCount([usage])).map(({ name }) => name))],
    warnings: findingsOf(failures, options).map((finding) => ({ name: finding.name, text: messageFor(finding) })),
  };
}
