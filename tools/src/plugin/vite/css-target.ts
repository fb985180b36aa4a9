// Vite's minifier writes CSS for `build.cssTarget`. By default it would, for example, merge four offsets into `inset`.
import { asChrome, type Target } from '../../targets/targets';
import { compareVersions } from '../../util/versions';

const KNOWN_TO_VITE = /^(chrome|edge|firefox|ie|ios|opera|safari)$/;

/** The oldest version of each browser, as Vite names it. Returns nothing if no target is such a browser. */
export function cssTargetOf(targets: Target[]): string[] | undefined {
  const browsers = targets
    .filter(({ lacking }) => !lacking)
    .map(asChrome)
    .filter(({ engine }) => KNOWN_TO_VITE.test(engine));
  const oldest = new Map(
    browsers.sort((a, b) => compareVersions(b.version, a.version)).map(({ engine, version }) => [engine, version])
  );
  const names = [...oldest].filter(([, version]) => /^[\d.]+$/.test(version)).map((pair) => pair.join(''));
  return names.length ? names.sort() : undefined;
}
