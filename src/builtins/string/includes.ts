import { defineFeature, methodPonyfill } from '../../install/feature';
import { honoursSymbolMatch } from '../../install/probes';
import { clampPosition, thisString, toSearchString } from '../../operations/strings';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  names: ['String.prototype.includes'],
  coreJs: ['es.string.includes'],
  trial: 'stringSearches',
};

const METHOD = 'String.prototype.includes';

/** https://tc39.es/ecma262/#sec-string.prototype.includes */
function includes(this: unknown, searchString: unknown): boolean {
  const text = thisString(this, METHOD);
  const search = toSearchString(searchString, METHOD);
  const start = clampPosition(arguments[1], text);
  return !search || text.indexOf(search, start) >= 0;
}

export const feature = defineFeature(() => String.prototype, 'includes', includes, honoursSymbolMatch);

/**
 * Tells whether a string holds another.
 * @example stringIncludes('abc', 'b'); // true
 */
export const stringIncludes: (text: string, search: string, position?: number) => boolean = methodPonyfill(feature);
