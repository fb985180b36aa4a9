import { can, fails, feature, iterable, keyed, ok, only, raise, same } from '../conformance/harness';

feature('object/assign', {
  'copies own enumerable properties, symbols too'() {
    const symbol = Symbol('s');
    const result = Object.assign({ a: 1 }, null, 'x', Object.create({ inherited: 1 }), keyed(symbol, 2, { a: 3 }));
    same([result, result[symbol]], [{ 0: 'x', a: 3 }, 2]);
  },
  'throws on a missing target'() {
    fails(TypeError, () => Object.assign(null));
  },
  'keeps the order of many keys'() {
    const names = 'abcdefghijklmnopqrst'.split('');
    const source = names.reduce((object, name) => keyed(name, 0, object), {});
    same([Object.keys(Object.assign({}, source)), Reflect.ownKeys(source)], [names, names]);
  },
  'throws on a read-only target'() {
    fails(TypeError, () => Object.assign(Object.freeze({ a: 1 }), { a: 2 }));
  },
});

feature('object/is object/has-own', {
  'tell zeros apart, and own from inherited'() {
    same([Object.is(0, -0), Object.is(NaN, NaN), Object.is()], [false, true, true]);
    same([Object.hasOwn('a', 0), Object.hasOwn({}, 'toString')], [true, false]);
    fails(TypeError, () => Object.hasOwn(null, { toString: raise }));
  },
});

feature('object/set-prototype-of', {
  'changes a prototype, unless that is forbidden'() {
    only(can.changePrototypes);
    const object = {};
    same([Object.setPrototypeOf(object, { a: 1 }).a, Object.setPrototypeOf(1, null)], [1, 1]);
    fails(TypeError, () => Object.setPrototypeOf({}, 1));
    fails(TypeError, () => Object.setPrototypeOf(Object.preventExtensions({}), object));
  },
  'refuses a cycle with a TypeError'() {
    only(can.changePrototypes);
    const object = {};
    fails(TypeError, () => Object.setPrototypeOf(object, Object.create(object)));
  },
});

feature('object/entries object/values', {
  'list own enumerable names alone'() {
    same(Object.entries(keyed(Symbol(), 1, { a: 2 })), [['a', 2]]);
    same(Object.entries('ab'), [
      ['0', 'a'],
      ['1', 'b'],
    ]);
    fails(TypeError, () => Object.values(null));
  },
  'skip what a getter deletes'() {
    same(
      Object.values({
        get a() {
          return delete this.b;
        },
        b: 1,
      }),
      [true]
    );
  },
});

feature('object/from-entries object/group-by', {
  'take any iterable, and close it on a bad entry'() {
    same(Object.fromEntries(iterable(['a', 1], { 0: 'b', 1: 2 })), { a: 1, b: 2 });
    const source = iterable('ab');
    fails(TypeError, () => Object.fromEntries(source));
    same(source.closings, 1);
    fails(TypeError, () => Object.fromEntries({ length: 0 }));
  },
  'take __proto__ for an ordinary key'() {
    const object = Object.fromEntries([['__proto__', 1]]);
    same([Object.keys(object), Object.getPrototypeOf(object) === Object.prototype], [['__proto__'], true]);
    only(can.ownProtoKey);
    same(Object.groupBy([1, 2], () => '__proto__').__proto__, [1, 2]);
  },
  'groups into an object with no prototype'() {
    const groups = Object.groupBy('abc', (_, index) => (index % 2 ? 'toString' : 'x'));
    same([groups, Object.getPrototypeOf(groups)], [{ x: ['a', 'c'], toString: ['b'] }, null]);
  },
});

feature('object/get-own-property-descriptors', {
  'describes hidden and symbol keys too'() {
    const symbol = Symbol();
    const descriptors = Object.getOwnPropertyDescriptors(Object.defineProperty(keyed(symbol, 1), 'a', { value: 2 }));
    same(descriptors, { a: { value: 2, writable: false, enumerable: false, configurable: false } });
    same(descriptors[symbol], { value: 1, writable: true, enumerable: true, configurable: true });
    same(Object.create(null, descriptors)[symbol], 1);
  },
});

feature('object/keys object/get-own-property-names object/get-own-property-descriptor object/get-prototype-of', {
  'convert primitives'() {
    same([Object.keys('ab'), Object.keys(1), Object.getOwnPropertyNames(true)], [['0', '1'], [], []]);
    ok(Object.getOwnPropertyDescriptor(1, 'a') === undefined && Object.getPrototypeOf(1) === Number.prototype);
    fails(TypeError, () => Object.keys(null));
  },
});

feature('object/freeze object/seal object/prevent-extensions object/is-frozen object/is-sealed object/is-extensible', {
  'let primitives through, and still lock objects'() {
    same([Object.freeze(1), Object.seal('a'), Object.preventExtensions(null)], [1, 'a', null]);
    same([Object.isFrozen(1), Object.isSealed(), Object.isExtensible('a')], [true, true, false]);
    same(
      [
        Object.isFrozen(Object.freeze({ a: 1 })),
        Object.isFrozen(Object.seal({ a: 1 })),
        Object.isFrozen(Object.preventExtensions({})),
      ],
      [true, false, true]
    );
  },
});

feature('object/define-getter object/define-setter object/lookup-getter object/lookup-setter', {
  'define and find accessors'() {
    const parent = {};
    const getter = () => 7;
    parent.__defineGetter__('a', getter);
    parent.__defineSetter__('a', raise);
    const child = Object.create(parent);
    ok(child.a === 7 && child.__lookupGetter__('a') === getter && child.__lookupSetter__('a') === raise);
    fails(TypeError, () => parent.__defineGetter__('b', 1));
    fails(TypeError, () => Object.freeze({}).__defineSetter__('b', raise));
  },
});

