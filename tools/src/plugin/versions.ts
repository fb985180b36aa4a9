import { UsageError } from '../errors';
import { compareVersions } from '../support-data';

/**
 * `peerDependencies` takes any Rollup or Rolldown, because other packages bring those along. With a range there, npm refuses
 * to install esfill-tools beside Workbox 6, for example, whose Rollup 2 the plugin never meets.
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
