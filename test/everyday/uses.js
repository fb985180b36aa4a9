// Ordinary uses of the built-ins, as applications and libraries write them. Each gives a value or a promise of one.
// None has an expected value here: that comes from running it on a current engine.
const classOf = (value) => Object.prototype.toString.call(value);
const twice = (n) => n * 2;
const isOdd = (n) => n % 2 === 1;
const add = (a, b) => a + b;
const list = (items) => Array.prototype.slice.call(items);
const after = (target, change) => (change(target), target);
const keysByForIn = (object) => {
  const keys = [];
  for (const key in object) keys.push(key);
  return keys;
};
const drain = (iterator) => {
  const values = [];
  for (let step = iterator.next(); !step.done; step = iterator.next()) values.push(step.value);
  return values;
};
const caught = (action) => {
  try {
    action();
  } catch (error) {
    return error;
  }
};
function Point(x) {
  this.x = x;
}
function args() {
  return arguments;
}

const OBJECTS = [
  () => classOf(null),
  () => classOf(undefined),
  () => Object.prototype.toString.call(undefined),
  () => classOf(Function('return this')()) === '[object Null]',
  () => new Float32Array(1) instanceof Object.getPrototypeOf(Uint8Array),
  () => [Number.isNaN(NaN), Number.isFinite('1'), Object.entries({ 7: 'a' })],
  () => [[], {}, 1, 'a', true, /a/, new Date(0), new Error(), twice, args()].map(classOf),
  () => [classOf(Math), classOf(JSON)],
  () => [classOf(new Map()), classOf(new Set())],
  () => classOf(Promise.resolve()),
  () => [classOf(new Uint8Array(1)), classOf(new ArrayBuffer(1))],
  () => String({}) + {},
  () => Object.keys({ a: 1, b: 2 }),
  () => Object.keys([7, 8]),
  () => Object.keys('ab'),
  () => [keysByForIn({ a: 1 }), keysByForIn([1]), keysByForIn(twice), keysByForIn(/a/), keysByForIn(new Date())],
  () => [keysByForIn(Math), keysByForIn(Object), keysByForIn(Array), keysByForIn(JSON), keysByForIn(Number)],
  () => Object.getOwnPropertyNames({ a: 1 }),
  () => Object.getOwnPropertyNames([1]).sort(),
  () => Object.getOwnPropertyDescriptor({ a: 1 }, 'a'),
  () => Object.getOwnPropertyDescriptor([5], 0),
  () => Object.getOwnPropertyDescriptor({}, 'toString'),
  () => Object.getOwnPropertyDescriptors({ a: 1 }),
  () => Object.defineProperty({}, 'a', { get: () => 1, enumerable: true }),
  () => Object.defineProperties({}, { a: { value: 1, enumerable: true }, b: { value: 2 } }),
  () => [Object.create({ a: 1 }).a, Object.create(null, { b: { value: 2 } }).b, 'toString' in Object.create(null)],
  () => Object.getPrototypeOf(new Point()) === Point.prototype,
  () => Object.setPrototypeOf({}, { a: 1 }).a,
  () => [Object.isFrozen(Object.freeze({ a: 1 })), Object.isFrozen({}), Object.freeze([1])],
  () => [Object.isSealed(Object.seal({ a: 1 })), Object.isExtensible(Object.preventExtensions({}))],
  () => Object.getOwnPropertyNames(Object.freeze({ a: 1 })),
  () => ['a', 'toString'].map((key) => Object.prototype.propertyIsEnumerable.call({ a: 1 }, key)),
  () => Object.assign({ a: 1 }, { b: 2 }, null, { a: 3 }),
  () => [Object.entries({ a: 1 }), Object.values({ a: 1 })],
  () => Object.fromEntries([['a', 1]]),
  () => Object.fromEntries(new Map([['a', 1]])),
  () => Object.groupBy([1, 2, 3], isOdd),
  () => [Object.hasOwn({ a: 1 }, 'a'), Object.hasOwn({}, 'toString')],
  () => [Object.is(NaN, NaN), Object.is(0, -0)],
  () => after({}, (object) => object.__defineGetter__('a', () => 1)),
  () => typeof Object.defineProperty({}, 'a', { get: twice }).__lookupGetter__('a'),
  () => [new Point() instanceof Point, {} instanceof Point, [] instanceof Object],
  () => [Point.name, twice.bind(null, 2)(), add.apply(null, [1, 2]), add.length],
  () => new (Point.bind(null, 1))().x,
];

