import { isArrayBuffer } from './buffers';
import { canDetach, DetachArrayBuffer, isDetached } from '../../host/detach';
import { typeError } from '../../host/errors';
import { type Feature, findWorking } from '../../install/feature';
import { installMethod } from '../../install/install';
import { ToIndex } from '../../operations/conversion';

export function requireBuffer(value: unknown, method: string): ArrayBuffer {
  if (!isArrayBuffer(value)) throw typeError(method, 'the receiver is not an ArrayBuffer');
  return value as ArrayBuffer;
}

/** https://tc39.es/ecma262/#sec-arraybuffercopyanddetach */
export function ArrayBufferCopyAndDetach(
  value: unknown,
  newLength: unknown,
  staysResizable: boolean,
  method: string
): ArrayBuffer {
  const buffer = requireBuffer(value, method);
  const length = newLength === undefined ? buffer.byteLength : ToIndex(newLength, method, 'the length');
  if (isDetached(buffer)) throw typeError(method, 'the buffer is detached');
  const { resizable, maxByteLength } = buffer;
  const copy = staysResizable && resizable ? new ArrayBuffer(length, { maxByteLength }) : new ArrayBuffer(length);
  new Uint8Array(copy).set(new Uint8Array(buffer, 0, Math.min(length, buffer.byteLength)));
  DetachArrayBuffer(buffer, method);
  return copy;
}

/** If the host cannot detach buffers, the method is not installed, so that feature tests give the true answer. */
export function installIfDetachable(feature: Feature): void {
  if (!findWorking(feature) && canDetach()) installMethod(feature);
}
