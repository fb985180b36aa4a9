import { defineFeature, ponyfill } from '../../install/feature';
import { LengthOfArrayLike } from '../../operations/arrays';
import { ToObject, ToString } from '../../operations/conversion';
import type { About } from '../../types/internal';

export const about: About = { edition: 2015, names: ['String.raw'], coreJs: ['es.string.raw'] };

/** https://tc39.es/ecma262/#sec-string.raw */
function raw(template: unknown): string {
  const literals = ToObject(ToObject(template, 'String.raw').raw, 'String.raw');
  const count = LengthOfArrayLike(literals);
  let result = '';
  for (let index = 0; index < count; index++) {
    if (index > 0 && index < arguments.length) result += ToString(arguments[index]);
    result += ToString(literals[index]);
  }
  return result;
}

export const feature = defineFeature(() => String, 'raw', raw);

/**
 * Joins a template's raw text and its substitutions.
 * @example stringRaw({ raw: ['a', 'c'] }, 'b'); // 'abc'
 */
export const stringRaw: (template: { raw: ArrayLike<string> }, ...substitutions: unknown[]) => string =
  ponyfill(feature);
