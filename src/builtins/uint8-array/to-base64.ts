import { encodeBase64 } from '../../emulation/binary/base64';
import { readAlphabet, requireAttached, requireBytes } from '../../emulation/binary/bytes-text';
import { defineFeature, methodPonyfill } from '../../install/feature';
import { GetOptionsObject } from '../../operations/options';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2026,
  needs: ['typed-array/constructor'],
  names: ['Uint8Array.prototype.toBase64'],
  coreJs: ['es.uint8-array.to-base64'],
  datedBy: {
    module: 'es.uint8-array.from-hex',
    reason: 'The methods for base64 and hex came together, and this is the module that dates their arrival.',
  },
  declares:
    "interface Uint8Array { toBase64(options?: { alphabet?: 'base64' | 'base64url'; omitPadding?: boolean }): string; }",
};

const METHOD = 'Uint8Array.prototype.toBase64';

function toBase64(this: unknown): string {
  const bytes = requireBytes(this, METHOD);
  const options = GetOptionsObject(arguments[0], METHOD);
  const alphabet = readAlphabet(options, METHOD);
  const isPadded = !options.omitPadding;
  return encodeBase64(requireAttached(bytes, METHOD), alphabet, isPadded);
}

export const feature = defineFeature(() => Uint8Array.prototype, 'toBase64', toBase64);

/**
 * Writes bytes as base64.
 * @example uint8ArrayToBase64(new Uint8Array([1, 2])); // 'AQI='
 */
export const uint8ArrayToBase64: (
  bytes: Uint8Array,
  options?: { alphabet?: 'base64' | 'base64url'; omitPadding?: boolean }
) => string = methodPonyfill(feature);
