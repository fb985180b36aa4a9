// What a plugin says at the end of a build. The messages do not name the plugin, because most bundlers add that.
import { LIBRARY_BUILD } from '../gaps/acceptance';
import { type GapFinding, messageFor } from '../gaps/report';
import { partsOf } from '../script/selection';
import { costliestFirst, type Costs, gzippedLength } from '../script/size';
import { listed } from '../util/format';
import type { Script } from './select';

export interface Problems {
  warnings: string[];
  errors: string[];
}

const FEATURES_NAMED = 3;

export const OF_LIBRARY =
  "this build is a library, and its polyfills will patch its users' globals. To leave those alone, use the method " +
  `usage-pure of esfill-tools/babel instead of this plugin. To keep the polyfills, add '${LIBRARY_BUILD}' to the option accept`;

export const NOT_LOWERED =
  'the option lower does not apply to the development server; to try an old device, serve a build';

export function summaryOf(scripts: Script[]): string {
  const costs: Costs = {};
  for (const script of scripts)
    for (const id of partsOf(script.selection)) costs[id] = (costs[id] ?? 0) + (script.costs[id] ?? 0);
  const bytes = scripts.map(({ code }) => gzippedLength(code));
  return scripts.length
    ? `added ${listed(costliestFirst(costs), FEATURES_NAMED)} (${bytes.join(' + ')} bytes gzipped)`
    : 'added no feature (0 bytes)';
}

/** With the option `check`, the gaps and `failures` are errors. What blanks the page comes first. */
export function problemsOf(
  gaps: GapFinding<string>[],
  isCheck = false,
  notices: string[] = [],
  failures: string[] = []
): Problems {
  const ofSyntax = gaps.filter(({ kind }) => kind === 'syntax').map(messageFor);
  const others = [...gaps.filter(({ kind }) => kind !== 'syntax').map(messageFor), ...failures];
  return isCheck
    ? { warnings: notices, errors: [...ofSyntax, ...others] }
    : { warnings: [...ofSyntax, ...notices, ...others], errors: [] };
}
