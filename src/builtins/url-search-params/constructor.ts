import { wrapParams } from '../../emulation/url/host-params';
import { pairsIn, refill } from '../../emulation/url/native-params';
import { teachRequests } from '../../emulation/url/requests';
import { emulatedParams, sortedByName } from '../../emulation/url/search-params';
import { ASSUME_WEB } from '../../host/assumptions';
import { attempt } from '../../host/attempt';
import { findConstructor, globalObject } from '../../host/global';
import { isNativeFunction } from '../../host/natives';
import { ITERATOR } from '../../host/symbols';
import { asBuiltIn } from '../../install/define';
import { constructorFeature, type Feature, findWorking } from '../../install/feature';
import { patchOperation, webFeature } from '../../install/web';
import { installWrapper } from '../../install/wrap';
import type { About, AnyObject, Constructor } from '../../types/internal';
import type { GlobalOr } from '../../types/iteration';
import type { PlainSearchParams, SearchParamsInit, SearchParamsOf } from '../../types/url';

export const about: About = {
  isWeb: true,
  needs: ['symbol/iterator', 'object/to-string'],
  names: ['URLSearchParams', 'URL.prototype.searchParams'],
  coreJs: ['web.url-search-params'],
  changes: [
    'URLSearchParams',
    'URLSearchParams.prototype.(constructor|sort)',
    'fetch',
    'Navigator.prototype.sendBeacon',
    'Request',
    'Request.prototype.constructor',
    'XMLHttpRequest.prototype.(open|send|setRequestHeader)',
  ],
  trial: 'urlParameters',
  datedBy: {
    module: 'web.url.to-json',
    byName: { name: 'URLSearchParams.prototype.sort', engines: ['ios', 'safari'] },
    reason: "core-js's module for URL also covers what `url/standard` repairs, and this one does not.",
  },
  declares: `interface URLSearchParams extends esfill.UnlessHosted<esfill.PlainSearchParams> {}
    // @ts-ignore: Node's types may be absent.
    var URLSearchParams: typeof globalThis extends { onmessage: any; URLSearchParams: infer Own } ? Own : esfill.OnNode<typeof import('url').URLSearchParams, esfill.PlainSearchParamsConstructor>;`,
};

const Native = findConstructor('URLSearchParams');

/** The earliest versions in browsers accept only a string, and have no `sort`. */
function isComplete(Found: Constructor): boolean {
  const params = new Found(new Found({ b: '+ ', a: '%' }));
  params.sort();
  return String(new Found('?' + params)) === 'a=%25&b=%2B+' && params[ITERATOR]().next().value[1] === '%';
}

function sort(this: AnyObject): void {
  refill(this, sortedByName(pairsIn(this)));
}

const isRepairable = attempt(
  () => pairsIn(new Native('a=%2B'))[0][1] === '+' && Native.prototype[ITERATOR] && isNativeFunction(Native)
);

export const feature = webFeature(
  constructorFeature(
    () => globalObject,
    'URLSearchParams',
    () => (isRepairable ? wrapParams(Native) : emulatedParams()),
    isComplete
  )
);

export function install(feature: Feature): void {
  if (findWorking(feature)) return;
  installWrapper(feature);
  if (!isRepairable) teachRequests();
  else if (!Native.prototype.sort) patchOperation(Native.prototype, 'sort', asBuiltIn(sort, 'sort'));
}

/**
 * The names and values of a query.
 * @example String(new URLSearchParams({ q: 'a b' })); // 'q=a+b'
 */
const URLSearchParamsPonyfill: GlobalOr<'URLSearchParams', new (init?: SearchParamsInit) => PlainSearchParams> =
  ASSUME_WEB ? globalObject.URLSearchParams : findWorking(feature) || attempt(emulatedParams);
type URLSearchParamsPonyfill = SearchParamsOf;
export { URLSearchParamsPonyfill as URLSearchParams };
