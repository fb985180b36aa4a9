import { repairIteration, wrapParams } from '../../emulation/url/host-params';
import { attempt } from '../../host/attempt';
import { globalObject } from '../../host/global';
import { defineFeature, type Feature } from '../../install/feature';
import { webFeature } from '../../install/web';
import { replaceConstructor } from '../../install/wrap';
import type { About, Constructor } from '../../types/internal';

export const about: About = {
  isWeb: true,
  needs: ['url-search-params/constructor'],
  names: ['URLSearchParams', 'URL.prototype.searchParams'],
  coreJs: ['web.url-search-params'],
  changes: ['URLSearchParams', 'URLSearchParams.prototype.*'],
  trial: 'urlParameters',
  datedBy: { module: 'web.url', reason: 'It repairs what core-js counts under its module for URL.' },
};

/** Old Chromium reads all of a value as Latin-1 if a part is not UTF-8. */
function replacesBadBytes(Found: Constructor): boolean {
  return new Found('a=%C3%A9%FF%').get('a') === '\xe9\ufffd%';
}

/** Old Chromium iterates over a copy. */
function iteratesLive(Found: Constructor): boolean {
  const params = new Found('');
  const keys = params.keys();
  params.append('a', '');
  return !keys.next().done;
}

/**
 * Repairs a host's URLSearchParams that works but deviates from the standard.
 * https://url.spec.whatwg.org/#interface-urlsearchparams
 */
export const feature = webFeature(
  defineFeature(
    () => globalObject,
    'URLSearchParams',
    Function.prototype,
    (Found) => replacesBadBytes(Found) && iteratesLive(Found)
  )
);

export function install(feature: Feature): void {
  const Native = feature.findOwner().URLSearchParams;
  if (!iteratesLive(Native)) repairIteration(Native.prototype);
  if (!attempt(replacesBadBytes, Native)) replaceConstructor('URLSearchParams', wrapParams(Native));
}
