import { fails, feature, only, same } from '../conformance/harness';

const bytes = (...items) => new Uint8Array(items);

feature('uint8-array/to-base64 uint8-array/from-base64', {
  'encode, in either alphabet'() {
    same(
      [bytes(), bytes(251), bytes(251, 255), bytes(1, 2, 3)].map((list) => list.toBase64()),
      ['', '+w==', '+/8=', 'AQID']
    );
    same(bytes(251, 255).toBase64({ alphabet: 'base64url', omitPadding: true }), '-_8');
    fails(TypeError, () => Uint8Array.prototype.toBase64.call(new Int8Array(1)));
  },
  'decode, as strictly as asked'() {
    same(Uint8Array.fromBase64(' AQ\nID BB '), [1, 2, 3, 4]);
    same(Uint8Array.fromBase64('-_8', { alphabet: 'base64url' }), [251, 255]);
    same(Uint8Array.fromBase64('AQIDBA', { lastChunkHandling: 'stop-before-partial' }), [1, 2, 3]);
    fails(SyntaxError, () => Uint8Array.fromBase64('BB==', { lastChunkHandling: 'strict' }));
    for (const text of ['A', 'AQ=', 'AQ==A', '-_8=', 'AQé=']) fails(SyntaxError, () => Uint8Array.fromBase64(text));
  },
});

feature('uint8-array/set-from-base64 uint8-array/set-from-hex', {
  'write what fits'() {
    const target = new Uint8Array(4);
    same([target.setFromBase64('AQIDBAUG'), target], [{ read: 4, written: 3 }, [1, 2, 3, 0]]);
    same([target.subarray(2).setFromHex('0a0B0c'), target], [{ read: 4, written: 2 }, [1, 2, 10, 11]]);
  },
  'keep what came before an error'() {
    const target = new Uint8Array(6);
    fails(SyntaxError, () => target.setFromBase64('AQID!AUG'));
    same(target, [1, 2, 3, 0, 0, 0]);
  },
});

feature('uint8-array/to-hex uint8-array/from-hex', {
  'go there and back'() {
    same([bytes(0, 171, 255).toHex(), Uint8Array.fromHex('00aBFf')], ['00abff', [0, 171, 255]]);
    for (const text of ['a', '0g', ' 0']) fails(SyntaxError, () => Uint8Array.fromHex(text));
  },
});

feature('data-view/get-float16 data-view/set-float16', {
  'store halves, in either order'() {
    const list = new Uint8Array(4);
    const view = new DataView(list.buffer);
    view.setFloat16(0, -1.5);
    view.setFloat16(2, 65520, true);
    same([list, view.getFloat16(0), view.getFloat16(2, true)], [[0xbe, 0, 0, 0x7c], -1.5, Infinity]);
    view.setUint16(0, 1);
    same(view.getFloat16(0), Math.pow(2, -24));
    fails(RangeError, () => view.getFloat16(3));
  },
});

feature('array-buffer/transfer array-buffer/transfer-to-fixed-length array-buffer/detached', {
  'an empty buffer is not detached'() {
    same(new ArrayBuffer(0).detached, false);
  },
  'move the bytes and detach'() {
    only(ArrayBuffer.prototype.transfer);
    const { buffer } = bytes(1, 2);
    const longer = buffer.transfer(3);
    same([new Uint8Array(longer), buffer.detached, buffer.byteLength], [[1, 2, 0], true, 0]);
    same(new Uint8Array(longer.transferToFixedLength(1)), [1]);
    fails(TypeError, () => buffer.transfer());
  },
});
