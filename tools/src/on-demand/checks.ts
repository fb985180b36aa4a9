// Chooses the fewest tests that show whether a browser lacks any of a page's features.
import { recordOf, support } from '../catalog';
import { lacksFeature, type Target } from '../targets/targets';
import { browsersWith, knownBrowsers } from './browsers';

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

/**
 * Repeatedly picks the test that catches the most browsers. Returns the tests picked, and the browsers that none
 * catches.
 */
function cover(
  browsers: Target[],
  tests: string[],
  catches: (test: string, browser: Target) => boolean
): [string[], Target[]] {
  const taken: string[] = [];
  let left = browsers;
  for (;;) {
    const counts = tests.map((test) => left.filter((browser) => catches(test, browser)).length);
    const best = Math.max(0, ...counts);
    if (!best) return [taken, left];
    const test = tests[counts.indexOf(best)];
    taken.push(test);
    left = left.filter((browser) => !catches(test, browser));
  }
}

/**
 * According to the support data, these checks fail on exactly the browsers that lack one of the features. `neededOn`
 * leaves out those whose fault the program cannot reach on a browser.
 */
export function checksFor(features: string[], neededOn: (browser: Target) => string[] = () => features): Checks {
  const lacksOneOf = (ids: string[], browser: Target): boolean => ids.some((id) => lacksFeature(browser, id));
  const incomplete = new Set(
    knownBrowsers().filter((browser) => lacksOneOf(features, browser) && lacksOneOf(neededOn(browser), browser))
  );
  const lacksAny = (browser: Target): boolean => incomplete.has(browser);
  const complete = knownBrowsers().filter((browser) => !lacksAny(browser));
  const isMissing = (name: string, browser: Target): boolean => !browsersWith(name).has(browser);

  const [own, faulty] = cover(
    knownBrowsers().filter(lacksAny),
    features.flatMap((id) => nameOf(id) ?? []),
    isMissing
  );
  // Testing a name that shipped no later than a fault's fix costs a few bytes, while the probe costs about a hundred.
  const harmless = complete.length
    ? Object.keys(support().presence).filter((name) => !complete.some((browser) => isMissing(name, browser)))
    : [];
  const [probes] = cover(cover(faulty, harmless, isMissing)[1], features, (id, browser) => lacksFeature(browser, id));
  const unprobed = faulty.filter((browser) => !probes.some((id) => lacksFeature(browser, id)));
  return { names: [...own, ...cover(unprobed, harmless, isMissing)[0]], probes };
}
