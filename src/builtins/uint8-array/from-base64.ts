import { base64Decoder, createBytes, refusesLoneCharacter, requireText } from '../../emulation/binary/bytes-text';
import type { Bytes } from '../../emulation/binary/codec';
import { defineFeature, ponyfill } from '../../install/feature';
import type { Base64Options } from '../../types/arrays';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2026,
  revision: 2,
  needs: ['typed-array/constructor'],
  names: ['Uint8Array.fromBase64'],
  coreJs: ['es.uint8-array.from-base64'],
  datedBy: {
    module: 'es.uint8-array.from-base64',
    reason: 'core-js dates the fix for a lone last character under this module, and tests other faults too.',
  },
  declares:
    'interface Uint8ArrayConstructor { fromBase64(text: string, options?: esfill.Base64Options): ReturnType<typeof Uint8Array.of>; }',
};

const METHOD = 'Uint8Array.fromBase64';

function fromBase64(string: unknown): Bytes {
  const text = requireText(string, METHOD);
  const decode = base64Decoder(arguments[1], METHOD);
  // There is one spare byte, so that the whole text is validated.
  const scratch = createBytes(Math.ceil(text.length * 0.75) + 1) as Uint8Array;
  const bytes = createBytes(decode(text, scratch).written) as Uint8Array;
  bytes.set(scratch.subarray(0, bytes.length));
  return bytes;
}

export const feature = defineFeature(() => Uint8Array, 'fromBase64', fromBase64, refusesLoneCharacter);

/**
 * Makes bytes of base64.
 * @example uint8ArrayFromBase64('AQI=')[1]; // 2
 */
export const uint8ArrayFromBase64: (text: string, options?: Base64Options) => Uint8Array = ponyfill(feature);
