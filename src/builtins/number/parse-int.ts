import { installParser, readsAsES5, toNumericText } from '../../emulation/number-parsers';
import { globalObject } from '../../host/global';
import { defineFeature, ponyfill } from '../../install/feature';
import type { About, Callable } from '../../types/internal';

export const about: About = {
  edition: 2015,
  names: ['Number.parseInt', 'parseInt'],
  coreJs: ['es.number.parse-int', 'es.parse-int'],
  changes: ['parseInt', 'Number.parseInt'],
  trial: 'numberParsers',
  datedBy: {
    module: 'es.symbol',
    reason: "core-js's own module asks for more than the probe does, and this one dates ES2015.",
  },
};

const nativeParseInt: Callable = globalObject.parseInt;

/** https://tc39.es/ecma262/#sec-parseint-string-radix */
function parseInt(string: unknown, radix: unknown): number {
  return nativeParseInt(toNumericText(string), radix);
}

export const feature = defineFeature(
  () => Number,
  'parseInt',
  parseInt,
  (found) => found === globalObject.parseInt && readsAsES5(found)
);

export const install = installParser;

/**
 * Reads the integer at the start of a string.
 * @example numberParseInt('ff', 16); // 255
 */
export const numberParseInt: (text: string, radix?: number) => number = ponyfill(feature);
