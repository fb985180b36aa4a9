// Turns a file's bytes into text, as the HTML Standard says, and edited text back into bytes.
import { isUtf8 } from 'node:buffer';
import { TextDecoder } from '@exodus/bytes/encoding.js';
import { getEncoding } from 'encoding-sniffer/sniffer';

/** A page may declare its encoding anywhere, and any other file only by a byte order mark. */
const encodingOf = (bytes: Buffer, isPage: boolean): string =>
  getEncoding(bytes, { maxBytes: isPage ? Infinity : 3, defaultEncoding: isUtf8(bytes) ? 'utf-8' : 'windows-1252' });

export const decode = (bytes: Buffer, isPage = false): string =>
  new TextDecoder(encodingOf(bytes, isPage)).decode(bytes);

/** Text that can be edited so that every other byte stays as it was. */
export interface RawText {
  /** Unless `isDecoded`, this has one character for each byte. Only ASCII then reads correctly, which is enough for edits. */
  text: string;
  isDecoded: boolean;
  toBytes(text: string): Buffer;
  /** Decodes a part of the text as a browser would. */
  decode(part: string): string;
}

export function rawText(bytes: Buffer, isPage = false): RawText {
  const encoding = encodingOf(bytes, isPage);
  const form = encoding.startsWith('UTF-16') ? 'utf16le' : encoding === 'UTF-8' && isUtf8(bytes) ? 'utf8' : 'latin1';
  const inOrder = (units: Buffer): Buffer => (encoding === 'UTF-16BE' ? Buffer.from(units).swap16() : units);
  // UTF-16 may end in half a code unit.
  const length = form === 'utf16le' ? bytes.length - (bytes.length % 2) : bytes.length;
  return {
    text: inOrder(bytes.subarray(0, length)).toString(form),
    isDecoded: form !== 'latin1',
    toBytes: (text) => Buffer.concat([inOrder(Buffer.from(text, form)), bytes.subarray(length)]),
    decode: (part) => (form === 'latin1' ? new TextDecoder(encoding).decode(Buffer.from(part, form)) : part),
  };
}
