import { drain, fails, feature, iterable, ok, only, raise, same } from '../conformance/harness';

const valuesOf = (set) => drain(set.values());

feature('map/constructor set/constructor', {
  'tell all kinds of key apart'() {
    const keys = [
      1,
      '1',
      NaN,
      'NaN',
      undefined,
      'undefined',
      null,
      true,
      'true',
      '__proto__',
      'toString',
      '',
      0,
      {},
      raise,
      Object.freeze({}),
      Symbol(),
      -1,
      '-1',
      1e9,
    ];
    const map = new Map(keys.map((key, index) => [key, index]));
    same(
      keys.map((key) => map.get(key)),
      keys.map((_, index) => index)
    );
    same(
      [map.size, map.has({}), map.has(Object.create(keys[13])), map.has('valueOf')],
      [keys.length, false, false, false]
    );
    ok(keys.every((key) => map.delete(key) && !map.has(key)) && map.size === 0);
  },
  'go on from where they were after clear'() {
    const set = new Set([1, {}, Object.freeze({}), 'a']);
    const iterator = set.values();
    iterator.next();
    iterator.next();
    set.clear();
    same(
      [set.size, set.has(1), set.has(-1), drain(set.add(7).entries()), drain(iterator)],
      [0, false, false, [[7, 7]], [7]]
    );
  },
  'pass a receiver to the callback of forEach'() {
    const receivers = [];
    new Set([-0]).forEach(function (value, key) {
      receivers.push(this, 1 / value, 1 / key);
    }, raise);
    same(receivers, [raise, Infinity, Infinity]);
  },
  'take -0 for 0, and keep the first place of a key'() {
    same(drain(new Map().set(-0, 'a').set(1, 'b').set(0, 'c').entries()), [
      [0, 'c'],
      [1, 'b'],
    ]);
    same(drain(new Set([-0, 0]).entries()), [[0, 0]]);
  },
  'iterate live under delete and clear'() {
    const set = new Set([1, 2, 3]);
    const iterator = set.values();
    iterator.next();
    set.delete(1);
    set.delete(2);
    same(iterator.next().value, 3);
    set.clear();
    set.add(4);
    same(drain(iterator), [4]);
    set.add(5);
    ok(iterator.next().done);
  },
  'forEach sees what is added on the way'() {
    const seen = [];
    new Map([[1, 'a']]).forEach(
      function (value, key, map) {
        seen.push([this.tag, value, key]);
        if (key === 1) map.set(2, 'b');
      },
      { tag: 't' }
    );
    same(seen, [
      ['t', 'a', 1],
      ['t', 'b', 2],
    ]);
  },
  'close the iterator when adding fails'() {
    const source = iterable(1);
    fails(TypeError, () => new Map(source));
    same(source.closings, 1);
  },
  'check their receivers and arguments'() {
    fails(TypeError, () => new Map(iterable(1)));
    fails(TypeError, () => new Set(1));
    fails(TypeError, () => Map.prototype.get.call(new Set()));
    fails(TypeError, () => Set.prototype.has.call(Object.create(new Set())));
    fails(TypeError, () => (0, Map)());
  },
  'can be subclassed'() {
    function Tally(values) {
      return Reflect.construct(Set, [values], Tally);
    }
    Tally.prototype = Object.create(Set.prototype);
    const tally = new Tally([1]);
    ok(tally.has(1) && tally instanceof Tally && Map[Symbol.species] === Map);
  },
  'leave no mark on a key'() {
    const key = { n: 1 };
    new Map().set(key, 1);
    new WeakSet().add(key);
    const names = [];
    for (const name in key) names.push(name);
    same(
      [
        names,
        JSON.stringify(key),
        Object.getOwnPropertyNames(key),
        Reflect.ownKeys(key),
        Object.keys(Object.getOwnPropertyDescriptors(key)),
      ],
      [['n'], '{"n":1}', ['n'], ['n'], ['n']]
    );
  },
});

