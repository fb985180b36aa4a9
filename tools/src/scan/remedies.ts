// What a user can do about a gap.
import type { Gap } from './gaps';

const PACKAGES: [gaps: RegExp, name: string][] = [
  [/^(fetch|Headers|Request|Response)$/, 'whatwg-fetch'],
  [/^(AbortController|AbortSignal(\.(any|timeout))?)$/, 'abortcontroller-polyfill'],
  [/^Text(En|De)coder$/, 'fast-text-encoding'],
  [/^crypto\.randomUUID$/, 'uuid'],
  [/^IntersectionObserver(Entry)?$/, 'intersection-observer'],
  [/^ResizeObserver(Entry)?$/, '@juggle/resize-observer'],
  [/^MutationObserver$/, 'mutationobserver-shim'],
  [/^(Readable|Writable|Transform)Stream(\.from)?$/, 'web-streams-polyfill'],
  [/^URLPattern$/, 'urlpattern-polyfill'],
  [/^(request|cancel)IdleCallback$/, 'requestidlecallback'],
  [/^Temporal\b/, 'temporal-polyfill'],
];

/** FormatJS has a package for each of these, which is named after it. */
const OF_FORMATJS =
  /^Intl\.((DateTime|Duration|List|Number|RelativeTime)Format|DisplayNames|Locale|PluralRules|Segmenter|getCanonicalLocales|supportedValuesOf)$/;

/** For the common gaps, returns an npm package that provides the feature. */
export function packageFor(gap: string): string | undefined {
  const [, part] = OF_FORMATJS.exec(gap) ?? [];
  return part ? `@formatjs/intl-${part.toLowerCase()}` : PACKAGES.find(([gaps]) => gaps.test(gap))?.[1];
}

export function remedyFor({ name, kind }: Pick<Gap, 'name' | 'kind'>): string {
  if (kind === 'syntax') return 'it needs a compiler';
  if (kind === 'impossible') return 'no polyfill can give it';
  const supplier = packageFor(name);
  return `esfill does not have it${supplier ? `; the package ${supplier} does` : ''}`;
}
