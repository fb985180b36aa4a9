import { DOMException as DOMExceptionPonyfill } from '../dom-exception/constructor';
import { BASE64, encodeBase64 } from '../../emulation/binary/base64';
import { refusesCharacters } from '../../emulation/character-errors';
import { globalObject } from '../../host/global';
import { defineFeature, staticPonyfill } from '../../install/feature';
import { installWebFunction, requireArguments, webFeature } from '../../install/web';
import { ToString } from '../../operations/conversion';
import type { About } from '../../types/internal';

export const about: About = {
  isWeb: true,
  needs: ['dom-exception/constructor'],
  names: ['btoa'],
  coreJs: ['web.btoa'],
  declares: 'function btoa(data: string): string;',
};

/** https://html.spec.whatwg.org/multipage/webappapis.html#dom-btoa */
function btoa(data: unknown): string {
  requireArguments(arguments, 1, 'btoa');
  const text = ToString(data);
  const bytes = [];
  for (let index = 0; index < text.length; index++) {
    bytes[index] = text.charCodeAt(index);
    if (bytes[index] > 255)
      throw new DOMExceptionPonyfill('btoa: a character is beyond Latin-1', 'InvalidCharacterError');
  }
  return encodeBase64(bytes, BASE64, true);
}

export const feature = webFeature(
  defineFeature(
    () => globalObject,
    'btoa',
    btoa,
    (found) => found.call(globalObject, null) === 'bnVsbA==' && refusesCharacters(found, '\u0100')
  )
);

export const install = installWebFunction;

/**
 * Encodes a string of bytes as base64.
 * @example btoa('a'); // 'YQ=='
 */
const btoaPonyfill: (data: string) => string = staticPonyfill(feature, globalObject);
export { btoaPonyfill as btoa };