const ARRAYS = [
  () => [1].concat([2, [3]], 4),
  () => Array.prototype.concat.apply([], [[1], [2]]),
  () => [1, 2, 3].slice(1),
  () => [list(args(1, 2)), list({ 0: 'a', length: 1 }), list('ab')],
  () => after([1, 2, 3], (items) => items.push(items.splice(1, 1, 'a', 'b'))),
  () => after([1, 2, 3], (items) => items.splice(1)),
  () => after([1, 2, 3], (items) => items.push(items.shift(), items.unshift(0))),
  () => [[].shift(), [1, 2, 3].reverse()],
  () => [[1, 2].map(twice), [1, 2, 3].filter(isOdd), [1, 2].reduce(add), ['a', 'b'].reduceRight(add, '')],
  () => Array.prototype.map.call('ab', (char, index) => char + index),
  () => [[10, 9, 1].sort(), [10, 9, 1].sort((a, b) => a - b), ['b', undefined, 'a'].sort()],
  () => 'the quick brown fox jumps over the lazy dog again and again'.split(' ').sort(),
  () => [[1, 2].includes(2), [NaN].includes(NaN), [1].includes(3)],
  () => [[2, 3].find(isOdd), [2, 3].findIndex(isOdd)],
  () => [[1, 3].findLast(isOdd), [1, 3].findLastIndex(isOdd)],
  () => [1, 2].at(-1),
  () => [new Array(2).fill(0), [1, 2, 3].copyWithin(0, 1)],
  () => [[1, [2, [3]]].flat(), [1, 2].flatMap((n) => [n, n])],
  () => [[2, 1].toSorted(), [1, 2].toReversed(), [1, 2].toSpliced(0, 1), [1, 2].with(0, 3)],
  () => [Array.from([1, 2], twice), Array.from({ length: 2 }), Array.from('ab'), Array.from(args(1))],
  () => [Array.from(new Set([1])), Array.from(new Map([[1, 2]]))],
  () => Array.of(1, 2),
  () => [drain(['a'].keys()), drain(['a'].entries())],
  () => drain(['a'].values()),
  () => drain(['a'][Symbol.iterator]()),
  () => [Array.isArray([].slice()), [].constructor === Array, String([1, [2]])],
];

