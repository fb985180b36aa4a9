// Lists every browser version that the support data distinguishes.
import { allIds, cellOf, esfill, spansOf, support } from '../catalog/catalog';
import { lacksFeature, type Target } from '../targets/targets';
import { memoize, once } from '../util/collections';
import { compareVersions } from '../util/versions';

/** Every other browser is built on one of these. */
export const ENGINES = ['chrome', 'edge', 'firefox', 'ie', 'ios', 'safari'];

/** Later versions of Edge are built on Chrome. */
const LAST_OWN_EDGE = '18';

/** The support data gives this version the faults of its neighbours, but no script has to cover it. */
const NEVER_RELEASED = ['chrome 82'];

/** Only V8 has this. A Chromium that is built without it is treated like any other browser. */
export const MARK_OF_CHROMIUM = 'Intl.v8BreakIterator';

/** A name that no browser has. */
export const NO_BROWSER = 'Intl.none';

function versionsOf(engine: string): Target[] {
  const changes = [
    ...allIds().flatMap((id) => spansOf(id, engine).map(([since]) => since)),
    ...Object.values(support().presence).flatMap((row) => cellOf(row, engine) ?? []),
  ];
  // A span may start just after a version, at `66.999`. Only Safari has versions between whole numbers.
  const toVersion = (change: string): string =>
    /safari|ios/.test(engine) ? change : String(Math.ceil(parseFloat(change)));
  return [...new Set(changes.map(toVersion))]
    .filter((version) => engine !== 'edge' || compareVersions(version, LAST_OWN_EDGE) <= 0)
    .filter((version) => !NEVER_RELEASED.includes(`${engine} ${version}`))
    .sort(compareVersions)
    .map((version) => ({ name: `${engine} ${version}`, engine, version }));
}

export const knownBrowsers = once(() => ENGINES.flatMap(versionsOf));

/**
 * The browsers that may have a built-in of this name, whether it works or not. The name is a key of `presence` in the
 * support data.
 */
export const browsersWith = memoize((name: string): Set<Target> => {
  if (name === MARK_OF_CHROMIUM) return new Set(knownBrowsers().filter(({ engine }) => engine === 'chrome'));
  const row = support().presence[name] ?? '';
  const features = esfill().features.filter(({ names }) => names[0] === name);
  const has = (browser: Target): boolean =>
    compareVersions(browser.version, cellOf(row, browser.engine) ?? '9999') >= 0 ||
    (features.length > 0 && features.every(({ id }) => !lacksFeature(browser, id)));
  return new Set(knownBrowsers().filter(has));
});
