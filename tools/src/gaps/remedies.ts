// What a user can do about a gap.
import { isBrowser, type Target } from '../targets/targets';
import { webApiFor } from '../web-apis/table';
import type { GapOptions } from './check';
import { builtInGap, type Gap, lacks } from './gaps';
import { SYNTAX_ENTRIES } from './syntax-entries';

const PACKAGES: [gaps: RegExp, name: string][] = [
  [/^(fetch|Headers|Request|Response)$/, 'whatwg-fetch'],
  [/^(AbortController|AbortSignal)$/, 'abortcontroller-polyfill'],
  [/^Text(En|De)coder$/, 'fast-text-encoding'],
  [/^IntersectionObserver(Entry)?$/, 'intersection-observer'],
  [/^ResizeObserver(Entry)?$/, '@juggle/resize-observer'],
  [/^MutationObserver$/, 'mutationobserver-shim'],
  [/^(Readable|Writable|Transform)Stream(\.from)?$/, 'web-streams-polyfill'],
  [/^(Animation\.prototype\.(finished|ready)|Element\.prototype\.animate)$/, 'web-animations-js'],
  [/^URLPattern$/, 'urlpattern-polyfill'],
  [/^(request|cancel)IdleCallback$/, 'requestidlecallback'],
  [/^Temporal\b/, 'temporal-polyfill'],
];

/** FormatJS has a package for each of these, which is named after it. */
const OF_FORMATJS =
  /^Intl\.((Duration|List|RelativeTime)Format|DisplayNames|Locale|PluralRules|Segmenter|getCanonicalLocales|supportedValuesOf)$/;

/** The packages for these compute with BigInt. */
const NEEDS_BIGINT = /^(Temporal\b|Intl\.DurationFormat$)/;

/** For the common gaps, returns an npm package that provides the feature on these targets. */
export function packageFor(gap: string, targets: Target[]): string | undefined {
  if (NEEDS_BIGINT.test(gap) && targets.some((target) => lacks(target, builtInGap('BigInt')!))) return undefined;
  const [, part] = OF_FORMATJS.exec(gap) ?? [];
  return part ? `@formatjs/intl-${part.toLowerCase()}` : PACKAGES.find(([gaps]) => gaps.test(gap))?.[1];
}

const OF_PAGES: Record<string, string | undefined> = {
  'module-scripts':
    'these scripts never run there; `esfill inject --lower` copies the modules that are in its folder, and @vitejs/plugin-legacy builds classic scripts',
  'import-maps': 'the imports fail there; `esfill inject --lower` or a bundler can resolve them',
};

/** For the calls of `import()` that are left in a lowered file. */
const OF_IMPORTS: Record<string, string | undefined> = {
  'dynamic-import': 'the call fails there if it is reached',
  'module-scripts': 'this import() fails there, because only JavaScript modules in the folder can be copied',
};

const FOR_SYNTAX = {
  engine: 'the code has to do without it',
  bundler: "give the bundler another output format, or, for a page's modules, run `esfill inject --lower`",
};

const POLYFILLS = 'the option polyfills (--polyfill)';

function remedyForSyntax(gap: Gap, { lower }: GapOptions): string {
  const { needs } = SYNTAX_ENTRIES[gap.name];
  if (needs) return `the file cannot run there; ${FOR_SYNTAX[needs]}`;
  return `the file cannot run there; ${lower ? 'it needs a compiler, and the option lower has left it' : 'the option lower (esfill inject --lower) compiles it'}`;
}

/** The end of a sentence that has named the gap and these targets. */
export function remedyFor(gap: Gap, targets: Target[], options: GapOptions, isTooEarly: boolean): string | undefined {
  const { name, kind } = gap;
  if (isTooEarly) return `its polyfill runs only after this code; to run it first, name its module in ${POLYFILLS}`;
  if (kind === 'syntax') return OF_PAGES[name] ?? remedyForSyntax(gap, options);
  if (kind === 'impossible') return OF_IMPORTS[name];
  if (gap.table === 'css') return 'a call with this selector throws there; the code has to do without it';
  const api = options.webApis ? undefined : webApiFor(name);
  if (api && (api.runsIn === 'any host' || targets.every(isBrowser))) return 'the option webApis (--web-apis) fills it';
  const supplier = packageFor(name, targets);
  // Its version 7 needs BigInt, which no engine had before it had plural rules.
  const version = name === 'Intl.PluralRules' ? '@5' : '';
  return supplier
    ? `esfill does not have it; the package ${supplier}${version} does, and ${POLYFILLS} can load that`
    : `esfill does not have it; ${POLYFILLS} can load a module that does`;
}
