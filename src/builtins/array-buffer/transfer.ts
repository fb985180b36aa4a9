import { ArrayBufferCopyAndDetach, installIfDetachable } from '../../emulation/binary/transfer';
import { defineFeature, methodPonyfill } from '../../install/feature';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2024,
  needs: ['array-buffer/constructor'],
  names: ['ArrayBuffer.prototype.transfer'],
  coreJs: ['es.array-buffer.transfer'],
};

/** https://tc39.es/ecma262/#sec-arraybuffer.prototype.transfer */
function transfer(this: unknown): ArrayBuffer {
  return ArrayBufferCopyAndDetach(this, arguments[0], true, 'ArrayBuffer.prototype.transfer');
}

export const feature = defineFeature(() => ArrayBuffer.prototype, 'transfer', transfer);

export const install = installIfDetachable;

/**
 * Moves the bytes to a new buffer, and detaches the old one.
 * @example arrayBufferTransfer(new ArrayBuffer(2), 4).byteLength; // 4
 */
export const arrayBufferTransfer: (buffer: ArrayBuffer, length?: number) => ArrayBuffer = methodPonyfill(feature);
