import { defineFeature, methodPonyfill } from '../../install/feature';
import { honoursSymbolMatch } from '../../install/probes';
import { clampPosition, thisString, toSearchString } from '../../operations/strings';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  names: ['String.prototype.startsWith'],
  coreJs: ['es.string.starts-with'],
  trial: 'stringSearches',
};

const METHOD = 'String.prototype.startsWith';

/** https://tc39.es/ecma262/#sec-string.prototype.startswith */
function startsWith(this: unknown, searchString: unknown): boolean {
  const text = thisString(this, METHOD);
  const search = toSearchString(searchString, METHOD);
  const start = clampPosition(arguments[1], text);
  return text.slice(start, start + search.length) === search;
}

export const feature = defineFeature(() => String.prototype, 'startsWith', startsWith, honoursSymbolMatch);

/**
 * Tells whether a string starts with another.
 * @example stringStartsWith('abc', 'ab'); // true
 */
export const stringStartsWith: (text: string, search: string, position?: number) => boolean = methodPonyfill(feature);