feature('weak-map/constructor weak-set/constructor weak-map/frozen-keys', {
  'hold values by identity'() {
    const key = {};
    const [first, second] = [new WeakMap([[key, undefined]]), new WeakMap()];
    same(
      [
        first.has(key),
        second.has(key),
        first.has(Object.create(key)),
        first.get(1),
        first.delete(key),
        first.delete(key),
      ],
      [true, false, false, undefined, true, false]
    );
    fails(TypeError, () => first.set(1, 1));
  },
  'refuse a registered symbol'() {
    fails(TypeError, () => new WeakSet().add(Symbol.for('a')));
  },
  'find keys frozen before or after'() {
    const [early, late] = [Object.freeze({}), {}];
    const map = new WeakMap().set(early, 1).set(late, 2);
    Object.freeze(late);
    same([map.get(early), map.set(late, 3).get(late), map.delete(early), map.has(early)], [1, 3, true, false]);
  },
});

feature('weak-map/symbol-keys', {
  "esfill's own take symbols"() {
    // The native of an old engine stays, and cannot.
    only(!/native code/.test(WeakMap.prototype.set) || /native code/.test([].toSorted));
    const symbol = Symbol();
    same([new WeakMap().set(symbol, 1).get(symbol), new WeakSet([symbol]).has(Symbol())], [1, false]);
  },
});

feature(
  'map/group-by map/get-or-insert map/get-or-insert-computed weak-map/get-or-insert weak-map/get-or-insert-computed',
  {
    'group by any key'() {
      same(drain(Map.groupBy([1, 2, 3], (n) => (n % 2 ? -0 : NaN)).entries()), [
        [0, [1, 3]],
        [NaN, [2]],
      ]);
    },
    'insert only what is absent'() {
      [new Map(), new WeakMap()].forEach((map) => {
        same(
          [
            map.getOrInsert(Math, undefined),
            map.getOrInsert(Math, 1),
            map.getOrInsertComputed(Math, raise),
            map.getOrInsertComputed(JSON, (key) => key === JSON),
          ],
          [undefined, undefined, undefined, true]
        );
        fails(TypeError, () => map.getOrInsertComputed(Math, 1));
      });
      fails(TypeError, () => new WeakMap().getOrInsertComputed(1, raise));
    },
  }
);

feature(
  'set/union set/intersection set/difference set/symmetric-difference set/is-subset-of set/is-superset-of set/is-disjoint-from',
  {
    'combine sets, in the order of the smaller'() {
      const [big, small] = [new Set([1, 2, 3]), new Set([3, 2])];
      same(
        [
          small.union(big),
          big.intersection(small),
          big.difference(small),
          small.difference(big),
          big.symmetricDifference(new Set([3, 4])),
        ].map(valuesOf),
        [[3, 2, 1], [3, 2], [1], [], [1, 2, 4]]
      );
      same(
        [
          small.isSubsetOf(big),
          big.isSubsetOf(small),
          big.isSupersetOf(small),
          big.isDisjointFrom(small),
          big.isDisjointFrom(new Map()),
        ],
        [true, false, true, false, true]
      );
    },
    'read set-likes, and close their iterators'() {
      const keys = iterable(9);
      same(
        [new Set([1]).isSupersetOf({ size: 1, has: raise, keys: keys[Symbol.iterator] }), keys.closings],
        [false, 1]
      );
      fails(TypeError, () => new Set().union([]));
      fails(RangeError, () => new Set().union({ size: -1, has: raise, keys: raise }));
    },
  }
);

feature('map/species set/species', {
  'are the constructors themselves'() {
    ok(Map[Symbol.species] === Map && Set[Symbol.species] === Set);
  },
});

feature('map/constructor set/constructor weak-map/constructor', {
  'take -0 for 0 in a table that has grown'() {
    same([new Set([1, 2, 3, 4, 0]).has(-0), new Map([[-0, 1]]).get(0), drain(new Set([-0]).values())], [true, 1, [0]]);
  },
  'find no primitive in a weak collection'() {
    same([new WeakMap().has(1), new WeakMap().get(null), new WeakSet().delete('a')], [false, undefined, false]);
  },
});

feature('set/is-subset-of set/is-superset-of set/is-disjoint-from', {
  'take a set-like of any size'() {
    [Infinity, Math.pow(2, 32)].forEach((size) => {
      const all = { size, has: () => true, keys: raise };
      const set = new Set([1]);
      same([set.isSubsetOf(all), set.isSupersetOf(all), set.isDisjointFrom(all)], [true, false, false]);
      same([set.intersection(all).size, set.difference(all).size], [1, 0]);
    });
  },
});

feature('set/from-string', {
  'takes the code points of a string'() {
    same(drain(new Set('aba\ud83d\ude00').values()), ['a', 'b', '\ud83d\ude00']);
  },
});
