import { requireAttached, requireBytes } from '../../emulation/binary/bytes-text';
import { defineFeature, methodPonyfill } from '../../install/feature';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2026,
  needs: ['typed-array/constructor'],
  names: ['Uint8Array.prototype.toHex'],
  coreJs: ['es.uint8-array.to-hex'],
  datedBy: {
    module: 'es.uint8-array.from-hex',
    reason: 'The methods for base64 and hex came together, and this is the module that dates their arrival.',
  },
  declares: 'interface Uint8Array { toHex(): string; }',
};

const METHOD = 'Uint8Array.prototype.toHex';

function toHex(this: unknown): string {
  const bytes = requireAttached(requireBytes(this, METHOD), METHOD);
  const digits = '0123456789abcdef';
  let text = '';
  for (let index = 0; index < bytes.length; index++) text += digits[bytes[index] >> 4] + digits[bytes[index] & 15];
  return text;
}

export const feature = defineFeature(() => Uint8Array.prototype, 'toHex', toHex);

/**
 * Writes bytes as hex.
 * @example uint8ArrayToHex(new Uint8Array([1, 255])); // '01ff'
 */
export const uint8ArrayToHex: (bytes: Uint8Array) => string = methodPonyfill(feature);
