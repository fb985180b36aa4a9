const source = self.crypto || (self as { msCrypto?: Crypto }).msCrypto;

function randomUUID(): string {
  const bytes = new Uint8Array(16);
  source.getRandomValues(bytes);
  // These bits give the version and the variant.
  bytes[6] = (bytes[6] & 0x0f) | 0x40;
  bytes[8] = (bytes[8] & 0x3f) | 0x80;
  let text = '';
  for (let index = 0; index < 16; index++)
    text += ([4, 6, 8, 10].indexOf(index) < 0 ? '' : '-') + (0x100 + bytes[index]).toString(16).slice(1);
  return text;
}

if (source) {
  if (!self.crypto) (self as { crypto: Crypto }).crypto = source;
  // Old WebKit may collect its object for `crypto`, together with any property that a script has added.
  const prototype = Object.getPrototypeOf(source);
  if (!source.randomUUID) (prototype === Object.prototype ? source : prototype).randomUUID = randomUUID;
}
