import {
  can,
  drain,
  fails,
  feature,
  hole,
  iterable,
  keyed,
  ok,
  only,
  raise,
  same,
  sparse,
} from '../conformance/harness';

const proto = Array.prototype;

function Species(length) {
  this.requested = length;
}
const withSpecies = (list) => keyed('constructor', keyed(Symbol.species, Species), list);

feature('array/from', {
  'reads iterables, strings, array-likes and arguments'() {
    same(Array.from(iterable(1, 2)), [1, 2]);
    same(Array.from('a\ud83d\ude00'), ['a', '\ud83d\ude00']);
    same(Array.from({ length: 2, 0: 'a' }), ['a', undefined]);
    same(Array.from(arguments), []);
    same(Array.from(7), []);
  },
  'maps with an index and a receiver'() {
    same(
      Array.from(
        [5, 6],
        function (value, index) {
          return [this.tag, value, index];
        },
        { tag: 't' }
      ),
      [
        ['t', 5, 0],
        ['t', 6, 1],
      ]
    );
  },
  'closes the iterator when the mapper throws'() {
    const source = iterable(1);
    fails(EvalError, () => Array.from(source, raise));
    same(source.closings, 1);
  },
  'builds with its receiver'() {
    same(Array.from.call(Species, { length: 1 }).requested, 1);
    ok(Array.isArray(Array.from.call(null, [])));
  },
  'refuses null and a bad mapper'() {
    fails(TypeError, () => Array.from(null));
    fails(TypeError, () => Array.from([], null));
  },
});

feature('array/of', {
  'makes a list of its arguments, with its receiver'() {
    same(Array.of(3), [3]);
    same(Array.of.call(Species, 1, 2).requested, 2);
  },
});

feature('array/copy-within array/fill', {
  'copies overlapping ranges, holes too'() {
    same([1, 2, 3, 4].copyWithin(1, 0), [1, 1, 2, 3]);
    same(sparse(1, 2, hole, 4).copyWithin(0, -2), sparse(hole, 4, hole, 4));
  },
  'fills a range counted from either end'() {
    same([1, 2, 3].fill(0, -2, -1), [1, 0, 3]);
    same(proto.fill.call({ length: '2.9' }, 7)[1], 7);
  },
  'fill refuses a symbol for an index'() {
    fails(TypeError, () => [1].fill(0, Symbol()));
  },
  'fill throws on a frozen array'() {
    fails(TypeError, () => Object.freeze([1]).fill(0));
  },
});

feature('array/find array/find-index array/find-last array/find-last-index', {
  'search from either end, and visit holes'() {
    const isBig = (n) => n > 1;
    same(
      [[1, 2, 3].find(isBig), [1, 2, 3].findIndex(isBig), [1, 2, 3].findLast(isBig), [1, 2, 3].findLastIndex(isBig)],
      [2, 1, 3, 2]
    );
    same([[].find(isBig), [].findLastIndex(isBig)], [undefined, -1]);
    same(
      sparse(1, hole).findIndex((value) => value === undefined),
      1
    );
    fails(TypeError, () => [].find());
    fails(TypeError, () => proto.find.call(null, isBig));
  },
});

feature('array/includes array/at', {
  'finds NaN, zeros and holes'() {
    same(
      [
        [NaN].includes(NaN),
        [-0].includes(0),
        sparse(hole).includes(),
        [1, 2].includes(1, -1),
        [1].includes(1, -Infinity),
      ],
      [true, true, true, false, true]
    );
    ok(![].includes(0, { valueOf: raise }));
  },
  'counts from the end'() {
    same([[1, 2].at(-1), [1, 2].at(2), [1, 2].at(NaN), [1, 2].at(-3)], [2, undefined, 1, undefined]);
  },
});

feature('array/flat array/flat-map', {
  'flattens to a depth, and drops holes'() {
    same([1, [2, [3]]].flat(), [1, 2, [3]]);
    same([[[[1]]], sparse(hole, 2)].flat(Infinity), [1, 2]);
    same([[1]].flat(-1), [[1]]);
    same([{ length: 1, 0: 'a' }].flat().length, 1);
  },
  'maps, then flattens once'() {
    same(
      [1, 2].flatMap((n, index) => [n, [index]]),
      [1, [0], 2, [1]]
    );
    fails(TypeError, () => [].flatMap());
  },
});

feature('array/sort array/to-sorted', {
  'is stable, and puts holes last'() {
    const list = [];
    for (let index = 0; index < 60; index++) if (index % 7) list[index] = { key: index % 3, index };
    const expected = [0, 1, 2].reduce((all, key) => all.concat(list.filter((item) => item.key === key)), []);
    same(expected.length, 51);
    expected.length = 60;
    same(
      list.sort((a, b) => a.key - b.key),
      expected
    );
  },
  'compares as strings, with undefined before holes'() {
    same(sparse(hole, 10, undefined, 9, 1).sort(), sparse(1, 10, 9, undefined, hole));
    same(sparse(hole, 2, 1).toSorted(), [1, 2, undefined]);
    fails(TypeError, () => [].sort(null));
  },
  'loses nothing when the comparator throws'() {
    const list = [3, 2, 1];
    fails(EvalError, () => list.sort(raise));
    same(list, [3, 2, 1]);
  },
});

