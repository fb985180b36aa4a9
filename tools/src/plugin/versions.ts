import { UsageError } from '../util/errors';
import { compareVersions } from '../util/versions';

/**
 * `peerDependencies` accepts any Rollup or Rolldown, because other packages install their own. With a range there, npm
 * would refuse to install esfill-tools beside Workbox 6, for example, although the plugin never runs in its Rollup 2.
 */
export const OLDEST_SUPPORTED = {
  esbuild: '0.17',
  Rolldown: '1',
  Rollup: '3',
  Rspack: '1',
  Vite: '5',
  webpack: '4',
};

type Bundler = keyof typeof OLDEST_SUPPORTED;

export const tooOld = (bundler: Bundler, version = 'an older one'): UsageError =>
  new UsageError(`esfill: the plugin needs ${bundler} ${OLDEST_SUPPORTED[bundler]} or later, and this is ${version}`);

export function requireVersion(bundler: Bundler, version: string | undefined): void {
  if (!version || compareVersions(version, OLDEST_SUPPORTED[bundler]) < 0) throw tooOld(bundler, version);
}
