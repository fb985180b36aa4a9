import { dispatchToRegExp, delegatesExactly } from '../../emulation/regexp/dispatch';
import { searchRegExp } from '../../emulation/regexp/protocols';
import { ASSUME_ES2015 } from '../../host/assumptions';
import { SEARCH } from '../../host/symbols';
import { defineFeature, methodPonyfill } from '../../install/feature';
import { installDelegatingMethod } from '../../install/string-methods';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  needs: ['regexp/search'],
  names: ['Symbol.search'],
  coreJs: ['es.string.search'],
  changes: ['String.prototype.search', 'Symbol.search'],
  trial: 'patterns',
  datedBy: {
    module: 'es.regexp.dot-all',
    reason: "core-js's own module asks for more than the probe does, and this one dates the patterns of ES2018.",
  },
};

/** https://tc39.es/ecma262/#sec-string.prototype.search */
function search(this: unknown, pattern: unknown): unknown {
  return dispatchToRegExp(
    this,
    pattern,
    SEARCH,
    ASSUME_ES2015 ? undefined : searchRegExp,
    '',
    'String.prototype.search'
  );
}

export const feature = defineFeature(
  () => String.prototype,
  'search',
  search,
  (native) => delegatesExactly(native, SEARCH)
);

export const install = installDelegatingMethod;

/**
 * Finds where a pattern first matches, heeding Symbol.search.
 * @example stringSearch('ab', /b/); // 1
 */
export const stringSearch: (text: string, pattern: string | Parameters<string['search']>[0] | RegExp) => number =
  methodPonyfill(feature);
