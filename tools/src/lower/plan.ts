// Which of Babel's transforms a set of targets needs. This reads Babel's data, and does not load Babel.
import bugfixes from '@babel/compat-data/plugin-bugfixes';
import transforms from '@babel/compat-data/plugins';
import { hasGap, syntaxGap } from '../gaps/gaps';
import { SYNTAX_ENTRIES } from '../gaps/syntax-entries';
import { asChrome, isBrowser, type Target } from '../targets/targets';
import { keysByWord } from '../util/collections';
import { compareVersions } from '../util/versions';

export interface LoweringPlan {
  /** The oldest version of each engine, as preset-env takes them. */
  targets: Record<string, string>;
  /** The plugins that Babel's data or esfill's asks for. */
  plugins: string[];
  /** The syntax that some target lacks according to esfill's data. */
  lacking: string[];
  /** Whether a script may share its global scope with the DOM. */
  hasWindow: boolean;
}

const FIRST_VERSIONS: Record<string, Record<string, string | undefined>> = { ...transforms, ...bugfixes };

/** The kinds of syntax that are not named after their plugin. */
const PLUGIN_NAMES = keysByWord({
  'block-scoping': 'loop-closures sloppy-block-scoping',
  classes: 'sloppy-classes',
  'class-properties': 'private-fields static-class-fields',
  destructuring: 'array-destructuring',
  parameters: 'rest-parameters',
});

const BUGFIX_NAMES: Record<string, string | undefined> = {
  'loop-shadowing': 'bugfix/transform-safari-for-shadowing',
  'parameter-shadowing': 'bugfix/transform-safari-id-destructuring-collision-in-function-expression',
};

export const pluginFor = (syntax: string): string =>
  BUGFIX_NAMES[syntax] ?? `transform-${PLUGIN_NAMES.get(syntax) ?? syntax}`;

/**
 * Babel's data has no Hermes, Duktape, MuJS or PhantomJS, and a newer Rhino than most hosts have. Some of those parse syntax that
 * they then get wrong, so they get ES5. Bun's engine is newer than Safari 16.
 */
function babelTargetOf(target: Target): [engine: string, version: string] {
  const { engine, version } = asChrome(target);
  if (/^(chrome|deno|edge|firefox|ie|ios|node|opera|safari)$/.test(engine)) return [engine, version];
  return engine === 'bun' ? ['safari', '16'] : ['ie', '9'];
}

export function planFor(allTargets: Target[]): LoweringPlan {
  // A device code says nothing of syntax.
  const known = allTargets.filter((target) => !target.lacking);
  const versions = known.map(babelTargetOf).sort(([, a], [, b]) => compareVersions(b, a));
  const lacking = Object.keys(SYNTAX_ENTRIES).filter((name) => known.some((target) => hasGap(target, syntaxGap(name))));
  const isNeeded = (plugin: string): boolean =>
    lacking.some((name) => pluginFor(name) === plugin) ||
    versions.some(([engine, version]) => compareVersions(version, FIRST_VERSIONS[plugin][engine] ?? '9999') < 0);
  const plugins = Object.keys(FIRST_VERSIONS).filter((plugin) => !plugin.startsWith('proposal-') && isNeeded(plugin));
  return { targets: Object.fromEntries(versions), plugins, lacking, hasWindow: known.some(isBrowser) };
}
