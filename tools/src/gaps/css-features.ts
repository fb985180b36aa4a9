// The few parts of CSS that wreck a page, or make `querySelector` throw, in a browser that lacks them.
import type { Gap } from './gaps';

export interface CssFeature {
  /** Its path under `css` in browser-compat-data. */
  path: string;
  /** What can rewrite it, or what to write instead. */
  remedy: string;
  /** For part of a selector: how to find it, once strings and escapes are taken out. */
  inSelector?: RegExp;
  /** Set if the loss of its rules does not wreck a page, so that only a script's selector counts. */
  isMinor?: boolean;
  /** For a colour: how to find it in a value. */
  inValue?: RegExp;
}

const [PRESET_ENV, LIGHTNING] = ['postcss-preset-env', 'Lightning CSS'];

const pseudoClass = (name: string, remedy: string, isMinor?: boolean): CssFeature => ({
  path: `selectors.${name}`,
  remedy,
  inSelector: new RegExp(`:${name}(?![\\w-])`, 'i'),
  isMinor,
});

const colour = (name: string): CssFeature => ({
  path: `types.color.${name}`,
  remedy: LIGHTNING,
  inValue: new RegExp(`(?<![\\w-])${name}\\(`, 'i'),
});

/** A key is what a warning calls it. */
export const CSS_FEATURES: Record<string, CssFeature> = {
  '@layer': { path: 'at-rules.layer', remedy: PRESET_ENV },
  nesting: { path: 'selectors.nesting', remedy: LIGHTNING },
  ':is()': pseudoClass('is', PRESET_ENV),
  ':where()': pseudoClass('where', 'plain selectors'),
  ':has()': pseudoClass('has', 'css-has-pseudo'),
  ':not() with a list': {
    path: 'selectors.not.selector_list',
    remedy: PRESET_ENV,
    inSelector: /:not\([^()]*,/i,
    isMinor: true,
  },
  ':focus-visible': pseudoClass('focus-visible', PRESET_ENV, true),
  ':focus-within': pseudoClass('focus-within', PRESET_ENV, true),
  ':scope': pseudoClass('scope', 'plain selectors', true),
  inset: { path: 'properties.inset', remedy: LIGHTNING },
  grid: { path: 'properties.display.grid', remedy: 'flexbox' },
  'flex gap': { path: 'properties.gap.flex_context', remedy: 'margins' },
  ...Object.fromEntries(
    ['color', 'color-mix', 'hwb', 'lab', 'lch', 'light-dark', 'oklab', 'oklch'].map((name) => [
      `${name}()`,
      colour(name),
    ])
  ),
  'colours without commas': {
    path: 'types.color.rgb.space_separated_parameters',
    remedy: LIGHTNING,
    inValue: /(?<![\w-])(rgb|hsl)a?\(\s*[\d.]+\w*%?\s+[\d.]/i,
  },
  'hex colours with alpha': {
    path: 'types.color.rgb_hexadecimal_notation.alpha_hexadecimal_notation',
    remedy: LIGHTNING,
    inValue: /#([\da-f]{4}){1,2}(?![\w-])/i,
  },
};

export const cssGap = (name: string): Gap => ({ name, kind: 'absent', table: 'css' });

/** Takes out strings, escapes and URLs, which may have any text. */
export const withoutLiterals = (css: string): string =>
  css.replace(/\\.|"(\\.|[^"\\])*"|'(\\.|[^'\\])*'|url\([^)"']*\)/gi, '_');

export function featuresInSelector(selector: string): string[] {
  if (!selector.includes(':')) return [];
  const bare = withoutLiterals(selector);
  return Object.keys(CSS_FEATURES).filter((name) => CSS_FEATURES[name].inSelector?.test(bare));
}
