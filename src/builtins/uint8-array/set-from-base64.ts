import type { Progress } from '../../emulation/binary/base64';
import { base64Decoder, refusesLoneCharacter, requireBytes, requireText } from '../../emulation/binary/bytes-text';
import { defineFeature, methodPonyfill } from '../../install/feature';
import type { Base64Options } from '../../types/arrays';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2026,
  revision: 2,
  needs: ['typed-array/constructor'],
  names: ['Uint8Array.prototype.setFromBase64'],
  coreJs: ['es.uint8-array.set-from-base64'],
  datedBy: {
    module: 'es.uint8-array.from-base64',
    reason: 'core-js dates the fix for a lone last character under this module, and tests other faults too.',
  },
  declares:
    'interface Uint8Array { setFromBase64(text: string, options?: esfill.Base64Options): { read: number; written: number }; }',
};

const METHOD = 'Uint8Array.prototype.setFromBase64';

function setFromBase64(this: unknown, string: unknown): Progress {
  const bytes = requireBytes(this, METHOD);
  const text = requireText(string, METHOD);
  return base64Decoder(arguments[1], METHOD)(text, bytes);
}

export const feature = defineFeature(() => Uint8Array.prototype, 'setFromBase64', setFromBase64, refusesLoneCharacter);

/**
 * Writes as much of some base64 as fits.
 * @example uint8ArraySetFromBase64(new Uint8Array(4), 'AQI='); // { read: 4, written: 2 }
 */
export const uint8ArraySetFromBase64: (
  bytes: Uint8Array,
  text: string,
  options?: Base64Options
) => { read: number; written: number } = methodPonyfill(feature);
