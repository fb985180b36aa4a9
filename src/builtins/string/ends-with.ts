import { defineFeature, methodPonyfill } from '../../install/feature';
import { honoursSymbolMatch } from '../../install/probes';
import { clampPosition, thisString, toSearchString } from '../../operations/strings';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  names: ['String.prototype.endsWith'],
  coreJs: ['es.string.ends-with'],
  trial: 'stringSearches',
};

const METHOD = 'String.prototype.endsWith';

/** https://tc39.es/ecma262/#sec-string.prototype.endswith */
function endsWith(this: unknown, searchString: unknown): boolean {
  const text = thisString(this, METHOD);
  const search = toSearchString(searchString, METHOD);
  const end = arguments[1] === undefined ? text.length : clampPosition(arguments[1], text);
  return end >= search.length && text.slice(end - search.length, end) === search;
}

export const feature = defineFeature(() => String.prototype, 'endsWith', endsWith, honoursSymbolMatch);

/**
 * Tells whether a string ends with another.
 * @example stringEndsWith('abc', 'bc'); // true
 */
export const stringEndsWith: (text: string, search: string, endPosition?: number) => boolean = methodPonyfill(feature);
