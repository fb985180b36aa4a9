// Decides which uses fail on which targets.
import type { Target } from '../targets/targets';
import { webApiFor } from '../web-apis/table';
import { builtInGap, type Gap, type GapUse, hasGap, lacks, ownerOf, ownKey } from './gaps';

/** Whether the script fills a gap on a target, because of the options `webApis` and `polyfills`. */
export type Fills = (gap: Gap, target: Target) => boolean;

/** What the user's options say about gaps. */
export interface GapOptions {
  targets: Target[];
  lower?: boolean;
  webApis?: boolean;
  fills?: Fills;
  accepts?: (gap: Gap, file: string) => boolean;
}

/** The part of a scan that matters here. */
interface GapUsage {
  gaps: GapUse[];
  provides: string[];
}

/** Files that share one global scope. A gap is closed if any of their code defines that name. */
export interface GapScope<File> {
  files?: File[];
  /** All the code that may run there, if that is more than `files`. */
  usages?: GapUsage[];
  /** The files that run at start-up, in their order. A use in one is too early for a polyfill in a later one. */
  startUp?: File[];
  /** The code that has run before those. */
  earlier?: () => GapUsage[];
}

export interface Failure<File> {
  file: File;
  use: GapUse;
  targets: Target[];
  /** Whether the program has a polyfill, which runs after this use. */
  isTooEarly: boolean;
}

const providedBy = (usages: GapUsage[]): Set<string> => new Set(usages.flatMap(({ provides }) => provides));

/** A polyfill for a global is assumed to bring its members, but only where the whole global is missing. */
function isClosedBy(provided: Set<string>, { name, key }: GapUse, target: Target): boolean {
  if (provided.has(name) || (key && provided.has(ownKey(key)))) return true;
  const owner = provided.has(ownerOf(name)) && builtInGap(ownerOf(name));
  return !!owner && lacks(target, owner);
}

/** The polyfill of a class has its members, apart from those that its entry in the table lists. */
function isLeftToOwner({ name, owner }: GapUse, target: Target, fills?: Fills): boolean {
  const gap = owner && builtInGap(owner);
  if (!gap || !lacks(target, gap)) return false;
  return !(fills?.(gap, target) && webApiFor(owner)?.lacks?.includes(name));
}

const failsOn = (use: GapUse, provided: Set<string>, { targets, fills }: GapOptions): Target[] =>
  targets.filter(
    (target) =>
      hasGap(target, use) &&
      !isLeftToOwner(use, target, fills) &&
      !fills?.(use, target) &&
      !isClosedBy(provided, use, target)
  );

/** The uses that run at start-up, and that one of these files has a polyfill for. Their order decides whether they fail. */
export function racesIn<File extends { usage: GapUsage }>(files: File[], options: GapOptions): Failure<File>[] {
  const provided = providedBy(files.map(({ usage }) => usage));
  return files.flatMap((file) =>
    file.usage.gaps
      .filter(({ name, atStartUp }) => atStartUp === 'first' && (provided.has(name) || provided.has(ownerOf(name))))
      .flatMap((use) => {
        const targets = failsOn(use, new Set(), options).filter((target) => isClosedBy(provided, use, target));
        return targets.length ? { file, use, targets, isTooEarly: true } : [];
      })
  );
}

export function checkGaps<File extends { usage: GapUsage }>(
  scope: GapScope<File>,
  options: GapOptions
): Failure<File>[] {
  const { files = [], usages = files.map(({ usage }) => usage), startUp = [], earlier = () => [] } = scope;
  const provided = providedBy(usages);
  const missing = files.flatMap((file) =>
    file.usage.gaps.map((use) => ({ file, use, targets: failsOn(use, provided, options), isTooEarly: false }))
  );
  const tooEarly = racesIn(startUp, options).map((race) => {
    const before = startUp.slice(0, startUp.indexOf(race.file)).map(({ usage }) => usage);
    return { ...race, targets: failsOn(race.use, providedBy([...earlier(), ...before]), { targets: race.targets }) };
  });
  return [...missing, ...tooEarly].filter(({ targets }) => targets.length);
}
