import { DOMException as DOMExceptionPonyfill } from '../dom-exception/constructor';
import { BASE64, BATCH, decodeBase64 } from '../../emulation/binary/base64';
import { refusesCharacters } from '../../emulation/character-errors';
import { globalObject } from '../../host/global';
import { defineFeature, staticPonyfill } from '../../install/feature';
import { installWebFunction, requireArguments, webFeature } from '../../install/web';
import { ToString } from '../../operations/conversion';
import type { About, Callable } from '../../types/internal';

export const about: About = {
  isWeb: true,
  needs: ['dom-exception/constructor'],
  names: ['atob'],
  coreJs: ['web.atob'],
  declares: 'function atob(data: string): string;',
};

/** https://html.spec.whatwg.org/multipage/webappapis.html#dom-atob */
function atob(data: unknown): string {
  requireArguments(arguments, 1, 'atob');
  const text = ToString(data);
  const bytes: number[] = new Array(text.length + 1);
  try {
    bytes.length = decodeBase64(text, bytes, BASE64, 'loose', 'atob').written;
  } catch {
    throw new DOMExceptionPonyfill('atob: the text is not base64', 'InvalidCharacterError');
  }
  let binary = '';
  for (let start = 0; start < bytes.length; start += BATCH)
    binary += String.fromCharCode.apply(undefined, bytes.slice(start, start + BATCH));
  return binary;
}

/** Old browsers refuse white space, and Node 16 and 17 accept a lone digit. */
function isForgiving(found: Callable): boolean {
  return found.call(globalObject, ' YQ') === 'a' && refusesCharacters(found, 'a');
}

export const feature = webFeature(defineFeature(() => globalObject, 'atob', atob, isForgiving));

export const install = installWebFunction;

/**
 * Decodes base64 to a string of bytes.
 * @example atob('YQ=='); // 'a'
 */
const atobPonyfill: (data: string) => string = staticPonyfill(feature, globalObject);
export { atobPonyfill as atob };