feature('object/to-string math/to-string-tag json/to-string-tag reflect/to-string-tag', {
  'show Symbol.toStringTag'() {
    const values = [
      keyed(Symbol.toStringTag, 'A'),
      keyed(Symbol.toStringTag, 1),
      null,
      [],
      Math,
      JSON,
      Reflect,
      new Map(),
      Symbol(),
    ];
    same(
      values.map((value) => Object.prototype.toString.call(value).slice(8, -1)).join(' '),
      'A Object Null Array Math JSON Reflect Map Symbol'
    );
  },
  'show the tag of a promise'() {
    same(Object.prototype.toString.call(Promise.resolve()), '[object Promise]');
  },
});

feature('json/stringify', {
  'escapes lone surrogates, and no pair'() {
    same(JSON.stringify({ '\udc00': '\ud83d\ude00\ud800' }), '{"\\udc00":"\ud83d\ude00\\ud800"}');
  },
  'passes all its arguments on'() {
    same(
      [JSON.stringify(undefined, () => 'u'), JSON.stringify([1], null, 1), JSON.stringify(undefined)],
      ['"u"', '[\n 1\n]', undefined]
    );
  },
});

feature('global-this/value', {
  'is the global object'() {
    ok(globalThis.Math === Math && globalThis.globalThis === globalThis);
  },
});

feature('error/cause aggregate-error/constructor', {
  'keep a cause, out of sight'() {
    [Error, TypeError, RangeError].forEach((Type) => {
      const error = new Type('m', { cause: undefined });
      same(
        [
          error.message,
          'cause' in error,
          Object.keys(error).indexOf('cause'),
          Type('m', { cause: 1 }).cause,
          'cause' in new Type('m', {}),
        ],
        ['m', true, -1, 1, false]
      );
      ok(error instanceof Type && error instanceof Error && error.constructor === Type);
    });
    same(TypeError.name, 'TypeError');
  },
  'leave instanceof true for errors of the engine'() {
    fails(TypeError, () => null.a);
    fails(SyntaxError, () => JSON.parse('{'));
  },
  'gather errors'() {
    const error = new AggregateError(iterable(1, 2), 'm', { cause: 3 });
    same(
      [error.errors, error.name, error.message, error.cause, error instanceof AggregateError, error instanceof Error],
      [[1, 2], 'AggregateError', 'm', 3, true, true]
    );
    fails(TypeError, () => new AggregateError());
  },
});

feature('json/parse', {
  'lets no key set a prototype'() {
    const texts = ['{"__proto__":{"a":1}}', '{"\\u005f_proto__":{"a":1}}', '{"__pr\\u006fto__":{"a":1}}'];
    same(
      texts.map((text) => JSON.parse(text).a),
      [undefined, undefined, undefined]
    );
    ok(JSON.parse('[{"__proto__":null}]')[0] instanceof Object);
  },
  'revives, and refuses bad text'() {
    same(
      JSON.parse('{"a":[1],"b":"__proto__"}', (_, value) => (value === 1 ? 2 : value)),
      { a: [2], b: '__proto__' }
    );
    fails(SyntaxError, () => JSON.parse('{'));
  },
});

feature('date/to-json', {
  'gives null for an invalid date'() {
    same(JSON.stringify([new Date(NaN), new Date(0)]), '[null,"1970-01-01T00:00:00.000Z"]');
  },
});

feature('json/stringify', {
  "takes a symbol's box for an object"() {
    only(typeof Object(Symbol.iterator) !== typeof Symbol.iterator);
    same([JSON.stringify(Object(Symbol())), JSON.stringify([Object(Symbol()), Symbol()])], ['{}', '[{},null]']);
  },
});

feature('object/entries object/keys object/get-own-property-symbols', {
  'list the elements of arrays and strings'() {
    same([Object.entries(['a']), Object.keys(['a']), Object.entries('ab').length], [[['0', 'a']], ['0'], 2]);
    same(Object.getOwnPropertySymbols('a'), []);
  },
  'keep the order of names after a symbol key'() {
    const symbol = Symbol('k');
    const object = Object.defineProperty(keyed(symbol, 1, { open: 1 }), 'shut', { value: 1 });
    const keys = Reflect.ownKeys(object);
    same(
      [keys.slice(0, 2), keys[2] === symbol, Object.getOwnPropertyNames(object)],
      [['open', 'shut'], true, ['open', 'shut']]
    );
  },
});

feature('date/parse', {
  'reads a time with no offset as local, and a date alone as UTC'() {
    const local = +new Date(2024, 2, 5, 20, 30);
    same([+new Date('2024-03-05T20:30'), Date.parse('2024-03-05T20:30:00.000')], [local, local]);
    same([Date.parse('2024-03-05'), Date.parse('2024-03-05T20:30:00Z')], [1709596800000, 1709670600000]);
    same(Date.parse('2024-03-05T20:30:00+01:00'), 1709667000000);
  },
  'leaves the rest of Date as it is'() {
    const date = new Date(2024, 2);
    same([date.getDate(), +new Date(date), +new Date(2024, 2, undefined), Date.length], [1, +date, NaN, 7]);
    ok(
      date.constructor === Date &&
        date instanceof Date &&
        typeof Date() === 'string' &&
        typeof date.constructor() === 'string'
    );
  },
});
