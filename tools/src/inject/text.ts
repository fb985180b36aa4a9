// Text that is edited without being decoded, so that every byte that is not edited stays as it was.
import { isUtf8 } from 'node:buffer';
import { encodingOf } from '../scan/read';

export interface RawText {
  /**
   * One character for each byte, or for each pair of bytes in UTF-16. Only ASCII reads correctly, which is enough for
   * edits.
   */
  text: string;
  toBytes(text: string): Buffer;
  /** Decodes a part of the text as a browser would. */
  decode(part: string, charset?: string): string;
}

function decodeBytes(bytes: Buffer, charset = 'latin1'): string {
  if (isUtf8(bytes)) return bytes.toString();
  try {
    return new TextDecoder(charset).decode(bytes);
  } catch {
    // The page names a charset that there is no decoder for.
    return bytes.toString('latin1');
  }
}

export function rawText(bytes: Buffer): RawText {
  const encoding = encodingOf(bytes);
  if (!encoding.startsWith('utf-16'))
    return {
      text: bytes.toString('latin1'),
      toBytes: (text) => Buffer.from(text, 'latin1'),
      decode: (part, charset) => decodeBytes(Buffer.from(part, 'latin1'), charset),
    };
  const inOrder = (pairs: Buffer): Buffer => (encoding === 'utf-16be' ? Buffer.from(pairs).swap16() : pairs);
  const evenLength = bytes.length - (bytes.length % 2);
  return {
    text: inOrder(bytes.subarray(0, evenLength)).toString('utf16le'),
    toBytes: (text) => Buffer.concat([inOrder(Buffer.from(text, 'utf16le')), bytes.subarray(evenLength)]),
    decode: (part) => part,
  };
}

export function edited(bytes: Buffer, edit: (text: string) => string): Buffer {
  const { text, toBytes } = rawText(bytes);
  return toBytes(edit(text));
}
