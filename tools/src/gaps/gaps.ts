// The gaps, which are what esfill cannot provide, and which targets lack each one.
import { cellOf, support } from '../catalog/catalog';
import type { Row } from '../catalog/support-data';
import { asChrome, isEmbedded, isServer, type Target } from '../targets/targets';
import { compareVersions } from '../util/versions';
import { SYNTAX_ENTRIES } from './syntax-entries';

export interface Gap {
  name: string;
  kind: 'syntax' | 'impossible' | 'absent';
  /** The table of the support data that lists it. Those in `web` come from the host, not from the language. */
  table: 'syntax' | 'language' | 'web' | 'css';
  /** Other gaps that the program tests for first. A target that lacks one of those is assumed not to reach this use. */
  behind?: string[];
}

/** No library can provide these, because they need support in the engine. */
const IMPOSSIBLE =
  /^(Proxy|BigInt|Big(Int|Uint)64Array|WeakRef|FinalizationRegistry|SharedArrayBuffer|Atomics|WebAssembly)\b/;

/** Returns the gap that a global, or a member of one, refers to, if there is one. */
export function builtInGap(name: string): Gap | undefined {
  const { language, web } = support().gaps;
  if (Object.hasOwn(language, name))
    return { name, kind: IMPOSSIBLE.test(name) ? 'impossible' : 'absent', table: 'language' };
  return Object.hasOwn(web, name) ? { name, kind: 'absent', table: 'web' } : undefined;
}

export const syntaxGap = (name: string): Gap => ({ name, kind: 'syntax', table: 'syntax' });

export const rowOf = (gap: Gap): Row => support().gaps[gap.table][gap.name];

const TAG_TITLES: Record<string, string | undefined> = {
  'module-scripts': 'module scripts',
  'import-maps': 'import maps',
};

/** What a warning calls it. */
export const titleOf = ({ name }: Pick<Gap, 'name'>): string => SYNTAX_ENTRIES[name]?.title ?? TAG_TITLES[name] ?? name;

/** `AbortSignal` for `AbortSignal.timeout`, and `EventTarget` for `EventTarget()`. */
export const ownerOf = (name: string): string => name.split(/[.(]/)[0];

/** An engine that is not in the support data is assumed to lack it. */
export function lacks(target: Target, gap: Gap): boolean {
  const [row, { table }] = [rowOf(gap), gap];
  const isListed = !!cellOf(row, target.engine);
  // An embedder may provide any web API, and a server has no DOM.
  if ((table === 'web' || table === 'css') && (isEmbedded(target) || isServer(target)) && !isListed) return false;
  const { engine, version } = isListed ? target : asChrome(target);
  const since = cellOf(row, engine);
  return !since || compareVersions(version, since) < 0;
}

/** The syntax of a script in ES2015. */
const MODERN_SYNTAX = ['arrow-functions', 'shorthand-properties', 'computed-properties'].map(syntaxGap);

/** Whether every browser and server runtime that can parse this syntax can also parse a script in ES2015. */
export function impliesModernSyntax(gaps: Gap[]): boolean {
  const own = gaps.filter(({ kind, table }) => kind === 'syntax' && table === 'syntax');
  const firstWith = (syntax: Gap[], engine: string): string | undefined => {
    const versions = syntax.map((gap) => cellOf(rowOf(gap), engine));
    return versions.includes(undefined) ? undefined : (versions as string[]).reduce(laterVersion, '0');
  };
  return ['chrome', 'edge', 'firefox', 'ie', 'ios', 'node', 'safari'].every((engine) => {
    const [program, script] = [firstWith(own, engine), firstWith(MODERN_SYNTAX, engine)];
    return !program || (!!script && compareVersions(script, program) <= 0);
  });
}

/** A device code says nothing of syntax. An embedded engine may parse it and then get it wrong. */
export const hasModernSyntax = (target: Target): boolean =>
  !target.lacking && !isEmbedded(target) && !MODERN_SYNTAX.some((gap) => lacks(target, gap));

const laterVersion = (one: string, other: string): string => (compareVersions(one, other) < 0 ? other : one);

export function hasGap(target: Target, gap: Gap): boolean {
  // A device code describes only esfill's features.
  if (target.lacking) return false;
  // One warning is enough for a target that lacks the syntax in every form.
  const form = gap.table === 'syntax' ? SYNTAX_ENTRIES[gap.name].form : undefined;
  if (form && lacks(target, syntaxGap(form.of))) return false;
  return lacks(target, gap) && !gap.behind?.some((name) => lacks(target, builtInGap(name)!));
}

/** A use that fails on a target which has the gap. */
export interface GapUse extends Gap {
  /** Set if only the name of a member shows the use. It does not count if the program defines a property of that name. */
  key?: string;
  /** The gap that this is a member of. A target that lacks that has a warning or a polyfill for it already. */
  owner?: string;
  /**
   * Set if it runs while the file starts. It is `first` if that happens before any polyfill for it that the same file
   * has, or if the file has none.
   */
  atStartUp?: 'first' | 'after its polyfill';
  offsets: number[];
}

/** In `provides`: the file defines a property of this name on some object. */
export const ownKey = (key: string): string => `.${key}`;