const STRINGS = [
  () => ['a,b'.split(','), 'ab'.split(''), 'a,b,c'.split(',', 2), ''.split(','), 'a'.split()],
  () => 'a, b'.split(/,\s*/),
  () => 'a1b2'.split(/(\d)/),
  () => ['ab'.split(/(?:)/), 'a b c'.split(/\s+/, 2), 'a\r\nb\nc'.split(/\r?\n/), ''.split(/a/)],
  () => 'camelCaseName'.split(/(?=[A-Z])/),
  () => ['aa'.replace('a', 'b'), 'a'.replace('a', '$&$$'), 'a'.replace('a', () => '$&')],
  () => ['aa'.replace(/a/, 'b'), 'aA'.replace(/a/gi, 'b'), 'ab'.replace(/(a)(b)/, '$2$1'), 'a'.replace(/$/g, '!')],
  () => 'a-b-c'.replace(/-(\w)/g, (_, letter) => letter.toUpperCase()),
  () => 'xaxa'.replace(/a/g, (_, position) => position),
  () => [' a '.replace(/^\s+|\s+$/g, ''), 'a1'.replace(/\d/, 2), String.prototype.replace.call(12, /1/, '')],
  () => ['a.a'.replaceAll('.', '-'), 'aa'.replaceAll(/a/g, 'b')],
  () => ['a1b2'.match(/\d/g), 'a'.match(/b/), 'a'.match(/b/g), list('ab'.match('b'))],
  () => [list('ab'.match(/a(b)/)), 'ab'.match(/b/).index, 'ab'.match(/b/).input],
  () => drain('a1b2'.matchAll(/\w(\d)/g)).map((match) => match[1] + match.index),
  () => ['ab'.search(/b/), 'ab'.search('c')],
  () => [' a\n'.trim(), 'abc'.substr(1), 'abc'.substr(-2, 1)],
  () => [' a '.trimLeft(), ' a '.trimRight()],
  () => [' a '.trimStart(), ' a '.trimEnd()],
  () => ['7'.padStart(2, '0'), '7'.padEnd(2)],
  () => ['ab'.includes('b'), 'ab'.startsWith('a'), 'ab'.endsWith('a'), 'a'.repeat(2)],
  () => 'ab'.at(-1),
  () => ['\ud83d\ude00'.codePointAt(0), String.fromCodePoint(97, 0x1f600).length],
  () => drain('a\ud83d\ude00'[Symbol.iterator]()).length,
  () => String.raw({ raw: ['a', 'b'] }, 1),
  () => 'e\u0301'.normalize().length,
  () => ['a'.bold(), 'a'.link('b')],
];

const PATTERNS = [
  () => [/b/.test('ab'), /c/.test('ab'), /1/.test(1), list(/(a)(b)/.exec('ab')), /c/.exec('ab')],
  () => {
    const [pattern, found] = [/\d/g, []];
    for (let match; found.length < 9 && (match = pattern.exec('a1b2'));) found.push(match.index, pattern.lastIndex);
    return [found, pattern.lastIndex];
  },
  () => after(/a/g, (pattern) => pattern.test('aa')).lastIndex,
  () => /(a)(b)/.test('xaby') && [RegExp.$1, RegExp.$2, RegExp.lastMatch, RegExp.leftContext],
  () => /(a)/.test('a') && !/(b)/.test('a') && RegExp.$1,
  () => [new RegExp('a+', 'gi').source, String(new RegExp('a', 'g')), String(RegExp('a')), String(/a/im)],
  () => [String(new RegExp(/a/g)), new RegExp('^b', 'm').test('a\nb'), new RegExp('').test('')],
  () => String(new RegExp(/a/g, 'i')),
  () => [/a/ instanceof RegExp, new RegExp('a') instanceof RegExp, /a/.constructor === RegExp],
  () => caught(() => new RegExp('(')) instanceof SyntaxError,
  () => /a/gi.flags,
  () => [new RegExp('b', 'y').test('ab'), new RegExp('a', 'y').test('ab'), 'aab'.replace(new RegExp('a', 'gy'), '')],
  () => new RegExp('a.b', 's').test('a\nb'),
  () => new RegExp('(?<year>\\d+)').exec('in 2020').groups.year,
  () => 'ab'.replace(new RegExp('(?<first>a)'), '$<first>$<first>'),
  () => new RegExp('^.$', 'u').test('\ud83d\ude00'),
  () => new RegExp(RegExp.escape('a.b')).test('a-b'),
];

const NUMBERS = [
  () => [Number('12'), Number(' 1.5 '), Number(''), Number('a'), Number('0x1f'), Number(null), Number(), Number('-1')],
  () => [Number(new Date(7)), Number([5]), Number(true), ['1', '2'].map(Number)],
  () => [new Number(1) + 1, typeof new Number(1), new Number(1) instanceof Number, (1).constructor === Number],
  () => [Number.MAX_VALUE > 1e308, Number.NaN, Number.POSITIVE_INFINITY, (1.25).toFixed(1).length],
  () => [parseInt('12px', 10), parseInt('ff', 16), parseInt('0x1f'), parseFloat(' 1.5e1x'), parseFloat('a')],
  () => [Number.parseInt('7'), Number.parseFloat('.5')],
  () => [Number.isInteger(1), Number.isNaN('a'), Number.isFinite(1), Number.isSafeInteger(Number.MAX_SAFE_INTEGER)],
  () => [Math.trunc(-1.5), Math.sign(-2), Math.imul(3, 4), Math.clz32(1), Math.fround(0.5), Math.hypot(3, 4)],
  () => [Math.log2(8), Math.log10(100), Math.cbrt(8), Math.log1p(1), Math.expm1(1)].map((n) => n.toFixed(6)),
  () => 'sinh cosh tanh asinh atanh'.split(' ').map((name) => Math[name](0.5).toFixed(6)),
  () => Math.acosh(2).toFixed(6),
  () => [new Date(0).toJSON(), +new Date(5), new Date(5) - 1, typeof (new Date(5) + 1), new Date(NaN).toJSON()],
];

