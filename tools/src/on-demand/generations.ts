// The ranges of browsers that may each get a script of their own.
import type { Target } from '../targets/targets';
import { browsersWith, knownBrowsers } from './browsers';

/**
 * The names that each generation has and the previous one lacks. These are the steps at which a cut build shrinks the
 * most: emulated symbols, then promises and regular expressions, then sorting and errors, then iterators. A generation
 * is every browser that has its names and all earlier ones, so the support data alone decides what its script contains.
 * `compileStreaming` is there for Safari, which had ES2018 years before it had a correct `URL` and correct typed
 * arrays.
 */
const MARKS = [
  ['Reflect.ownKeys', 'Symbol.replace', 'Symbol.hasInstance'],
  ['Array.prototype.values', 'RegExp.prototype.dotAll', 'WebAssembly.compileStreaming'],
  ['AggregateError', 'WeakRef'],
  ['Iterator.from'],
];

export interface Generation {
  marks: string[];
  browsers: Target[];
}

/** Oldest first. Each generation includes the browsers of all later ones. */
export function generations(): Generation[] {
  let browsers = knownBrowsers();
  return MARKS.map((marks) => {
    browsers = browsers.filter((browser) => marks.every((name) => browsersWith(name).has(browser)));
    return { marks, browsers };
  });
}
