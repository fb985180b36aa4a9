import { defineFeature, methodPonyfill } from '../../install/feature';
import { toAbsoluteIndex } from '../../operations/lists';
import { thisString } from '../../operations/strings';
import type { About } from '../../types/internal';

export const about: About = { edition: 2022, names: ['String.prototype.at'], coreJs: ['es.string.at-alternative'] };

/** https://tc39.es/ecma262/#sec-string.prototype.at */
function at(this: unknown, position: unknown): string | undefined {
  const text = thisString(this, 'String.prototype.at');
  const index = toAbsoluteIndex(position, text.length);
  return index >= 0 && index < text.length ? text.charAt(index) : undefined;
}

// An earlier proposal of this name, which libraries shipped, gave whole code points.
export const feature = defineFeature(
  () => String.prototype,
  'at',
  at,
  (native) => native.call('\ud800\udc00', -2) === '\ud800'
);

/**
 * Reads a code unit, counting from the end if `index` is negative.
 * @example stringAt('abc', -1); // 'c'
 */
export const stringAt: (text: string, index: number) => string | undefined = methodPonyfill(feature);
