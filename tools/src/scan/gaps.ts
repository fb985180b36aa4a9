// What esfill cannot give, and which targets lack it.
import { support } from '../catalog';
import { asChrome, type Target } from '../targets/targets';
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

const SERVERS = ['node', 'deno', 'bun'];
const EMBEDDED = ['duktape', 'mujs', 'hermes', 'react-native', 'rhino'];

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
  if (isWeb && (EMBEDDED.includes(target.engine) || (SERVERS.includes(target.engine) && !since[target.engine])))
    return false;
  const { engine, version } = since[target.engine] ? target : asChrome(target);
  return !since[engine] || compareVersions(version, since[engine]) < 0;
}
