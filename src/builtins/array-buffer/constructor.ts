import { arrayBufferConstructor } from '../../emulation/binary/buffers';
import { installBinaryWrapper } from '../../emulation/binary/install-wrapper';
import { throws } from '../../host/attempt';
import { globalObject } from '../../host/global';
import { constructorFeature, constructorPonyfill } from '../../install/feature';
import type { ArrayBufferClass } from '../../types/classes';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  needs: ['object/to-string'],
  names: ['ArrayBuffer'],
  comesWith: 'typed-array/constructor',
  coreJs: ['es.array-buffer.constructor'],
  changes: ['ArrayBuffer', 'ArrayBuffer.prototype.constructor'],
  trial: 'buffers',
};

// V8 before 5.9 and Duktape do not convert the length as ES2017 requires. Older engines allow a call without `new`.
export const feature = constructorFeature(
  () => globalObject,
  'ArrayBuffer',
  arrayBufferConstructor,
  (native) =>
    new native(-0.5).byteLength + new native(1.5).byteLength === 1 &&
    throws(() => new native(-1)) &&
    throws(() => native(0))
);

export const install = installBinaryWrapper;

/**
 * A block of bytes.
 * @example new ArrayBuffer(2).byteLength; // 2
 */
const ArrayBufferPonyfill: ArrayBufferClass = constructorPonyfill(feature);
type ArrayBufferPonyfill = globalThis.ArrayBuffer;

export { ArrayBufferPonyfill as ArrayBuffer };
