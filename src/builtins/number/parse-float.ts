import { installParser, readsAsES5, toNumericText } from '../../emulation/number-parsers';
import { globalObject } from '../../host/global';
import { defineFeature, ponyfill } from '../../install/feature';
import type { About, Callable } from '../../types/internal';

export const about: About = {
  edition: 2015,
  names: ['Number.parseFloat', 'parseFloat'],
  coreJs: ['es.number.parse-float', 'es.parse-float'],
  changes: ['parseFloat', 'Number.parseFloat'],
  trial: 'numberParsers',
  datedBy: {
    module: 'es.symbol',
    reason: "core-js's own module asks for more than the probe does, and this one dates ES2015.",
  },
};

const nativeParseFloat: Callable = globalObject.parseFloat;

/** https://tc39.es/ecma262/#sec-parsefloat-string */
function parseFloat(string: unknown): number {
  return nativeParseFloat(toNumericText(string));
}

export const feature = defineFeature(
  () => Number,
  'parseFloat',
  parseFloat,
  (found) => found === globalObject.parseFloat && readsAsES5(found)
);

export const install = installParser;

/**
 * Reads the number at the start of a string.
 * @example numberParseFloat('1.5px'); // 1.5
 */
export const numberParseFloat: (text: string) => number = ponyfill(feature);
