// The polyfills of TextDecoder and TextEncoder, beside Node's own, on generated input.
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { read } from '../../scripts/shared/files';

const BUILT = JSON.parse(read('tools/dist/web-apis.json'));
const own = { Uint8Array, TypeError, RangeError, String, Array, Object };
runInNewContext(BUILT['own/text-decoder'].code + BUILT['own/text-encoder'].code, { self: own });

const byte = fc.constantFrom(
  0,
  0x41,
  0x7f,
  0x80,
  0x8f,
  0x90,
  0x9f,
  0xa0,
  0xbb,
  0xbf,
  0xc0,
  0xc2,
  0xd8,
  0xdc,
  0xe0,
  0xed,
  0xef,
  0xf0,
  0xf4,
  0xf5,
  0xfe,
  0xff
);
const pieces = fc.array(fc.array(byte, { maxLength: 5 }), { maxLength: 4 });

function decoded(Decoder, label, options, chunks) {
  const decoder = new Decoder(label, options);
  try {
    return chunks.map((chunk) => decoder.decode(new Uint8Array(chunk), { stream: true })).join('') + decoder.decode();
  } catch (error) {
    return error instanceof TypeError ? 'invalid' : error;
  }
}

it.each(['utf-8', 'utf-16le', 'utf-16be'])('decodes %s in any pieces', (label) =>
  fc.assert(
    fc.property(pieces, fc.record({ fatal: fc.boolean(), ignoreBOM: fc.boolean() }), (chunks, options) => {
      expect(decoded(own.TextDecoder, label, options, chunks)).toBe(
        decoded(TextDecoder, label, options, [chunks.flat()])
      );
    }),
    { numRuns: 3000 }
  )
);

it('encodes any text, into any room', () =>
  fc.assert(
    fc.property(fc.array(fc.constantFrom('a', 'é', '€', '😀', '\ud83d', '\ude00')), fc.nat(12), (chars, room) => {
      const outcomeOf = (encoder) => {
        const bytes = new Uint8Array(room);
        const { read, written } = encoder.encodeInto(chars.join(''), bytes);
        return [read, written, [...bytes], [...encoder.encode(chars.join(''))]];
      };
      expect(outcomeOf(new own.TextEncoder())).toEqual(outcomeOf(new TextEncoder()));
    })
  ));
