import { attempt } from '../../host/attempt';
import { globalObject } from '../../host/global';
import { ITERATOR } from '../../host/symbols';
import { defineValue } from '../../install/define';
import { defineFeature, type Feature } from '../../install/feature';
import type { About, AnyObject } from '../../types/internal';

export const about: About = {
  edition: 2015,
  needs: ['array/iterator', 'array/keys', 'array/entries'],
  names: ['Symbol.iterator', 'NodeList.prototype.forEach'],
  syntax: ['for-of', 'spread', 'array-destructuring', 'regenerator', 'async-generator-functions'],
  coreJs: ['web.dom-collections.iterator', 'web.dom-collections.for-each'],
  changes: ['*.prototype.@iterator', '(NodeList|DOM*TokenList).prototype.(forEach|keys|values|entries)'],
  isWeb: true,
};

/** These have `forEach`, `keys`, `values` and `entries` too. */
const FULLY_ITERABLE = ['NodeList', 'DOMTokenList'];
const LISTS =
  'CSSRuleList CSSStyleDeclaration ClientRectList DOMRectList DOMStringList DataTransferItemList FileList HTMLAllCollection HTMLCollection HTMLFormElement HTMLOptionsCollection HTMLSelectElement MediaList MimeTypeArray NamedNodeMap Plugin PluginArray SVGLengthList SVGNumberList SVGPointList SVGStringList SVGTransformList StyleSheetList TextTrackCueList TextTrackList TouchList';

/** Returns the owner and the key of each missing method. */
function findGaps(): [AnyObject, PropertyKey][] {
  const gaps: [AnyObject, PropertyKey][] = [];
  if (!globalObject.document) return gaps;
  for (const name of FULLY_ITERABLE.concat(LISTS.split(' '))) {
    const prototype: AnyObject | undefined = globalObject[name]?.prototype;
    const keys: PropertyKey[] =
      FULLY_ITERABLE.indexOf(name) < 0 ? [ITERATOR] : [ITERATOR, 'forEach', 'keys', 'values', 'entries'];
    for (const key of keys) if (prototype && !(key in prototype)) gaps.push([prototype, key]);
  }
  return gaps;
}

/**
 * The methods are taken from Array.prototype. A host without a DOM needs none.
 * https://webidl.spec.whatwg.org/#js-iterators
 */
function fill([prototype, key]: [AnyObject, PropertyKey]): void {
  defineValue(prototype, key, (Array.prototype as AnyObject)[key]);
}

export const feature = defineFeature(() => ({ isComplete: !findGaps().length || undefined }), 'isComplete', true);

export function install(feature: Feature): void {
  for (const gap of findGaps()) {
    feature.installed = true;
    attempt(fill, gap);
  }
}
