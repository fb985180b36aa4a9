import { ArrayBufferCopyAndDetach, installIfDetachable } from '../../emulation/binary/transfer';
import { defineFeature, methodPonyfill } from '../../install/feature';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2024,
  needs: ['array-buffer/constructor'],
  names: ['ArrayBuffer.prototype.transferToFixedLength'],
  coreJs: ['es.array-buffer.transfer-to-fixed-length'],
};

/** https://tc39.es/ecma262/#sec-arraybuffer.prototype.transfertofixedlength */
function transferToFixedLength(this: unknown): ArrayBuffer {
  return ArrayBufferCopyAndDetach(this, arguments[0], false, 'ArrayBuffer.prototype.transferToFixedLength');
}

export const feature = defineFeature(() => ArrayBuffer.prototype, 'transferToFixedLength', transferToFixedLength);

export const install = installIfDetachable;

/**
 * Moves the bytes to a new buffer that cannot be resized, and detaches the old one.
 * @example arrayBufferTransferToFixedLength(new ArrayBuffer(2), 4).byteLength; // 4
 */
export const arrayBufferTransferToFixedLength: (buffer: ArrayBuffer, length?: number) => ArrayBuffer =
  methodPonyfill(feature);
