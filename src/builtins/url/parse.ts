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
  names: ['URL.parse'],
  coreJs: ['web.url.parse'],
  datedBy: {
    module: 'web.url.to-json',
    reason: "core-js's module for URL also covers what `url/standard` repairs, and this one does not.",
  },
};

/** https://url.spec.whatwg.org/#dom-url-parse */
function parse(_input: unknown): object | null {
  return tryParse(URLPonyfill, arguments, 'URL.parse');
}

export const feature = webFeature(defineFeature(() => globalObject.URL, 'parse', parse));

export const install = installOperation;

/**
 * Parses a URL, or gives null.
 * @example urlParse('no scheme'); // null
 */
export const urlParse: (url: string | URLOf, base?: string | URLOf) => URLOf | null = ponyfill(feature);
