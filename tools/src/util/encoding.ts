// Text that is edited so that every byte which is not edited stays as it was.
import { encodingOf } from '../scan/read';

export interface RawText {
  /** In a legacy encoding, this has one character for each byte. Only ASCII reads correctly, which is enough for edits. */
  text: string;
  /** False for a legacy encoding. */
  isDecoded: boolean;
  toBytes(text: string): Buffer;
  /** Decodes a part of the text as a browser would. */
  decode(part: string, charset?: string): string;
}

function decodeLegacy(part: string, charset = 'latin1'): string {
  try {
    return new TextDecoder(charset).decode(Buffer.from(part, 'latin1'));
  } catch {
    // The page names a charset that there is no decoder for.
    return part;
  }
}

export function rawText(bytes: Buffer): RawText {
  const encoding = encodingOf(bytes);
  const asItIs = (part: string): string => part;
  if (encoding === 'utf-8' || encoding === 'latin1')
    return {
      text: bytes.toString(encoding),
      isDecoded: encoding === 'utf-8',
      toBytes: (text) => Buffer.from(text, encoding),
      decode: encoding === 'latin1' ? decodeLegacy : asItIs,
    };
  const inOrder = (pairs: Buffer): Buffer => (encoding === 'utf-16be' ? Buffer.from(pairs).swap16() : pairs);
  const evenLength = bytes.length - (bytes.length % 2);
  return {
    text: inOrder(bytes.subarray(0, evenLength)).toString('utf16le'),
    isDecoded: true,
    toBytes: (text) => Buffer.concat([inOrder(Buffer.from(text, 'utf16le')), bytes.subarray(evenLength)]),
    decode: asItIs,
  };
}
