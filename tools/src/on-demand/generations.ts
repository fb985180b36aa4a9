// The ranges of browsers that may each get a script of their own.
import { cellOf, esfill, support } from '../catalog/catalog';
import type { Target } from '../targets/targets';
import { browsersWith, knownBrowsers } from './browsers';

/**
 * The names that each generation has and the previous one lacks. These are the tiers at which a cut build shrinks the
 * most: emulated symbols, then promises and regular expressions, then sorting and errors, then iterators, and last what
 * only current browsers have. `BigInt64Array` is there for Safari, which had ES2018 years before it had a correct `URL`
 * and correct typed arrays.
 */
const MARKS = [
  ['Reflect.ownKeys', 'Symbol.replace', 'Symbol.hasInstance'],
  ['Array.prototype.values', 'RegExp.prototype.dotAll', 'BigInt64Array'],
  ['AggregateError', 'WeakRef'],
  ['Iterator.from'],
  ['Math.sumPrecise'],
];

/** The first Chromium with the symbols of ES2015. An older one needs nearly all that IE 11 does. */
const FIRST_CHROMIUM = 50;

export interface Generation {
  marks: string[];
  browsers: Target[];
}

/**
 * Oldest first. A generation is every browser that has its names and all earlier ones, so the support data alone decides
 * what its script contains.
 */
function generationsOf(all: Target[], tiers: string[][]): Generation[] {
  let browsers = all;
  return tiers.map((marks) => {
    browsers = browsers.filter((browser) => marks.every((name) => browsersWith(name).has(browser)));
    return { marks, browsers };
  });
}

export const generations = (): Generation[] => generationsOf(knownBrowsers(), MARKS);

/** A television keeps its Chromium for life, so each version that added a built-in is a generation of its own. */
export function chromiumGenerations(): Generation[] {
  const names = esfill().features.flatMap(({ names, isWeb }) => (isWeb ? [] : names.slice(0, 1)));
  const marks = new Map<number, string>();
  for (const name of [...names, 'BigInt', 'WeakRef', 'Float16Array'].sort((a, b) => b.length - a.length)) {
    const version = Number(cellOf(support().presence[name] ?? '', 'chrome'));
    if (version >= FIRST_CHROMIUM && !/[@[]|Iterator\w*Prototype/.test(name)) marks.set(version, name);
  }
  return generationsOf(
    knownBrowsers().filter(({ engine }) => engine === 'chrome'),
    [...marks].sort(([a], [b]) => a - b).map(([, name]) => [name])
  );
}
