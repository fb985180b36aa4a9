import { pairsIn, refill } from '../../emulation/url/native-params';
import { ASSUME_WEB } from '../../host/assumptions';
import { attempt } from '../../host/attempt';
import { globalObject } from '../../host/global';
import { defineFeature } from '../../install/feature';
import { installOperation, requireArguments, toUSVString, webFeature } from '../../install/web';
import { getSlots } from '../../operations/slots';
import type { About, AnyObject, Callable } from '../../types/internal';
import type { SearchParamsOf } from '../../types/url';

export const about: About = {
  isWeb: true,
  needs: ['url-search-params/constructor'],
  names: ['URLSearchParams.prototype.delete'],
  comesWith: 'url-search-params/constructor',
  reach: { arguments: 2 },
  coreJs: ['web.url-search-params.delete'],
};

const nativeDelete = attempt(() => globalObject.URLSearchParams.prototype.delete);

/** https://url.spec.whatwg.org/#dom-urlsearchparams-delete */
function deletePairs(this: AnyObject, name: unknown): void {
  requireArguments(arguments, 1, 'URLSearchParams.prototype.delete');
  // The ponyfill may be given esfill's URLSearchParams, if the host's is too faulty to use.
  if (!ASSUME_WEB && getSlots(this, 'URLSearchParams')) return this.delete(name, arguments[1]);
  if (arguments[1] === undefined) return nativeDelete.call(this, name);
  const [key, value] = [toUSVString(name), toUSVString(arguments[1])];
  refill(
    this,
    pairsIn(this).filter((pair) => pair[0] !== key || pair[1] !== value)
  );
}

/** Until 2023 the value was ignored. */
function honoursValue(found: Callable): boolean {
  const params = new globalObject.URLSearchParams('a=1&a=2&b=3');
  found.call(params, 'a', '1');
  found.call(params, 'b', undefined);
  return String(params) === 'a=2';
}

export const feature = webFeature(
  defineFeature(() => globalObject.URLSearchParams.prototype, 'delete', deletePairs, honoursValue)
);

export const install = installOperation;

/**
 * Takes a name, or a name with a value, out of a query.
 * @example const query = new URLSearchParams('a=1&a=2'); urlSearchParamsDelete(query, 'a', '1'); String(query); // 'a=2'
 */
export const urlSearchParamsDelete: (params: SearchParamsOf, name: string, value?: string) => void =
  Function.prototype.call.bind(deletePairs);
