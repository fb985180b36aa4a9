import { URL as URLPonyfill } from './constructor';
import { tryParse } from '../../emulation/url/try-parse';
import { globalObject } from '../../host/global';
import { defineFeature, ponyfill } from '../../install/feature';
import { installOperation, webFeature } from '../../install/web';
import type { About } from '../../types/internal';
import type { URLOf } from '../../types/url';

export const about: About = {
  isWeb: true,
  needs: ['url/constructor'],
  names: ['URL.canParse'],
  coreJs: ['web.url.can-parse'],
  datedBy: {
    module: 'web.url.to-json',
    reason: "core-js's module for URL also covers what `url/standard` repairs, and this one does not.",
  },
};

/** https://url.spec.whatwg.org/#dom-url-canparse */
function canParse(_input: unknown): boolean {
  return !!tryParse(URLPonyfill, arguments, 'URL.canParse');
}

export const feature = webFeature(defineFeature(() => globalObject.URL, 'canParse', canParse));

export const install = installOperation;

/**
 * Tells whether a URL is valid.
 * @example urlCanParse('/a', 'https://a.example'); // true
 */
export const urlCanParse: (url: string | URLOf, base?: string | URLOf) => boolean = ponyfill(feature);
