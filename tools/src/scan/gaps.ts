// What esfill cannot give, and which targets lack it.
import { support } from '../catalog';
import { unknownName } from '../errors';
import { asChrome, isEmbedded, isServer, type Target } from '../targets/targets';
import { compareVersions } from '../targets/versions';

export interface Gap {
  name: string;
  kind: 'syntax' | 'impossible' | 'absent';
  /** By engine, the first version that has it. */
  since: Record<string, string | undefined>;
  /** Whether it is the host's to give, rather than the language's. */
  isWeb?: boolean;
}

/** These take the engine itself. */
const IMPOSSIBLE = new Set(
  'Proxy BigInt BigInt64Array BigUint64Array WeakRef FinalizationRegistry SharedArrayBuffer Atomics WebAssembly'.split(
    ' '
  )
);

/** The gap behind a global or a static, if there is one. */
export function builtInGap(name: string): Gap | undefined {
  const { language, web } = support().gaps;
  if (Object.hasOwn(language, name))
    return { name, kind: IMPOSSIBLE.has(name.split('.')[0]) ? 'impossible' : 'absent', since: language[name] };
  return Object.hasOwn(web, name) ? { name, kind: 'absent', since: web[name], isWeb: true } : undefined;
}

export function syntaxGap(name: string): Gap {
  return { name: name.replaceAll('-', ' '), kind: 'syntax', since: support().gaps.syntax[name] };
}

/** An engine that the data does not know lacks it. But an embedder may have given anything of the web's, and servers have no DOM. */
export function hasGap(target: Target, { since, isWeb }: Gap): boolean {
  // A device's code tells of esfill's features alone.
  if (target.lacking) return false;
  if (isWeb && (isEmbedded(target) || (isServer(target) && !since[target.engine]))) return false;
  const { engine, version } = since[target.engine] ? target : asChrome(target);
  return !since[engine] || compareVersions(version, since[engine]) < 0;
}

const plain = (name: string): string => name.toLowerCase().replaceAll('-', ' ');

/** Reads the names of gaps that a user has accepted. That of a global stands for its members too. */
export function acceptance(names: string[] = []): (gap: { name: string }) => boolean {
  const { syntax, language, web } = support().gaps;
  const known = [...Object.keys(syntax).map(plain), ...Object.keys(language), ...Object.keys(web)];
  const covers = (name: string, gap: string): boolean => `${plain(gap)}.`.startsWith(`${plain(name)}.`);
  const unknown = names.find((name) => !known.some((gap) => covers(name, gap)));
  if (unknown !== undefined) throw unknownName('gap', unknown, known);
  return (gap) => names.some((name) => covers(name, gap.name));
}

export const REMEDIES: Record<Gap['kind'], string> = {
  syntax: 'needs a compiler',
  impossible: 'no polyfill can give it',
  absent: 'esfill does not have it',
};
