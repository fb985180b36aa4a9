// Decides which gaps a realm has. The command line, the plugins and `inject` all ask here.
import type { Usage } from '../scan/usage';
import type { Target } from '../targets/targets';
import { builtInGap, type Gap, type GapUse, hasGap, lacks, ownerOf, ownKey } from './gaps';

export type Use = Omit<GapUse, 'offsets'>;

/** Gives the targets on which a use fails. */
export type Verdict = (use: Use) => Target[];

/** Whether the script fills a gap on a target, because of the options `webApis` and `polyfills`. */
export type Fills = (gap: Gap, target: Target) => boolean;

/**
 * Whether one of these names closes the gap. A polyfill for a global is assumed to bring its members, but only where the
 * global is missing. Elsewhere it steps aside.
 */
function isClosedBy(provided: Set<string>, { name, key }: Use, target: Target): boolean {
  if (provided.has(name) || (key && provided.has(ownKey(key)))) return true;
  const owner = provided.has(ownerOf(name)) && builtInGap(ownerOf(name));
  return !!owner && lacks(target, owner);
}

const providedBy = (usages: Usage[]): Set<string> => new Set(usages.flatMap(({ provides }) => provides));

/** `realm` is all the code that may run in one global scope. A gap is closed if some of it defines that name. */
export function verdictIn(realm: Usage[], targets: Target[], fills?: Fills): Verdict {
  const provided = providedBy(realm);
  return (use) =>
    targets.filter((target) => hasGap(target, use) && !fills?.(use, target) && !isClosedBy(provided, use, target));
}

/**
 * Gives the targets on which a use fails because it runs at start-up, before the polyfill that one of `files` has for it.
 * `earlier` returns the files that have run by then.
 */
export function tooEarlyIn(
  files: Usage[],
  targets: Target[],
  fills?: Fills
): (use: Use, earlier: () => Usage[]) => Target[] {
  const provided = providedBy(files);
  return (use, earlier) => {
    if (use.atStartUp !== 'first' || !(provided.has(use.name) || provided.has(ownerOf(use.name)))) return [];
    return verdictIn(earlier(), targets, fills)(use).filter((target) => isClosedBy(provided, use, target));
  };
}
