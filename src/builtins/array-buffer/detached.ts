import { requireBuffer } from '../../emulation/binary/transfer';
import { isDetached } from '../../host/detach';
import { getterFeature, methodPonyfill } from '../../install/feature';
import { installGetter } from '../../install/install';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2024,
  needs: ['array-buffer/constructor'],
  names: ['ArrayBuffer.prototype.detached'],
  coreJs: ['es.array-buffer.detached'],
};

/** https://tc39.es/ecma262/#sec-get-arraybuffer.prototype.detached */
function detached(this: unknown): boolean {
  return isDetached(requireBuffer(this, 'ArrayBuffer.prototype.detached'));
}

export const feature = getterFeature(() => ArrayBuffer.prototype, 'detached', detached);

export const install = installGetter;

/**
 * Tells whether a buffer has been given away.
 * @example arrayBufferDetached(new ArrayBuffer(0)); // false
 */
export const arrayBufferDetached: (buffer: ArrayBuffer) => boolean = methodPonyfill(feature);
