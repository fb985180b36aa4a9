import { BASE64, BASE64_URL, decodeBase64, type Progress } from './base64';
import type { Bytes } from './codec';
import { ownConstructors } from './species';
import { typedArrayConstructor } from './typed-arrays';
import { typedArrayName } from './views';
import { ASSUME_TYPED_ARRAYS } from '../../host/assumptions';
import { throws } from '../../host/attempt';
import { isDetached } from '../../host/detach';
import { typeError } from '../../host/errors';
import { globalObject } from '../../host/global';
import { GetOptionsObject, readChoice } from '../../operations/options';
import { hexDigit } from '../../operations/strings';
import type { AnyObject, Callable } from '../../types/internal';

// Shared code for the methods that convert between Uint8Array and text.

export function requireBytes(value: unknown, method: string): Bytes {
  if (typedArrayName(value) !== 'Uint8Array') throw typeError(method, 'the receiver is not a Uint8Array');
  return value as Bytes;
}

/** Call this after reading the options, which may run code. */
export function requireAttached(bytes: Bytes, method: string): Bytes {
  if (!bytes.length && isDetached((bytes as Uint8Array).buffer)) throw typeError(method, 'the buffer is detached');
  return bytes;
}

export function requireText(value: unknown, method: string): string {
  if (typeof value !== 'string') throw typeError(method, 'the argument is not a string');
  return value;
}

export function createBytes(source: number | Bytes): Bytes {
  if (ASSUME_TYPED_ARRAYS) return new Uint8Array(source as number);
  return new (ownConstructors.Uint8Array || globalObject.Uint8Array || typedArrayConstructor('Uint8'))(source);
}

/** Safari 18.2 to 26.1 drops a last character that cannot make a byte, and so accepts text that was cut off. */
export function refusesLoneCharacter(decode: Callable): boolean {
  const decodeText = (text: string): unknown => decode.call(new Uint8Array(1), text);
  return !!decodeText('AA') && throws(() => decodeText('A'));
}

export function readAlphabet(options: AnyObject, method: string): string {
  return readChoice(options, 'alphabet', ['base64', 'base64url'], method) === 'base64' ? BASE64 : BASE64_URL;
}

/** Reads the options, and returns a function that decodes with them. */
export function base64Decoder(value: unknown, method: string): (text: string, target: Bytes) => Progress {
  const options = GetOptionsObject(value, method);
  const alphabet = readAlphabet(options, method);
  const lastChunk = readChoice(options, 'lastChunkHandling', ['loose', 'strict', 'stop-before-partial'], method);
  return (text, target) => decodeBase64(text, requireAttached(target, method), alphabet, lastChunk, method);
}

export function decodeHex(text: string, target: Bytes, method: string): Progress {
  const malformed = (): SyntaxError => new SyntaxError(method + ': the text is not hex');
  if (text.length % 2) throw malformed();
  const written = Math.min(text.length / 2, target.length);
  for (let index = 0; index < written; index++) {
    const byte = hexDigit(text.charCodeAt(2 * index)) * 16 + hexDigit(text.charCodeAt(2 * index + 1));
    if (byte !== byte) throw malformed();
    target[index] = byte;
  }
  return { read: 2 * written, written };
}