const JSON_TEXTS = [
  () => JSON.stringify({ a: [1, null, 'é"'], b: undefined, c: new Date(0), d: twice }),
  () => [JSON.stringify(undefined), JSON.stringify('a'), JSON.stringify(NaN), JSON.stringify(new Point(1))],
  () => JSON.stringify({ a: [1] }, null, 2),
  () => JSON.stringify({ a: 1, b: 2 }, (key, value) => (key === 'a' ? undefined : value)),
  () => JSON.stringify({ id: 1, 7: 2, other: 3 }, ['id', '7']),
  () => caught(() => JSON.stringify(after({}, (object) => (object.self = object)))) instanceof TypeError,
  () => JSON.parse('{"a":[1,{"b":null}],"c":"\\u00e9"}'),
  () => JSON.parse('{"a":1,"b":[2]}', (_, value) => (typeof value === 'number' ? value + 1 : value)),
  () => caught(() => JSON.parse('{')) instanceof SyntaxError,
  () => JSON.stringify([JSON.rawJSON('1.0')]),
];

const ERRORS = [
  () => [new Error('m').message, String(new TypeError('m')), Error('m').message, new RangeError().name],
  () => [new TypeError() instanceof Error, new TypeError() instanceof TypeError, new Error() instanceof TypeError],
  () => [caught(() => null.a) instanceof TypeError, caught(() => null.a).constructor === TypeError],
  () => [caught(() => new Array(-1)) instanceof RangeError, caught(() => decodeURI('%')) instanceof URIError],
  () => typeof new Error('m').stack,
  () => JSON.stringify(new Error('m')),
  () => {
    function Failure(message) {
      Error.call(this, message);
      this.message = message;
    }
    Failure.prototype = Object.create(Error.prototype);
    return [new Failure('m') instanceof Error, String(new Failure('m'))];
  },
  () => Object.getPrototypeOf(TypeError) === Error,
  () => Object.prototype.isPrototypeOf.call(Error, WebAssembly.CompileError),
  () => typeof after({}, (holder) => Error.captureStackTrace(holder)).stack,
  () => new Error('m', { cause: 1 }).cause,
  () => new AggregateError([1], 'm').errors,
  () => [Error.isError(new Error()), Error.isError({})],
];

const SYMBOLS = [
  () => [typeof Symbol(), String(Symbol('a'))],
  () => [Symbol('a') === Symbol('a'), Symbol.for('a') === Symbol.for('a'), Symbol.keyFor(Symbol.for('a'))],
  () => Symbol('a').description,
  () => String([1, {} instanceof Symbol][1]),
  () => [Object(Symbol()) instanceof Symbol, Symbol().constructor === Symbol],
  () => {
    const key = Symbol();
    const object = { [key]: 1, a: 2 };
    return [object[key], keysByForIn(object), JSON.stringify(object), Object.getOwnPropertySymbols(object)[0] === key];
  },
  () => [classOf({ [Symbol.toStringTag]: 'Own' }), Symbol.toStringTag in {}, Symbol.iterator in {}],
  () => JSON.stringify({ [Symbol.toStringTag]: 'Own', a: 1 }),
  () => [Symbol.iterator in [], typeof {}[Symbol.iterator]],
  () => [Reflect.ownKeys({ a: 1 }), Reflect.has({ a: 1 }, 'a'), Reflect.get({ a: 1 }, 'a')],
  () => after({ a: 1 }, (object) => [Reflect.set(object, 'b', 2), Reflect.deleteProperty(object, 'a')]),
  () => after({}, (object) => Reflect.defineProperty(object, 'a', { value: 1, enumerable: true })),
  () => [Reflect.apply(add, null, [1, 2]), Reflect.construct(Point, [1]).x, +Reflect.construct(Date, [1])],
  () => {
    function Failure() {}
    Failure.prototype = Object.create(Error.prototype);
    return Reflect.construct(Error, ['m'], Failure) instanceof Failure;
  },
  () => Object.keys(new Proxy({ a: 1 }, {})),
];

