import { drain, fails, feature, iterable, keyed, ok, same } from '../conformance/harness';

const bytes = (...values) => new Uint8Array(values);
const ids = (names) => names.replace(/\S+/g, 'typed-array/$&');

feature('array-buffer/constructor array-buffer/slice array-buffer/is-view array-buffer/species data-view/constructor', {
  'slice copies'() {
    const list = bytes(1, 2, 3);
    const copy = new Uint8Array(list.buffer.slice(-2));
    list[1] = 9;
    same([copy, new ArrayBuffer('2.5').byteLength, ArrayBuffer[Symbol.species] === ArrayBuffer], [[2, 3], 2, true]);
    fails(RangeError, () => new ArrayBuffer(-1));
  },
  'views share bytes, in either order'() {
    const list = new Uint8Array(9);
    const view = new DataView(list.buffer, 1);
    view.setFloat64(0, -1.5);
    view.setInt16(6, -2, true);
    same([list, view.getUint16(0), view.byteLength], [[0, 191, 248, 0, 0, 0, 0, 254, 255], 49144, 8]);
    same(
      [list, view, list.buffer, []].map((value) => ArrayBuffer.isView(value)),
      [true, true, false, false]
    );
    fails(Error, () => view.getInt32(5));
  },
});

feature(ids('constructor from of species'), {
  'convert elements'() {
    same(
      [
        new Int8Array([200, -1.9]),
        new Uint8ClampedArray([300, -1, 1.6]),
        new Uint32Array([-1]),
        new Float32Array([0.1, -0, NaN]),
      ],
      [[-56, -1], [255, 0, 2], [4294967295], [Math.fround(0.1), -0, NaN]]
    );
  },
  'take lengths, iterables, lists and buffers'() {
    same(
      [
        new Int8Array(),
        new Int8Array('1'),
        new Int8Array(iterable(1, 2)),
        new Int8Array({ length: 1, 0: 3 }),
        new Int16Array(bytes(4)),
      ],
      [[], [0], [1, 2], [3], [4]]
    );
    same([new Uint16Array(bytes(0, 0, 1, 1).buffer, 2), new Uint8Array(new ArrayBuffer(1), 1)], [[257], []]);
    same([Int8Array.from(iterable(1), (n) => n + 1), Int8Array.of(3, 4), Uint8Array.name], [[2], [3, 4], 'Uint8Array']);
    fails(RangeError, () => new Uint16Array(new ArrayBuffer(3)));
    fails(RangeError, () => new Int8Array(-1));
  },
  'derive through the species'() {
    const list = keyed('constructor', keyed(Symbol.species, Int16Array), bytes(1, 2));
    ok(bytes(1).slice() instanceof Uint8Array && Int8Array[Symbol.species] === Int8Array);
    // WebKit 538 gives each instance a `constructor` that cannot be set.
    if (!list.constructor.BYTES_PER_ELEMENT)
      same(
        list.map((n) => -n),
        [-1, -2]
      );
  },
});

feature(ids('set subarray slice copy-within fill reverse'), {
  'subarray shares, and slice does not'() {
    const list = bytes(1, 2, 3);
    const [shared, copy] = [list.subarray(1), list.slice(1)];
    list[1] = 9;
    same([shared, copy, shared.byteOffset, shared.slice(1)], [[9, 3], [2, 3], 1, [3]]);
  },
  'set copes with overlap'() {
    const list = bytes(1, 2, 3, 4);
    list.set(list.subarray(0, 3), 1);
    list.set(new Int8Array(list.buffer, 1, 2), 2);
    same(list, [1, 1, 1, 2]);
    fails(RangeError, () => list.set([1], 4));
  },
  'change in place'() {
    same(
      [bytes(1, 2, 3).copyWithin(1, 0), bytes(1, 2).fill(257, -1), bytes(1, 2, 3).reverse()],
      [
        [1, 1, 2],
        [1, 1],
        [3, 2, 1],
      ]
    );
    fails(TypeError, () => bytes().fill.call([], 0));
  },
});

feature(ids('every some for-each filter map reduce reduce-right find find-index find-last find-last-index'), {
  'call back for each element'() {
    const list = bytes(1, 2, 3);
    const isBig = (n) => n > 1;
    same(
      ['every', 'some', 'forEach', 'filter', 'map', 'find', 'findIndex', 'findLast', 'findLastIndex'].map((name) =>
        list[name](isBig)
      ),
      [false, true, undefined, [2, 3], [0, 1, 1], 2, 1, 3, 2]
    );
    same([list.reduce((a, b) => `${a}${b}`), list.reduceRight((a, b) => a + b, '')], ['123', '321']);
    fails(TypeError, () => bytes().reduce(isBig));
  },
});

feature(ids('includes index-of last-index-of at join to-string to-locale-string keys values entries iterator'), {
  'search, write and iterate'() {
    const list = new Float64Array([1, NaN, 1]);
    same(
      [
        list.includes(NaN),
        list.indexOf(NaN),
        list.indexOf(1, -0),
        list.lastIndexOf(1),
        list.lastIndexOf(1, -2),
        list.at(-1),
      ],
      [true, -1, 0, 2, 0, 1]
    );
    same(
      [list.join('-'), String(list), bytes(7).toLocaleString(), Object.prototype.toString.call(list)],
      ['1-NaN-1', '1,NaN,1', '7', '[object Float64Array]']
    );
    same(
      [drain(bytes(7).keys()), drain(bytes(7).entries()), drain(bytes(7)[Symbol.iterator]()), Array.from(bytes(7))],
      [[0], [[0, 7]], [7], [7]]
    );
  },
});

feature(ids('sort to-sorted to-reversed with'), {
  'sort as numbers, and stably'() {
    same(new Float64Array([NaN, 10, 0, -0, 9]).sort(), [-0, 0, 9, 10, NaN]);
    const list = Uint8Array.from({ length: 40 }, (_, index) => index);
    same(
      list.toSorted((a, b) => (a >> 5) - (b >> 5)),
      list
    );
  },
  'make changed copies'() {
    same(
      [bytes(1, 2).toReversed(), bytes(1, 2).with(-1, 257)],
      [
        [2, 1],
        [1, 1],
      ]
    );
    fails(RangeError, () => bytes(1).with(1, 0));
  },
});

feature('typed-array/from typed-array/constructor array-buffer/slice', {
  'take a Set'() {
    same(
      [Uint8Array.from(new Set([1, 2])), new Uint8Array(new Set([1, 2]))],
      [
        [1, 2],
        [1, 2],
      ]
    );
  },
  'read to the end when that is undefined'() {
    const buffer = new ArrayBuffer(3);
    same([new DataView(buffer, 1, undefined).byteLength, buffer.slice(1, undefined).byteLength], [2, 2]);
  },
  'view the rest of a buffer when the length is undefined'() {
    same(new Int8Array(new ArrayBuffer(3), 1, undefined).byteLength, 2);
  },
});
