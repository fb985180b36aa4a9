import { ASSUME_SYMBOLS, ASSUME_TYPED_ARRAYS } from './assumptions';
import { attempt, throws } from './attempt';
import { typeError } from './errors';
import { globalObject } from './global';
import { SCRIPT_MARK } from './natives';
import { hasNativeSymbols } from './symbols';

const hostClone = attempt(() => globalObject.structuredClone);

type Sender = (buffer: ArrayBuffer) => unknown;

function findSender(): Sender | undefined {
  if (hostClone && !(SCRIPT_MARK in hostClone)) return (buffer) => hostClone(buffer, { transfer: [buffer] });
  // Before Node 15, it is not a global.
  const Channel =
    globalObject.MessageChannel ||
    attempt(() => globalObject.process.mainModule.require('worker_threads').MessageChannel);
  return (
    Channel &&
    ((buffer) => {
      const { port1, port2 } = new Channel();
      port1.postMessage(buffer, [buffer]);
      port1.close();
      port2.close();
    })
  );
}

/** A script cannot detach a buffer, but the host may do so when the buffer is transferred. */
export function DetachArrayBuffer(buffer: ArrayBuffer, method: string): void {
  if (throws(() => findSender()!(buffer)) || buffer.byteLength)
    throw typeError(method, 'the buffer cannot be detached here');
}

/**
 * Old WebKit empties a buffer, but the result looks just like a buffer that was always empty. Newer engines are not
 * tested, because once V8 has detached one buffer, it checks every access to all the others.
 */
export function canDetach(): boolean {
  const send = findSender();
  if (!send || ASSUME_SYMBOLS || hasNativeSymbols) return !!send;
  const buffer = new ArrayBuffer(1);
  attempt(send, buffer);
  return isDetached(buffer);
}

export function isDetached(buffer: ArrayBufferLike): boolean {
  return (
    !buffer.byteLength && (ASSUME_TYPED_ARRAYS || !!globalObject.Uint8Array) && throws(() => new Uint8Array(buffer))
  );
}
