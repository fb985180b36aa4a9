/** Writes as many whole characters as fit. A lone surrogate becomes U+FFFD. */
export function encodeInto(source: string, destination: Uint8Array): TextEncoderEncodeIntoResult {
  const text = String(source);
  if (!(destination instanceof Uint8Array) && Object.prototype.toString.call(destination) !== '[object Uint8Array]')
    throw new TypeError('The destination must be a Uint8Array');
  let read = 0;
  let written = 0;
  while (read < text.length) {
    let codePoint = text.charCodeAt(read);
    if (codePoint >> 11 === 0x1b) {
      const trail = text.charCodeAt(read + 1);
      codePoint =
        codePoint < 0xdc00 && trail >> 10 === 0x37 ? 0x10000 + ((codePoint & 0x3ff) << 10) + (trail & 0x3ff) : 0xfffd;
    }
    const size = codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
    if (written + size > destination.length) break;
    // The first byte has as many high bits set as the character has bytes.
    destination[written++] = size === 1 ? codePoint : ((0xf00 >> size) & 0xff) | (codePoint >> (6 * (size - 1)));
    for (let shift = 6 * (size - 2); shift >= 0; shift -= 6)
      destination[written++] = 0x80 | ((codePoint >> shift) & 0x3f);
    read += size === 4 ? 2 : 1;
  }
  return { read, written };
}
