// Chooses the tests that show whether a browser lacks any of a page's features.
import { cellOf, recordOf, support } from '../catalog/catalog';
import { lacksFeature, type Target } from '../targets/targets';
import { browsersWith, knownBrowsers, MARK_OF_CHROMIUM, NO_BROWSER } from './browsers';

export interface Checks {
  /** Built-ins that have to be there. */
  names: string[];
  /** Features whose own probes have to pass. These find faults that no missing name reveals. */
  probes: string[];
}

/** The name that shows whether a feature is there at all, if the support data knows of one. */
export function nameOf(id: string): string | undefined {
  const [name] = recordOf(id).names;
  return Object.hasOwn(support().presence, name) ? name : undefined;
}

const firstChromeWith = (name: string): number => Number(cellOf(support().presence[name], 'chrome'));

/** Whether a test, which is a name or a feature, fails on a browser. */
type Catches = (test: string, browser: Target) => boolean;

const isMissing: Catches = (name, browser) => !browsersWith(name).has(browser);

/** A device's WebKit may lie between two Safaris, with the built-ins of the later and the faults of the earlier. */
const mayLack: Catches = (id, browser) => {
  const previous = knownBrowsers()[knownBrowsers().indexOf(browser) - 1];
  const followsWebKit = /safari|ios/.test(browser.engine) && previous?.engine === browser.engine;
  return lacksFeature(browser, id) || (followsWebKit && lacksFeature(previous, id));
};

const uncaught = (browsers: Target[], tests: string[], catches: Catches): Target[] =>
  browsers.filter((browser) => !tests.some((test) => catches(test, browser)));

/** A small set of the tests, chosen greedily, that fails on as many of the browsers as the whole set does. */
function fewestOf(tests: string[], browsers: Target[], catches: Catches): string[] {
  const counts = tests.map((test) => browsers.filter((browser) => catches(test, browser)).length);
  const most = Math.max(0, ...counts);
  if (!most) return [];
  const best = tests[counts.indexOf(most)];
  return [best, ...fewestOf(tests, uncaught(browsers, [best], catches), catches)];
}

/** The built-ins that all these browsers have, and so can be tested without giving any of them a script. */
const namesCommonTo = (browsers: Target[]): string[] =>
  Object.keys(support().presence).filter((name) => !browsers.some((browser) => isMissing(name, browser)));

export interface CheckOptions {
  /** Leaves out the features whose fault the program cannot reach on a browser. */
  neededOn?: (browser: Target) => string[];
  /** Features whose probes do not fit. A newer built-in is tested instead, so some sound browsers get a script too. */
  unprobed?: string[];
  /** A browser with newer built-ins is assumed to have those of this Chrome version, so they are not tested. */
  trustedUpTo?: number;
}

/** These checks fail on every browser that lacks one of the features, by its name or by the support data. */
export function checksFor(features: string[], options: CheckOptions = {}): Checks {
  const { neededOn = () => features, unprobed = [], trustedUpTo = 0 } = options;
  const lacksOneOf = (ids: string[], browser: Target): boolean => ids.some((id) => mayLack(id, browser));
  const suspects = knownBrowsers().filter((each) => lacksOneOf(features, each) && lacksOneOf(neededOn(each), each));
  const sound = knownBrowsers().filter((browser) => !suspects.includes(browser));

  const ownNames = [...new Set(features.flatMap((id) => nameOf(id) ?? []))].filter(
    (name) => !(firstChromeWith(name) <= trustedUpTo)
  );
  const faulty = uncaught(suspects, ownNames, isMissing);

  // A name that shipped with a fault's fix costs a few bytes, while the probe costs about a hundred.
  const standIns = sound.length ? namesCommonTo(sound) : [];
  const candidates = features.filter((id) => !unprobed.includes(id));
  const probes = fewestOf(candidates, uncaught(faulty, standIns, isMissing), mayLack);
  const chosen = fewestOf(standIns, uncaught(faulty, probes, mayLack), isMissing);

  const left = uncaught(uncaught(faulty, probes, mayLack), chosen, isMissing);
  return { names: [...ownNames, ...chosen, ...lastResortFor(left)], probes };
}

/** Built-ins that these browsers lack, so that they get a script. If possible, a current Chromium has them all. */
function lastResortFor(browsers: Target[]): string[] {
  const newest = knownBrowsers().findLast(({ engine }) => engine === 'chrome')!;
  if (browsers.includes(newest)) return [NO_BROWSER];
  const names = fewestOf([...namesCommonTo([newest]), MARK_OF_CHROMIUM], browsers, isMissing);
  return uncaught(browsers, names, isMissing).length ? [NO_BROWSER] : names;
}
