// The encodings of the polyfill of TextDecoder.

/** Takes each UTF-16 code unit of the text, or -1 for bytes that are not valid. */
export type Emit = (unit: number) => void;

/** Returns how many bytes it has used. The rest are the start of a character. */
export type Decoder = (bytes: Uint8Array, emit: Emit) => number;

const decodeUtf8: Decoder = (bytes, emit) => {
  for (let index = 0; index < bytes.length;) {
    const start = index;
    const first = bytes[index++];
    if (first < 0xc2 || first > 0xf4) {
      emit(first < 0x80 ? first : -1);
      continue;
    }
    const end = start + (first < 0xe0 ? 2 : first < 0xf0 ? 3 : 4);
    let codePoint = first & (0x7f >> (end - start));
    // A narrower range for the second byte rules out overlong forms, surrogates, and all beyond U+10FFFF.
    let lowest = first === 0xe0 ? 0xa0 : first === 0xf0 ? 0x90 : 0x80;
    let highest = first === 0xed ? 0x9f : first === 0xf4 ? 0x8f : 0xbf;
    for (; index < end; index++, lowest = 0x80, highest = 0xbf) {
      if (index === bytes.length) return start;
      if (bytes[index] < lowest || bytes[index] > highest) break;
      codePoint = (codePoint << 6) | (bytes[index] & 0x3f);
    }
    if (index < end) emit(-1);
    else if (codePoint < 0x10000) emit(codePoint);
    else {
      emit(0xd7c0 + (codePoint >> 10));
      emit(0xdc00 + (codePoint & 0x3ff));
    }
  }
  return bytes.length;
};

/** `high` is the position of the more significant byte in each pair. */
const utf16Decoder =
  (high: number): Decoder =>
  (bytes, emit) => {
    const unitAt = (index: number): number => (bytes[index + high] << 8) | bytes[index + 1 - high];
    let index = 0;
    for (; index + 1 < bytes.length; index += 2) {
      const unit = unitAt(index);
      const isLead = unit >> 10 === 0x36;
      if (isLead && index + 3 >= bytes.length) break;
      const isPair = isLead && unitAt(index + 2) >> 10 === 0x37;
      emit(isPair || unit >> 11 !== 0x1b ? unit : -1);
      if (isPair) emit(unitAt((index += 2)));
    }
    return index;
  };

/** What windows-1252 has from 0x80 to 0x9F. Every other byte is its own code point. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

const decodeWindows1252: Decoder = (bytes, emit) => {
  for (let index = 0; index < bytes.length; index++) emit(WINDOWS_1252.charCodeAt(bytes[index] - 0x80) || bytes[index]);
  return bytes.length;
};

export const DECODERS: Record<string, Decoder> = {
  'utf-8': decodeUtf8,
  'utf-16le': utf16Decoder(1),
  'utf-16be': utf16Decoder(0),
  'windows-1252': decodeWindows1252,
};
