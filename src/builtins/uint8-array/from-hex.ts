import { createBytes, decodeHex, requireText } from '../../emulation/binary/bytes-text';
import type { Bytes } from '../../emulation/binary/codec';
import { defineFeature, ponyfill } from '../../install/feature';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2026,
  needs: ['typed-array/constructor'],
  names: ['Uint8Array.fromHex'],
  coreJs: ['es.uint8-array.from-hex'],
  datedBy: {
    module: 'es.uint8-array.from-hex',
    reason: 'The methods for base64 and hex came together, and this is the module that dates their arrival.',
  },
  declares: 'interface Uint8ArrayConstructor { fromHex(text: string): ReturnType<typeof Uint8Array.of>; }',
};

const METHOD = 'Uint8Array.fromHex';

function fromHex(string: unknown): Bytes {
  const text = requireText(string, METHOD);
  const bytes = createBytes(text.length >> 1);
  decodeHex(text, bytes, METHOD);
  return bytes;
}

export const feature = defineFeature(() => Uint8Array, 'fromHex', fromHex);

/**
 * Makes bytes of hex.
 * @example uint8ArrayFromHex('01ff')[1]; // 255
 */
export const uint8ArrayFromHex: (text: string) => Uint8Array = ponyfill(feature);
