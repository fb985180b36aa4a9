import { codePointSize, hexDigit, UTF16EncodeCodePoint } from '../../operations/strings';

// https://url.spec.whatwg.org/#percent-encoded-bytes

/** For each code unit below 128, whether it is left unescaped. */
export type Unescaped = boolean[];

export function escaping(escaped: string): Unescaped {
  const table = [];
  for (let unit = 0; unit < 128; unit++)
    table[unit] = unit > 31 && unit < 127 && escaped.indexOf(String.fromCharCode(unit)) < 0;
  return table;
}

/** `text` has no lone surrogate. */
export function percentEncode(text: string, unescaped: Unescaped): string {
  let result = '';
  let done = 0;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit < 128 && unescaped[unit]) continue;
    result += text.slice(done, index);
    done = index + (unit < 128 ? 1 : codePointSize(text, index));
    result +=
      unit < 128
        ? (unit < 16 ? '%0' : '%') + unit.toString(16).toUpperCase()
        : encodeURIComponent(text.slice(index, done));
    index = done - 1;
  }
  return done ? result + text.slice(done) : text;
}

function byteAt(text: string, index: number): number {
  return text.charAt(index) === '%'
    ? hexDigit(text.charCodeAt(index + 1)) * 16 + hexDigit(text.charCodeAt(index + 2))
    : NaN;
}

/** Decodes the escapes as UTF-8. Each maximal invalid sequence becomes U+FFFD, and a stray `%` is kept. */
export function percentDecode(text: string): string {
  let result = '';
  let done = 0;
  for (let start = text.indexOf('%'); start >= 0; start = text.indexOf('%', Math.max(done, start + 1))) {
    const lead = byteAt(text, start);
    if (lead !== lead) continue;
    result += text.slice(done, start);
    done = start + 3;
    let missing = lead < 0xc2 || lead > 0xf4 ? 0 : lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3;
    let codePoint = missing ? lead & (63 >> missing) : lead < 128 ? lead : 0xfffd;
    // These bounds keep out overlong forms, surrogates, and what is beyond Unicode.
    let least = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
    let most = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
    for (let byte; missing && (byte = byteAt(text, done)) >= least && byte <= most; missing--, done += 3) {
      codePoint = (codePoint << 6) | (byte & 63);
      least = 0x80;
      most = 0xbf;
    }
    result += UTF16EncodeCodePoint(missing ? 0xfffd : codePoint);
  }
  return result + text.slice(done);
}
