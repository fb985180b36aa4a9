import { globalObject } from '../../host/global';
import { defineFeature } from '../../install/feature';
import { installOperation, requireArguments, toUSVString, webFeature } from '../../install/web';
import type { About, AnyObject } from '../../types/internal';
import type { SearchParamsOf } from '../../types/url';

export const about: About = {
  isWeb: true,
  needs: ['url-search-params/constructor'],
  names: ['URLSearchParams.prototype.has'],
  comesWith: 'url-search-params/constructor',
  reach: { arguments: 2 },
  coreJs: ['web.url-search-params.has'],
};

/** https://url.spec.whatwg.org/#dom-urlsearchparams-has */
function has(this: AnyObject, name: unknown): boolean {
  requireArguments(arguments, 1, 'URLSearchParams.prototype.has');
  const values = this.getAll(name);
  return arguments[1] === undefined ? values.length > 0 : values.indexOf(toUSVString(arguments[1])) >= 0;
}

// Until 2023 the value was ignored.
export const feature = webFeature(
  defineFeature(
    () => globalObject.URLSearchParams.prototype,
    'has',
    has,
    (found) =>
      !found.call(new globalObject.URLSearchParams('a=1'), 'a', '2') &&
      found.call(new globalObject.URLSearchParams('a=1'), 'a', undefined)
  )
);

export const install = installOperation;

/**
 * Tells whether a query has a name, or a name with a value.
 * @example urlSearchParamsHas(new URLSearchParams('a=1'), 'a', '2'); // false
 */
export const urlSearchParamsHas: (params: SearchParamsOf, name: string, value?: string) => boolean =
  Function.prototype.call.bind(has);
