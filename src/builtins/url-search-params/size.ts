import { pairsIn } from '../../emulation/url/native-params';
import { globalObject } from '../../host/global';
import { type Feature, findWorking, getterFeature } from '../../install/feature';
import { defineAttribute, webFeature } from '../../install/web';
import type { About, AnyObject } from '../../types/internal';
import type { SearchParamsOf } from '../../types/url';

export const about: About = {
  isWeb: true,
  needs: ['url-search-params/constructor'],
  names: ['URLSearchParams.prototype.size'],
  comesWith: 'url-search-params/constructor',
  coreJs: ['web.url-search-params.size'],
};

/** https://url.spec.whatwg.org/#dom-urlsearchparams-size */
function size(this: AnyObject): number {
  return pairsIn(this).length;
}

export const feature = webFeature(getterFeature(() => globalObject.URLSearchParams.prototype, 'size', size));

export function install(feature: Feature): void {
  if (!findWorking(feature)) defineAttribute(globalObject.URLSearchParams.prototype, 'size', size);
}

/**
 * Counts the pairs of a query.
 * @example urlSearchParamsSize(new URLSearchParams('a=1&a=2')); // 2
 */
export const urlSearchParamsSize: (params: SearchParamsOf) => number = Function.prototype.call.bind(size);
