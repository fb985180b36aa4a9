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
  coreJs: ['web.url'],
  changes: ['URL', 'URL.prototype.*'],
  trial: 'urls',
};

/**
 * Chromium and Firefox long saw no host after a scheme that they did not know. Old Chromium takes an empty port for 0,
 * and Safari before 14.1 an undefined base for a bad one.
 */
function followsStandard(Found: Constructor): boolean {
  const custom = new Found('../c', 'app://h:1/a/b');
  const web = new Found('https://h:1/', undefined);
  custom.port = web.port = '';
  custom.hostname = 'i';
  return custom.pathname === '/c' && custom.href === 'app://i/c' && web.href === 'https://h/';
}

/** https://url.spec.whatwg.org/#url-class, for a host's that works but gets ordinary addresses wrong. */
export const feature = webFeature(defineFeature(() => globalObject, 'URL', Function.prototype, followsStandard));

export function install(feature: Feature): void {
  if (!findWorking(feature) && 'searchParams' in globalObject.URL.prototype) repairURL(globalObject.URL);
}
