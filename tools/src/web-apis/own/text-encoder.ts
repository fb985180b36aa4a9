import { encodeInto } from './encode-utf-8';

class TextEncoder {
  get encoding(): string {
    return 'utf-8';
  }

  encode(input: unknown = ''): Uint8Array {
    const text = String(input);
    const room = new Uint8Array(3 * text.length);
    // Programs use the result's `buffer`, so that has no spare bytes.
    return new Uint8Array(room.subarray(0, encodeInto(text, room).written));
  }

  encodeInto(source: string, destination: Uint8Array): TextEncoderEncodeIntoResult {
    return encodeInto(source, destination);
  }
}

self.TextEncoder ||= TextEncoder as never;
