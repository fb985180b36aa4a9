// The ranges of browsers that may each get a script of their own.
import type { Target } from '../targets/targets';
import { browsersWith, knownBrowsers } from './browsers';

/**
 * What each generation has that the one before it does not. These are the steps at which a cut build can drop the most:
 * emulated symbols, then promises and patterns, then sorting and errors, then iterators. A generation is every browser
 * that has its marks and all earlier ones, so the support data alone says what its script has to hold.
 *
 * `compileStreaming` is there for Safari, which had ES2018 years before it had a sound `URL` and sound typed arrays.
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

/** Oldest first. Each holds all the later ones. */
export function generations(): Generation[] {
  let browsers = knownBrowsers();
  return MARKS.map((marks) => {
    browsers = browsers.filter((browser) => marks.every((name) => browsersWith(name).has(browser)));
    return { marks, browsers };
  });
}