const COLLECTIONS = [
  () => [after(new Map(), (map) => map.set(1, 2)).get(1), after(new Set(), (set) => set.add(1)).has(1)],
  () => [new Map([[1, 2]]).size, new Set([1, 1, 2]).size, new Set(new Set([1])).size, new Map(null).size],
  () => new Set('aba').size,
  () => drain(new Map().set('a', 1).set(NaN, 2).entries()),
  () => drain(new Set().add(1).add('1').values()),
  () => after([], (seen) => new Map([[1, 2]]).forEach((value, key) => seen.push(key, value))),
  () => [after(new Set([1, 2]), (set) => set.delete(1)).size, after(new Set([1]), (set) => set.clear()).size],
  () => [new Map() instanceof Map, String([1, {} instanceof Map][1]), new Set().constructor === Set],
  () => after(new WeakMap(), (map) => map.set(Point, 1)).get(Point),
  () => [new WeakSet([Point]).has(Point), new WeakMap().has({})],
  () => after({ a: 1 }, (key) => new WeakMap().set(key, 1)),
  () => drain(new Set([1]).union(new Set([2])).values()),
  () => [new Set([1, 2]).difference(new Set([1])).size, new Set([1]).isSubsetOf(new Set([1, 2]))],
  () => drain(Map.groupBy([1, 2], isOdd).keys()),
  () => [1, 2, 3].values().filter(isOdd).map(twice).take(1).toArray(),
  () => Iterator.from([1, 2]).reduce(add),
];

const BINARY = [
  () => new Uint8Array([1, 2])[1],
  () => [list(new Uint8Array(2)), list(new Int8Array([200])), list(new Float64Array(new Float32Array([0.5])))],
  () => list(new Uint8ClampedArray([300])),
  () => list(new Uint8Array(new Uint8Array([1, 2, 3]).buffer, 1)),
  () => [new Uint16Array(new ArrayBuffer(8), 2, 2).byteLength, new Uint16Array(new ArrayBuffer(8)).length],
  () => list(new Uint8Array(new Set([1]))),
  () => [new Uint8Array(1) instanceof Uint8Array, new Uint8Array(1).buffer instanceof ArrayBuffer],
  () => [new Uint8Array(1).constructor === Uint8Array, Uint32Array.BYTES_PER_ELEMENT],
  () => list(after(new Uint8Array(3), (bytes) => bytes.set([1, 2], 1))),
  () => list(after(new Uint8Array(2), (bytes) => bytes.set(new Uint8Array([1])))),
  () => list(after(new Uint8Array(2), (bytes) => (bytes.subarray(1)[0] = 7))),
  () => [list(new Uint8Array([1, 2]).slice(1)), list(new Uint8Array(2).fill(3))],
  () => [list(new Uint8Array([1, 2]).map(twice)), list(new Uint8Array([1, 2]).filter(isOdd))],
  () => [new Uint8Array([1, 2]).reduce(add), new Uint8Array([1, 2]).join(), new Uint8Array([1, 2]).indexOf(2)],
  () => [list(new Uint8Array([10, 9]).sort()), list(new Uint8Array([1, 2]).reverse())],
  () => [new Uint8Array([1]).includes(1), String(new Uint8Array([1, 2]))],
  () => [new Uint8Array([1, 2]).at(-1), new Uint8Array([1, 2]).findLast(isOdd)],
  () => [list(Uint8Array.from([1], twice)), list(Uint8Array.of(1))],
  () => [drain(new Uint8Array([5]).entries()), drain(new Uint8Array([5])[Symbol.iterator]())],
  () => String.fromCharCode.apply(null, new Uint8Array([97])),
  () => list(new Uint8Array(new Uint8Array([1, 2, 3]).buffer.slice(1))),
  () => [ArrayBuffer.isView(new Uint8Array(1)), ArrayBuffer.isView([]), new ArrayBuffer(2).byteLength],
  () => after(new DataView(new ArrayBuffer(4), 1), (view) => view.setUint16(0, 258)).getUint8(1),
  () => new Uint8Array([255]).toHex() + new Uint8Array([97]).toBase64(),
];

