import { attempt, throws } from './attempt';
import { typeError } from './errors';
import { globalObject } from './global';
import { SCRIPT_MARK } from './natives';

const hostClone = attempt(() => globalObject.structuredClone);

function giveAway(buffer: ArrayBuffer): void {
  if (hostClone && !(SCRIPT_MARK in hostClone)) return void hostClone(buffer, { transfer: [buffer] });
  // Before Node 15 it is no global.
  const { MessageChannel } = globalObject.MessageChannel
    ? globalObject
    : globalObject.process.mainModule.require('worker_threads');
  const { port1, port2 } = new MessageChannel();
  port1.postMessage(buffer, [buffer]);
  port1.close();
  port2.close();
}

/** No script can detach a buffer, but the host may, when it is sent away. */
export function DetachArrayBuffer(buffer: ArrayBuffer, method: string): void {
  if (throws(() => giveAway(buffer)) || buffer.byteLength)
    throw typeError(method, 'the buffer cannot be detached here');
}

/** Old WebKit empties a buffer, but then nothing tells it from one that was always empty. */
export function canDetach(): boolean {
  return !!attempt(() => {
    const buffer = new ArrayBuffer(1);
    giveAway(buffer);
    return isDetached(buffer);
  });
}

export function isDetached(buffer: ArrayBufferLike): boolean {
  return !buffer.byteLength && throws(() => new Uint8Array(buffer));
}
