import { can, fails, feature, keyed, ok, only, same } from '../conformance/harness';

function Point(x) {
  this.x = x;
}
function Other() {}

feature('reflect/apply reflect/construct', {
  'take array-like arguments'() {
    same(
      [
        Reflect.apply(Math.max, null, { length: 2, 0: 1, 1: 2 }),
        Reflect.construct(Point, [1]).x,
        Reflect.construct(Date, [7]).getTime(),
      ],
      [2, 1, 7]
    );
    fails(TypeError, () => Reflect.apply(Math.max));
    fails(TypeError, () => Reflect.construct(Point, [], 1));
  },
  'construct with a new target'() {
    const point = Reflect.construct(Point, [1], Other);
    ok(point instanceof Other && point.x === 1);
    only(can.changePrototypes);
    const list = Reflect.construct(Array, [1, 2], Other);
    ok(Array.isArray(list) && list instanceof Other);
  },
});

feature('reflect/get reflect/set reflect/has', {
  'use the receiver'() {
    const target = {
      get a() {
        return this.b;
      },
      set a(value) {
        this.b = value;
      },
      c: 0,
    };
    const receiver = {};
    same(
      [
        Reflect.set(target, 'a', 1, receiver),
        Reflect.set(target, 'c', 2, receiver),
        Reflect.get(target, 'a', receiver),
        receiver,
        target.c,
      ],
      [true, true, 1, { b: 1, c: 2 }, 0]
    );
    same([Reflect.set(Object.freeze({}), 'a', 1), Reflect.set({}, 'a', 1, 7)], [false, false]);
  },
  'know symbols'() {
    const symbol = Symbol();
    const object = {};
    same(
      [
        Reflect.set(object, symbol, 1),
        Reflect.get(object, symbol),
        Reflect.has(object, symbol),
        Reflect.has({}, symbol),
      ],
      [true, 1, true, false]
    );
    fails(TypeError, () => Reflect.has(symbol, 'a'));
  },
});

feature('reflect/define-property reflect/delete-property reflect/get-own-property-descriptor reflect/own-keys', {
  'report refusals, and throw on bad input'() {
    const object = {};
    same(
      [
        Reflect.defineProperty(object, 'a', { value: 1 }),
        Reflect.defineProperty(object, 'a', { value: 2 }),
        Reflect.deleteProperty(object, 'a'),
        Reflect.deleteProperty(object, 'b'),
      ],
      [true, false, false, true]
    );
    same(Reflect.getOwnPropertyDescriptor(object, 'a').value, 1);
    fails(TypeError, () => Reflect.defineProperty(object, 'b', { get: 1 }));
    fails(TypeError, () => Reflect.getOwnPropertyDescriptor(1, 'a'));
  },
  'list names, then symbols'() {
    const symbol = Symbol();
    const keys = Reflect.ownKeys(keyed('a', 1, keyed(symbol, 1)));
    ok(keys.length === 2 && keys[0] === 'a' && keys[1] === symbol);
  },
});

feature('reflect/get-prototype-of reflect/set-prototype-of reflect/is-extensible reflect/prevent-extensions', {
  'lock an object'() {
    const object = {};
    same(
      [Reflect.setPrototypeOf(object, Other.prototype), Reflect.getPrototypeOf(object) === Other.prototype],
      [can.changePrototypes, can.changePrototypes]
    );
    same(
      [Reflect.preventExtensions(object), Reflect.isExtensible(object), Reflect.setPrototypeOf(object, null)],
      [true, false, false]
    );
    fails(TypeError, () => Reflect.getPrototypeOf(1));
  },
});