feature('array/keys array/values array/entries array/iterator', {
  'iterate live, and stay finished'() {
    const list = ['a'];
    const values = list.values();
    list.push('b');
    same(drain(values), ['a', 'b']);
    list.push('c');
    same(values.next(), { value: undefined, done: true });
    same(drain(sparse(hole, 1).keys()), [0, 1]);
    same(drain(['a'].entries()), [[0, 'a']]);
  },
  'keep their places while others are made, even when frozen'() {
    const [finished, open, frozen] = [[1], [1, 2], [3, 4]].map((list) => {
      const iterator = list.values();
      iterator.next();
      if (list.length === 1) iterator.next();
      return list[0] === 3 ? Object.freeze(iterator) : iterator;
    });
    const abandoned = [];
    while (abandoned.length < 20) abandoned.push([5].values());
    same(drain(abandoned[0]), [5]);
    same([drain(finished), drain(open), drain(frozen)], [[], [2], [4]]);
    fails(TypeError, () => open.next.call(undefined));
  },
  'next refuses an object that only inherits from an iterator'() {
    fails(TypeError, () => Object.create([1].values()).next());
  },
  'values is the default iterator'() {
    ok(proto[Symbol.iterator] === proto.values);
  },
  'are iterable and tagged'() {
    const iterator = [].keys();
    ok(iterator[Symbol.iterator]() === iterator);
    same(Object.prototype.toString.call(iterator), '[object Array Iterator]');
    fails(TypeError, () => iterator.next.call({}));
  },
});

feature('array/species array/concat array/slice array/splice array/map array/filter', {
  'build their results with the species'() {
    ok(Array[Symbol.species] === Array);
    const results = [
      (list) => list.concat(),
      (list) => list.slice(1),
      (list) => list.splice(0, 2),
      (list) => list.map(String),
      (list) => list.filter(Boolean),
    ];
    same(
      results.map((make) => make(withSpecies([1, 2, 3])).requested),
      [0, 2, 2, 3, 0]
    );
    fails(TypeError, () => keyed('constructor', 1, []).map(String));
  },
  'flat builds its result with the species'() {
    same(withSpecies([1, 2, 3]).flat().requested, 0);
  },
  'work on plain arrays and array-likes'() {
    const list = [1, 2, 3, 4];
    same([list.splice(1, 1, 7, 8), list.splice(-1), list.splice(), list], [[2], [4], [], [1, 7, 8, 3]]);
    same(proto.slice.call({ length: 3, 1: 'b' }, 1), sparse('b', hole));
    same(
      sparse(1, hole, 3)
        .map((n) => n * 2)
        .filter((n) => n > 2),
      [6]
    );
  },
  'concat spreads what asks for it'() {
    same(
      [0].concat(
        keyed(Symbol.isConcatSpreadable, true, { length: 1, 0: 1 }),
        keyed(Symbol.isConcatSpreadable, false, [2]),
        [3]
      ),
      [0, 1, [2], 3]
    );
  },
});

feature('array/unscopables', {
  'lists the newer methods'() {
    const names = proto[Symbol.unscopables];
    same([names.flat, names.values, names.at, names.map], [true, true, true, undefined]);
  },
});

feature('array/to-reversed array/to-spliced array/with', {
  'make dense copies'() {
    const list = sparse(1, hole, 3);
    same(
      [list.toReversed(), list.toSpliced(0, 1, 7, 8), list.toSpliced(1), list.with(-1, 0)],
      [[3, undefined, 1], [7, 8, undefined, 3], [1], [1, undefined, 0]]
    );
    same(list, sparse(1, hole, 3));
    fails(RangeError, () => list.with(3, 0));
    fails(RangeError, () => proto.toReversed.call({ length: 2 ** 32 }));
  },
});

feature('array/from-async', {
  async 'awaits the values of each kind of source'() {
    let count = 0;
    const source = keyed(Symbol.asyncIterator, () => ({ next: async () => ({ done: count > 1, value: count++ }) }));
    same(await Array.fromAsync(source, async (n) => n + 1), [1, 2]);
    same(await Array.fromAsync(iterable(Promise.resolve(1))), [1]);
    same(await Array.fromAsync({ length: 1, 0: Promise.resolve(2) }), [2]);
  },
  async 'closes the source and rejects'() {
    const source = iterable(1);
    ok((await Array.fromAsync(source, raise).catch((error) => error)) instanceof EvalError);
    same(source.closings, 1);
    ok((await Array.fromAsync(null).catch((error) => error)) instanceof TypeError);
  },
});

feature('array/reduce array/reduce-right array/reverse', {
  'fold and reverse lists with holes'() {
    const list = () => sparse('a', hole, 'b', 'c');
    const join = (sum, value, index) => sum + value + index;
    same(
      [list().reduce(join), list().reduceRight(join, '>'), list().reduce(join, undefined)],
      ['ab2c3', '>c3b2a0', 'undefineda0b2c3']
    );
    same(
      [list().reverse(), proto.reverse.call({ 0: 'a', length: 2 })],
      [sparse('c', 'b', hole, 'a'), sparse(hole, 'a')]
    );
    fails(TypeError, () => [].reduce(join));
  },
});

feature('array/shift array/unshift', {
  'move the elements of arrays and array-likes'() {
    const [list, like] = [[3], { 0: 'a', 2: 'c', length: 3 }];
    same([list.unshift(1, 2), list.shift(), list, [].shift()], [3, 1, [2, 3], undefined]);
    same([proto.unshift.call(like, 'z'), proto.shift.call(like), like], [4, 'z', sparse('a', hole, 'c')]);
  },
  'go through setters'() {
    only(can.watchElements);
    const [list, store] = [[], ['a', 'b']];
    store.forEach((_, index) =>
      Object.defineProperty(list, index, {
        configurable: true,
        get: () => store[index],
        set(value) {
          store[index] = value;
        },
      })
    );
    list.unshift('z');
    same(store, ['z', 'a']);
    list.shift();
    same(store, ['a', 'b']);
  },
});

feature('array/includes', {
  'finds no hole before its start'() {
    same([sparse(hole, 1).includes(undefined, 1), sparse(hole, 1).includes()], [false, true]);
  },
});
