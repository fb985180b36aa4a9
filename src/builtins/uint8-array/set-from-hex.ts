import type { Progress } from '../../emulation/binary/base64';
import { decodeHex, requireAttached, requireBytes, requireText } from '../../emulation/binary/bytes-text';
import { defineFeature, methodPonyfill } from '../../install/feature';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2026,
  needs: ['typed-array/constructor'],
  names: ['Uint8Array.prototype.setFromHex'],
  coreJs: ['es.uint8-array.set-from-hex'],
  datedBy: {
    module: 'es.uint8-array.from-hex',
    reason: 'The methods for base64 and hex came together, and this is the module that dates their arrival.',
  },
  declares: 'interface Uint8Array { setFromHex(text: string): { read: number; written: number }; }',
};

const METHOD = 'Uint8Array.prototype.setFromHex';

function setFromHex(this: unknown, string: unknown): Progress {
  const bytes = requireBytes(this, METHOD);
  return decodeHex(requireText(string, METHOD), requireAttached(bytes, METHOD), METHOD);
}

export const feature = defineFeature(() => Uint8Array.prototype, 'setFromHex', setFromHex);

/**
 * Writes as much of some hex as fits.
 * @example uint8ArraySetFromHex(new Uint8Array(1), '01ff'); // { read: 2, written: 1 }
 */
export const uint8ArraySetFromHex: (bytes: Uint8Array, text: string) => { read: number; written: number } =
  methodPonyfill(feature);
