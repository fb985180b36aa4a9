import { repairURL } from '../../emulation/url/host-url';
import { globalObject } from '../../host/global';
import { defineFeature, type Feature, findWorking } from '../../install/feature';
import { webFeature } from '../../install/web';
import type { About, Constructor } from '../../types/internal';

export const about: About = {
  isWeb: true,
  needs: ['url/constructor', 'url-search-params/standard'],
  names: [],
  syntax: ['custom-scheme', 'url-setter'],
  comesWith: 'url/constructor',
  parts: { schemes: { syntax: ['custom-scheme'] }, setters: { syntax: ['url-setter'], omittedBy: 'OMIT_URL_SETTERS' } },
  coreJs: ['web.url'],
  changes: ['URL', 'URL.prototype.*'],
  trial: 'urls',
};

/**
 * For a long time, Chromium and Firefox parsed no host after an unknown scheme. Old Chromium treats an empty port as 0,
 * and Safari before 14.1 treats an undefined base as invalid.
 */
function followsStandard(Found: Constructor): boolean {
  const custom = new Found('../c', 'app://h:1/a/b');
  const web = new Found('https://h:1/', undefined);
  custom.port = web.port = '';
  custom.hostname = 'i';
  return custom.pathname === '/c' && custom.href === 'app://i/c' && web.href === 'https://h/';
}

/** Repairs a host's URL that works but parses ordinary addresses wrongly. https://url.spec.whatwg.org/#url-class */
export const feature = webFeature(defineFeature(() => globalObject, 'URL', Function.prototype, followsStandard));

export function install(feature: Feature): void {
  if (!findWorking(feature) && 'searchParams' in globalObject.URL.prototype) repairURL(globalObject.URL);
}
