// What esfill cannot give, and which targets lack it.
import { cellOf, esfill, support } from '../catalog';
import { unknownName } from '../errors';
import { asChrome, isEmbedded, isServer, type Target } from '../targets/targets';
import { compareVersions } from '../support-data';

export interface Gap {
  name: string;
  kind: 'syntax' | 'impossible' | 'absent';
  /** The table of the support data that has it. What is in `web` is the host's to give, rather than the language's. */
  table: 'syntax' | 'language' | 'web';
  /** Other gaps that the program tests for first. A target that lacks one of those is taken not to get this far. */
  behind?: string[];
}

/** These take the engine itself. */
const IMPOSSIBLE =
  /^(Proxy|BigInt|Big(Int|Uint)64Array|WeakRef|FinalizationRegistry|SharedArrayBuffer|Atomics|WebAssembly)\b/;

/** The gap behind a global or a member of one, if there is one. */
export function builtInGap(name: string): Gap | undefined {
  const { language, web } = support().gaps;
  if (Object.hasOwn(language, name))
    return { name, kind: IMPOSSIBLE.test(name) ? 'impossible' : 'absent', table: 'language' };
  return Object.hasOwn(web, name) ? { name, kind: 'absent', table: 'web' } : undefined;
}

const syntaxGaps = new Map<string, Gap>();

export function syntaxGap(name: string): Gap {
  if (!syntaxGaps.has(name)) syntaxGaps.set(name, { name: name.replaceAll('-', ' '), kind: 'syntax', table: 'syntax' });
  return syntaxGaps.get(name)!;
}

/** An engine that the data does not know lacks it. */
function lacks(target: Target, { name, table }: Gap): boolean {
  const row = support().gaps[table][name.replaceAll(' ', '-')];
  const isListed = !!cellOf(row, target.engine);
  // An embedder may have given anything of the web's, and a server has no DOM.
  if (table === 'web' && (isEmbedded(target) || isServer(target)) && !isListed) return false;
  const { engine, version } = isListed ? target : asChrome(target);
  const since = cellOf(row, engine);
  return !since || compareVersions(version, since) < 0;
}

export function hasGap(target: Target, gap: Gap): boolean {
  // A device's code tells of esfill's features alone.
  if (target.lacking) return false;
  return lacks(target, gap) && !gap.behind?.some((name) => lacks(target, builtInGap(name)!));
}

/** `accept` takes this too, for a library whose author wants it to patch its users' globals. */
export const LIBRARY_BUILD = 'library';

const plain = (name: string): string => name.toLowerCase().replaceAll('-', ' ');

const covers = (name: string, gap: string): boolean => `${plain(gap)}.`.startsWith(`${plain(name)}.`);

/** Reads the names of gaps that a user has accepted. That of a global stands for its members too. */
export function acceptance(names: string[] = []): (gap: { name: string }) => boolean {
  if (!names.length) return () => false;
  const { syntax, language, web } = support().gaps;
  // A name stays valid when esfill comes to give it.
  const given = esfill().features.flatMap((feature) => feature.names);
  const known = [
    ...Object.keys(syntax).map(plain),
    ...Object.keys(language),
    ...Object.keys(web),
    ...given,
    LIBRARY_BUILD,
  ];
  const unknown = names.find((name) => !known.some((gap) => covers(name, gap)));
  if (unknown !== undefined) throw unknownName('gap', unknown, known);
  return (gap) => names.some((name) => covers(name, gap.name));
}
