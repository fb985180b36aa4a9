import { globalObject } from '../../host/global';
import { defineFeature } from '../../install/feature';
import { installOperation, webFeature } from '../../install/web';
import type { About, AnyObject } from '../../types/internal';
import type { URLOf } from '../../types/url';

export const about: About = {
  isWeb: true,
  needs: ['url/constructor'],
  names: ['URL.prototype.toJSON', 'URL'],
  coreJs: ['web.url.to-json'],
};

/** https://url.spec.whatwg.org/#dom-url-tojson */
function toJSON(this: AnyObject): string {
  return this.href;
}

export const feature = webFeature(defineFeature(() => globalObject.URL.prototype, 'toJSON', toJSON));

export const install = installOperation;

/**
 * Gives a URL as JSON has it.
 * @example urlToJson(new URL('https://a.example')); // 'https://a.example/'
 */
export const urlToJson: (url: URLOf) => string = Function.prototype.call.bind(toJSON);
