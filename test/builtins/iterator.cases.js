import { drain, fails, feature, iterable, ok, raise, same } from '../conformance/harness';

const values = (...items) => items.values();

/** Counts from zero without end, and how often it was closed. */
function naturals() {
  const iterator = Object.create(Iterator.prototype);
  iterator.steps = iterator.closings = 0;
  iterator.next = () => ({ value: iterator.steps++, done: false });
  iterator.return = () => ({ count: iterator.closings++ });
  return iterator;
}

function closingsAfter(action) {
  const source = naturals();
  action(source);
  return source.closings;
}

feature('iterator/constructor', {
  'is the parent of the built-in iterators'() {
    for (const source of [[], 'a', new Map(), new Set(), new Uint8Array(1)])
      ok(source[Symbol.iterator]() instanceof Iterator);
    ok('a'.matchAll(/a/g) instanceof Iterator);
  },
  'is abstract'() {
    fails(TypeError, () => new Iterator());
    fails(TypeError, () => Iterator());
  },
  'lets a child have a tag and a constructor of its own'() {
    const child = Object.create(Iterator.prototype);
    same(child[Symbol.toStringTag], 'Iterator');
    child.constructor = 1;
    same([child.constructor, Iterator.prototype.constructor === Iterator], [1, true]);
  },
});

feature('iterator/from', {
  'takes an iterable, a string or a bare iterator'() {
    same(Iterator.from(iterable(1, 2)).toArray(), [1, 2]);
    same(Iterator.from('a😀').toArray(), ['a', '😀']);
    same(
      Iterator.from({ next: () => ({ value: 7 }) })
        .take(2)
        .toArray(),
      [7, 7]
    );
    fails(TypeError, () => Iterator.from(1));
  },
  'leaves an Iterator as it is, and passes a closing on'() {
    const own = naturals();
    ok(Iterator.from(own) === own);
    const source = iterable(1);
    Iterator.from(source).return();
    same(source.closings, 1);
    same(Iterator.from({ next: raise }).return(), { value: undefined, done: true });
  },
});

feature('iterator/map iterator/filter iterator/take iterator/drop iterator/to-array', {
  'make a lazy pipeline'() {
    const source = naturals();
    const pipeline = source
      .drop(2)
      .filter((n) => n % 2)
      .map((n, index) => n * 10 + index)
      .take(2);
    same(source.steps, 0);
    same(pipeline.toArray(), [30, 51]);
    same([source.steps, source.closings], [6, 1]);
  },
  'work on the iterators of collections'() {
    same(new Set([1, 2]).values().map(String).toArray(), ['1', '2']);
    same(
      Array.from(
        new Map([
          [1, 2],
          [3, 4],
        ])
          .keys()
          .drop(1)
      ),
      [3]
    );
  },
  'close the source on a bad argument'() {
    same(
      closingsAfter((source) => fails(TypeError, () => source.map(1))),
      1
    );
    same(
      closingsAfter((source) => fails(RangeError, () => source.take(NaN))),
      1
    );
    same(
      closingsAfter((source) => fails(RangeError, () => source.drop(-1))),
      1
    );
  },
  'close the source on an error or a return'() {
    same(
      closingsAfter((source) => fails(EvalError, () => source.filter(raise).next())),
      1
    );
    same(
      closingsAfter((source) => source.map(raise).return()),
      1
    );
  },
  'are finished after an error, and refuse to be entered twice'() {
    const helper = naturals().map(() => helper.next());
    fails(TypeError, () => helper.next());
    same(helper.next(), { value: undefined, done: true });
  },
});

feature('iterator/flat-map', {
  'flattens iterables, but no strings'() {
    same(drain(values(1, 2).flatMap((n, index) => [n, index])), [1, 0, 2, 1]);
    fails(TypeError, () => values('ab').flatMap(String).next());
  },
  'closes the inner iterator too'() {
    const [outer, inner] = [naturals(), naturals()];
    outer
      .flatMap(() => inner)
      .take(1)
      .toArray();
    same([outer.closings, inner.closings], [1, 1]);
  },
});

feature('iterator/some iterator/every iterator/find', {
  'stop at the answer, and close'() {
    same(
      closingsAfter((source) => ok(source.some((n) => n > 2))),
      1
    );
    same(
      closingsAfter((source) => ok(!source.every((n) => n < 2))),
      1
    );
    same(
      closingsAfter((source) =>
        same(
          source.find((_, index) => index === 4),
          4
        )
      ),
      1
    );
    same([values().some(raise), values().every(raise), values().find(raise)], [false, true, undefined]);
  },
});

feature('iterator/for-each iterator/reduce', {
  'visit each value with its index'() {
    const seen = [];
    same(
      values('a', 'b').forEach((value, index) => seen.push(value + index)),
      undefined
    );
    same(seen, ['a0', 'b1']);
    same(
      values('a', 'b').reduce((sum, value, index) => sum + value + index),
      'ab1'
    );
    same(values().reduce(raise, undefined), undefined);
    fails(TypeError, () => values().reduce(raise));
  },
});

feature('iterator/chunks iterator/windows', {
  'group neighbours'() {
    same(drain(values(1, 2, 3).chunks(2)), [[1, 2], [3]]);
    same(drain(values(1, 2, 3).windows(2)), [
      [1, 2],
      [2, 3],
    ]);
    same(drain(values(1).windows(2)), []);
    same(drain(values(1).windows(2, 'allow-partial')), [[1]]);
    same(
      closingsAfter((source) => fails(RangeError, () => source.chunks(0))),
      1
    );
  },
});

feature('iterator/includes', {
  'finds NaN, and can skip'() {
    same([values(NaN).includes(NaN), values(-0).includes(0), values(1, 2).includes(1, 1)], [true, true, false]);
    same(
      closingsAfter((source) => source.includes(3)),
      1
    );
  },
});

feature('iterator/join', {
  'joins as an array does'() {
    same([values(1, null, undefined, 'a').join(), values(1, 2).join(''), values().join('-')], ['1,,,a', '12', '']);
  },
});

feature('iterator/concat', {
  'opens each iterable in its turn'() {
    const [first, second] = [iterable(1), iterable(2, 3)];
    same(Iterator.concat(first, second, [4]).take(2).toArray(), [1, 2]);
    same([first.closings, second.closings], [0, 1]);
    fails(TypeError, () => Iterator.concat('ab'));
  },
});

feature('iterator/zip iterator/zip-keyed', {
  'end by their mode'() {
    same(drain(Iterator.zip([[1, 2], ['a']])), [[1, 'a']]);
    same(drain(Iterator.zip([[1, 2], ['a']], { mode: 'longest', padding: [0, '-'] })), [
      [1, 'a'],
      [2, '-'],
    ]);
    fails(TypeError, () => drain(Iterator.zip([[1, 2], ['a']], { mode: 'strict' })));
    same(
      closingsAfter((source) => drain(Iterator.zip([source, []]))),
      1
    );
  },
  'keep the keys'() {
    const [row] = drain(Iterator.zipKeyed({ a: [1], b: [], c: undefined }, { mode: 'longest', padding: { b: 0 } }));
    same([row, Object.getPrototypeOf(row)], [{ a: 1, b: 0 }, null]);
  },
});

feature('iterator/dispose', {
  'closes an iterator'() {
    same(
      closingsAfter((source) => source[Symbol.dispose]()),
      1
    );
    same(values()[Symbol.dispose](), undefined);
  },
});