const PROMISES = [
  () => new Promise((resolve) => resolve(1)).then(twice).then(twice),
  () => Promise.reject(1).catch(twice),
  () => Promise.resolve({ then: (resolve) => resolve(1) }).then(twice),
  () => Promise.resolve(1).finally(() => 2),
  () => Promise.all([1, Promise.resolve(2)]),
  () => Promise.all([Promise.reject(1)]).catch(twice),
  () => Promise.race([new Promise(twice.bind(null, 1)), Promise.resolve(2)]),
  () => Promise.allSettled([1, Promise.reject(2)]),
  () => Promise.any([Promise.reject(1)]).catch((error) => error.errors),
  () => Promise.try(twice, 1),
  () => after(Promise.withResolvers(), ({ resolve }) => resolve(1)).promise,
  () => Promise.resolve() instanceof Promise,
  () => Array.fromAsync([Promise.resolve(1)]),
  () => new Promise((resolve) => queueMicrotask(resolve)),
];

const WEB = [
  () => [btoa('ab'), atob('YWI=')],
  () => caught(() => atob('!')) instanceof DOMException,
  () => [new DOMException('m', 'AbortError')].map(({ name, message, code }) => [name, message, code]),
  () => structuredClone({ a: [1], b: new Date(7), c: /a/g }),
  () => structuredClone(new Map([[1, { a: 2 }]])).get(1),
  () => [new URL('https://a.test:8443/p?q=1#h')].map((url) => [url.origin, url.pathname, url.search, url.hash]),
  () => [String(new URL('../c', 'https://a.test/a/b/')), new URL('/p', new URL('https://a.test')).href],
  () => [new URL('https://a.test') instanceof URL, caught(() => new URL('a')) instanceof TypeError],
  () => JSON.stringify(new URL('https://a.test')),
  () => after(new URL('https://a.test/'), (url) => (url.pathname = 'a b')).href,
  () => after(new URL('https://a.test/?a=1'), (url) => url.searchParams.append('b', 'c d')).href,
  () => after(new URL('https://a.test/?a=1'), (url) => (url.search = 'b=2')).searchParams.get('b'),
  () => after(new URL('https://a.test/?a=%20'), (url) => url.searchParams.get('a')).search,
  () => new URL('https://bücher.test/').host,
  () => new URL('https://ΣΟΦΌΣ.ﬁ.test/').host,
  () => [new URL('tvapp://player/item/7').host, new URL('mailto:a@b.test').pathname],
  () => [new URLSearchParams('a=1&a=2').getAll('a'), String(new URLSearchParams({ a: 'b c' }))],
  () => drain(new URLSearchParams('?a=%C3%A9+b').entries()),
  () => String(after(new URLSearchParams('a=1&b=2'), (params) => params.delete('a'))),
  () => [new URLSearchParams('a=1').has('a'), URL.canParse('a:')],
];

export const USES = [].concat(
  OBJECTS,
  ARRAYS,
  STRINGS,
  PATTERNS,
  NUMBERS,
  JSON_TEXTS,
  ERRORS,
  SYMBOLS,
  COLLECTIONS,
  BINARY,
  PROMISES,
  WEB
);
