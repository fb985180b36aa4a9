import { fails, feature, ok, same } from '../conformance/harness';

feature('number/constructor', {
  'reads binary and octal strings'() {
    same(
      ['0b11', ' 0O17 ', '0b2', '0b', '-0b1', '0x1f', '', '1e3'].map((text) => Number(text)),
      [3, 15, NaN, NaN, NaN, 31, 0, 1000]
    );
    same([Number(), Number({ valueOf: () => '0b1' }), (1).constructor('2')], [0, 1, 2]);
    fails(TypeError, () => Number(Symbol()));
  },
  'still makes wrappers, and keeps its statics'() {
    ok(
      new Number('0b1') instanceof Number &&
        new Number('0b1') + 1 === 2 &&
        (1).constructor === Number &&
        Number.MAX_VALUE > 1e308
    );
  },
});

feature('number/is-finite number/is-integer number/is-nan number/is-safe-integer', {
  'test without converting'() {
    const values = [1, 1.5, '1', NaN, Infinity, 2 ** 53];
    const passing = (test) => values.filter((value) => test(value));
    same([Number.isFinite, Number.isInteger, Number.isNaN, Number.isSafeInteger].map(passing), [
      [1, 1.5, 2 ** 53],
      [1, 2 ** 53],
      [NaN],
      [1],
    ]);
  },
});

feature('number/epsilon number/max-safe-integer number/min-safe-integer number/parse-float number/parse-int', {
  'have their values'() {
    same([Number.EPSILON, Number.MAX_SAFE_INTEGER, Number.MIN_SAFE_INTEGER], [2 ** -52, 2 ** 53 - 1, 1 - 2 ** 53]);
    ok(Number.parseFloat === parseFloat && Number.parseInt === parseInt);
  },
});

const EDGES = [0, -0, NaN, Infinity, -Infinity];
const atEdges = (name) => EDGES.map((x) => Math[name](x));

feature('math/asinh math/sinh math/cbrt math/trunc math/fround math/sign math/tanh math/expm1 math/atanh math/log1p', {
  'keep the sign of zero, and meet infinity'() {
    ['asinh', 'sinh', 'cbrt', 'trunc', 'fround'].forEach((name) => same(atEdges(name), EDGES));
    ['sign', 'tanh'].forEach((name) => same(atEdges(name), [0, -0, NaN, 1, -1]));
    same(['expm1', 'atanh', 'log1p'].map(atEdges), [
      [0, -0, NaN, Infinity, -1],
      [0, -0, NaN, NaN, NaN],
      [0, -0, NaN, Infinity, NaN],
    ]);
    same([Math.atanh(-1), Math.log1p(-1), Math.trunc(-0.5)], [-Infinity, -Infinity, -0]);
    // The standard lets a native be off in the last place.
    ok(Math.abs(Math.cbrt(-27) + 3) <= Math.pow(2, -51));
  },
  'round to 32 bits, ties to even'() {
    same(
      [16777217, 16777219, 2 ** -150, 3.5e38, 0.1].map((x) => Math.fround(x)),
      [16777216, 16777220, 0, Infinity, 13421773 / 2 ** 27]
    );
  },
});

feature('math/acosh math/cosh math/log2 math/log10 math/hypot math/clz32 math/imul', {
  'are exact where they can be'() {
    same(
      [
        Math.acosh(1),
        Math.acosh(0.5),
        Math.cosh(-0),
        Math.cosh(-Infinity),
        Math.log2(2 ** 29),
        Math.log2(0),
        Math.log10(1e15),
        Math.log10(-1),
      ],
      [0, NaN, 1, Infinity, 29, -Infinity, 15, NaN]
    );
    same(
      [Math.hypot(), Math.hypot(3, '4'), Math.hypot(NaN, -Infinity), Math.hypot(NaN, 0), Math.hypot(-0)],
      [0, 5, Infinity, NaN, 0]
    );
    same(
      [Math.clz32(0), Math.clz32(-1), Math.clz32(2 ** 32 + 1), Math.imul(0x7fffffff, 0x7fffffff), Math.imul(-0, 1)],
      [32, 0, 31, 1, 0]
    );
  },
});

feature('number/parse-int number/parse-float number/constructor', {
  'skip white space, and no more'() {
    same([Number.parseInt('\ufeff8'), Number.parseFloat('\ufeff\u30001.5'), parseInt('\ufeff10', 2)], [8, 1.5, 2]);
    same([Number('\u180e1'), Number('1\u180e'), Number('\ufeff1\u3000')], [NaN, NaN, 1]);
  },
});

feature('math/f16round', {
  'rounds once, to even'() {
    same([1.337, 2049, 2051, 65519.99, 65520, -1e-9, NaN].map(Math.f16round), [
      1.3369140625,
      2048,
      2052,
      65504,
      Infinity,
      -0,
      NaN,
    ]);
    // Through a single-precision float this would be a tie.
    same(Math.f16round(2049 + 1e-9), 2050);
  },
});

feature('math/sum-precise', {
  'adds without rounding on the way'() {
    same(
      [[1e20, 0.1, -1e20], [0.1, 0.2, 0.3], [1e308, 1e308, -1e308], [], [Infinity, -Infinity]].map((list) =>
        Math.sumPrecise(list)
      ),
      [0.1, 0.6, 1e308, -0, NaN]
    );
    fails(TypeError, () => Math.sumPrecise(['1']));
  },
});
