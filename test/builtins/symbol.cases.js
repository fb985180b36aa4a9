import { drain, fails, feature, keyed, ok, only, same } from '../conformance/harness';

feature('symbol/constructor symbol/description object/get-own-property-symbols', {
  'makes distinct keys that stay out of sight'() {
    const [first, second] = [Symbol('k'), Symbol('k')];
    const object = keyed(first, 1, keyed(second, 2, { value: first }));
    const names = [];
    for (const name in object) names.push(name);
    same(
      [
        object[first],
        object[second],
        names,
        Object.keys(object),
        Object.getOwnPropertyNames(object),
        JSON.stringify(object),
      ],
      [1, 2, ['value'], ['value'], ['value'], '{}']
    );
    ok(Object.getOwnPropertySymbols(object).length === 2 && Object.getOwnPropertySymbols(object).includes(first));
  },
  'remembers whether a key is enumerable'() {
    const [shown, hidden] = [Symbol(), Symbol()];
    const object = Object.defineProperty(Object.defineProperty({}, hidden, { value: 1 }), shown, {
      value: 2,
      enumerable: true,
    });
    same(
      [
        object.propertyIsEnumerable(shown),
        object.propertyIsEnumerable(hidden),
        JSON.stringify(object),
        Object.assign({}, object)[hidden],
      ],
      [true, false, '{}', undefined]
    );
  },
  'keeps a registry'() {
    ok(Symbol.for('__proto__') === Symbol.for('__proto__'));
    same(
      [Symbol.keyFor(Symbol.for('a')), Symbol.keyFor(Symbol('a')), Symbol.keyFor(Symbol.iterator)],
      ['a', undefined, undefined]
    );
    fails(TypeError, () => Symbol.keyFor('a'));
    fails(TypeError, () => new Symbol());
  },
  'has a description'() {
    same(
      [Symbol('a)').description, Symbol().description, Symbol.prototype.toString.call(Symbol('a'))],
      ['a)', undefined, 'Symbol(a)']
    );
  },
  'tells an empty description from none'() {
    same(Symbol('').description, '');
  },
});

feature(
  'symbol/iterator symbol/async-iterator symbol/has-instance symbol/is-concat-spreadable symbol/match symbol/match-all symbol/replace symbol/search symbol/species symbol/split symbol/to-primitive symbol/to-string-tag symbol/unscopables',
  {
    'are there, and fixed'() {
      'iterator asyncIterator hasInstance isConcatSpreadable match matchAll replace search species split toPrimitive toStringTag unscopables'
        .split(' ')
        .forEach((name) => {
          same(
            [Symbol[name].description, Object.getOwnPropertyDescriptor(Symbol, name).writable],
            [`Symbol.${name}`, false]
          );
        });
    },
    'do not make every object look iterable'() {
      keyed(Symbol.iterator, 1);
      ok(!(Symbol.iterator in {}));
    },
    'iterators share a prototype'() {
      const shared = (list) => Object.getPrototypeOf(Object.getPrototypeOf(list[Symbol.iterator]()));
      ok(['', new Map(), new Set()].every((list) => shared(list) === shared([])));
    },
  }
);

feature('function/has-instance function/name date/to-primitive', {
  'Function has hasInstance and name'() {
    const hasInstance = Function.prototype[Symbol.hasInstance];
    same([hasInstance.call(Array, []), hasInstance.call(Array, {}), function named() {}.name], [true, false, 'named']);
  },
  'Date converts by hint'() {
    const date = new Date(7);
    same([date[Symbol.toPrimitive]('number'), date[Symbol.toPrimitive]('default')], [7, date.toString()]);
    fails(TypeError, () => date[Symbol.toPrimitive]('other'));
  },
});

feature('dom-collections/iterator', {
  'NodeList and its kin are iterable'() {
    only(typeof document === 'object');
    const { body } = document;
    ok(
      drain(document.querySelectorAll('body')[Symbol.iterator]())[0] === body &&
        drain(document.getElementsByTagName('body')[Symbol.iterator]())[0] === body
    );
    body.className = 'a b';
    same(drain(body.classList.entries()), [
      [0, 'a'],
      [1, 'b'],
    ]);
    document.querySelectorAll('body').forEach((node) => ok(node === body));
  },
});
