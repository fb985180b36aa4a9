import type { Bytes } from './codec';
import { createObject } from '../../host/natives';

const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789';

export const BASE64 = LETTERS + '+/';
export const BASE64_URL = LETTERS + '-_';

const WHITE = -1;
const PAD = -2;

/** Maps each code unit to its digit value, or to one of the two constants above. */
function valuesOf(alphabet: string): (number | undefined)[] {
  const values = [];
  for (let unit = 0; unit < 128; unit++) {
    const char = String.fromCharCode(unit);
    const digit = alphabet.indexOf(char);
    values[unit] =
      digit >= 0 && unit ? digit : char === '=' ? PAD : unit && ' \t\n\f\r'.indexOf(char) >= 0 ? WHITE : undefined;
  }
  return values;
}

const tables: Record<string, ReturnType<typeof valuesOf>> = createObject(null);

/**
 * Strings are built from batches of code units, which is far faster than concatenation. MuJS limits the number of
 * arguments.
 */
export const BATCH = 96;

export function encodeBase64(bytes: Bytes, alphabet: string, isPadded: boolean): string {
  const { length } = bytes;
  const digits = alphabet.split('').map((char) => char.charCodeAt(0));
  let text = '';
  for (let index = 0; index < length;) {
    const units = [];
    for (let count = 0, end = Math.min(index + BATCH, length); index < end; index += 3) {
      const group =
        (bytes[index] << 16) |
        (index + 1 < length ? bytes[index + 1] << 8 : 0) |
        (index + 2 < length ? bytes[index + 2] : 0);
      units[count++] = digits[group >> 18];
      units[count++] = digits[(group >> 12) & 63];
      units[count++] = digits[(group >> 6) & 63];
      units[count++] = digits[group & 63];
    }
    text += String.fromCharCode.apply(undefined, units);
  }
  const spare = (3 - (length % 3)) % 3;
  return text.slice(0, text.length - spare) + (isPadded ? '=='.slice(0, spare) : '');
}

export interface Progress {
  read: number;
  written: number;
}

/**
 * Writes as much as fits in `target`. Bad text throws a SyntaxError once the bytes before it are written.
 * `lastChunk` is the option `lastChunkHandling`.
 */
export function decodeBase64(
  text: string,
  target: Bytes,
  alphabet: string,
  lastChunk: string,
  method: string
): Progress {
  const values = (tables[alphabet] ||= valuesOf(alphabet));
  const room = target.length;
  let read = 0;
  let written = 0;
  let group = 0;
  let count = 0;
  let index = 0;
  const malformed = (): SyntaxError => new SyntaxError(method + ': the text is not base64');

  for (; index < text.length && written < room; index++) {
    const value = values[text.charCodeAt(index)];
    if (value === undefined) throw malformed();
    if (value === PAD) break;
    if (value === WHITE) continue;
    // With this digit, the chunk would give more bytes than there is room for.
    if (count > room - written) return { read, written };
    group = (group << 6) | value;
    if (++count < 4) continue;
    target[written++] = group >> 16;
    target[written++] = (group >> 8) & 255;
    target[written++] = group & 255;
    group = count = 0;
    read = index + 1;
  }
  if (written === room) return { read, written };

  let pads = 0;
  for (; index < text.length; index++) {
    const value = values[text.charCodeAt(index)];
    if (value !== WHITE && (value !== PAD || count < 2 || count + ++pads > 4)) throw malformed();
  }
  if (!count) return { read: index, written };
  const isWhole = count + pads === 4;
  if (!isWhole && lastChunk === 'stop-before-partial') return { read, written };
  const spareBits = count === 2 ? 4 : 2;
  if (lastChunk === 'strict' ? !isWhole || group & ((1 << spareBits) - 1) : !isWhole && (pads || count < 2))
    throw malformed();
  if (count === 3) target[written++] = group >> 10;
  target[written++] = (group >> spareBits) & 255;
  return { read: index, written };
}
