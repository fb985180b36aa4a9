// Faults that test262 has found, in esfill or in an engine under it.
import { expect, it } from 'vitest';
import { AUTO, evaluate, onEngines } from '../support/engines';

function faults() {
  const throwsTypeError = (action) => {
    try {
      action();
    } catch (error) {
      return error instanceof TypeError;
    }
    return false;
  };
  const checks = {
    'a string argument is converted by toString': () =>
      'a'.padEnd(2, { toString: () => 'b', valueOf: () => 'c' }) === 'ab',
    'Symbol.toPrimitive gets its hint, and must give a primitive': () =>
      'a'.padEnd({ [Symbol.toPrimitive]: (hint) => hint.length }, { [Symbol.toPrimitive]: (hint) => hint }) ===
        'astrin' && throwsTypeError(() => 'a'.padEnd({ [Symbol.toPrimitive]: () => ({ valueOf: () => 2 }) })),
    'substr checks its receiver, and converts the start of an empty range': () =>
      throwsTypeError(() => ''.substr.call(null)) && throwsTypeError(() => ''.substr(Object.create(null), 0)),
    'a missing argument is not inherited': () => {
      Object.prototype[1] = 'b';
      const padded = 'a'.padEnd(2);
      delete Object.prototype[1];
      return padded === 'a ';
    },
    'a method refuses new': () => ['bold', 'split', 'padEnd'].every((name) => throwsTypeError(() => new ''[name]())),
    'a symbol is no entry': () => throwsTypeError(() => new Map([Symbol()])),
    'a frozen object takes no symbol': () => throwsTypeError(() => Object.assign(Object.freeze({}), { [Symbol()]: 1 })),
    'sort keeps clear of inherited setters': () => {
      const list = [3, 2, 1];
      Object.defineProperty(Array.prototype, 1, { configurable: true, set: () => {} });
      list.sort();
      delete Array.prototype[1];
      return list.join() === '1,2,3';
    },
    'concat asks once whether to spread': () => {
      let count = 0;
      [].concat(Object.defineProperty([], Symbol.isConcatSpreadable, { get: () => ++count }));
      return count === 1;
    },
    'an array may have a tag': () =>
      Object.prototype.toString.call(Object.assign([], { [Symbol.toStringTag]: 'a' })) === '[object a]',
    'a symbol is a source without properties': () => Object.keys(Object.assign({}, Symbol())).length === 0,
    'a null Symbol.match is no method': () => 'a'.match({ [Symbol.match]: null, toString: () => 'a' }).index === 0,
    'a read-only lastIndex throws': () =>
      throwsTypeError(() => 'a'.match(Object.defineProperty(/a/g, 'lastIndex', { writable: false }))),
    'an empty pattern splits, and the end does not': () =>
      'ab'.split(new RegExp()).length === 2 && 'x'.split(/$/).length === 1,
    'a new target may have any prototype': () => {
      function Target() {}
      Target.prototype = null;
      return Reflect.construct(ArrayBuffer, [1], Target).byteLength === 1;
    },
    'subarray reads the species': () =>
      throwsTypeError(() => Object.defineProperty(new Int8Array(1), 'constructor', { value: 1 }).subarray(0)),
    'typed arrays share the array iterator': () =>
      Object.getPrototypeOf(new Int8Array(0).keys()) === Object.getPrototypeOf([].keys()),
    'toLocaleString asks each element': () => {
      Number.prototype.toLocaleString = () => 'x';
      return new Int8Array(2).toLocaleString() === 'x,x';
    },
    'with converts the index first': () => {
      const order = [];
      new Int8Array(2).with({ valueOf: () => order.push('index') }, { valueOf: () => order.push('value') });
      return order.join() === 'index,value';
    },
  };
  return Object.keys(checks).filter((name) => !checks[name]());
}

onEngines(['node-0.10', 'node-4', 'node-6', 'node-8', 'node', 'duktape'], (engine) => {
  it('has none of them', async () => {
    expect(await evaluate(engine, [AUTO], faults)).toEqual([]);
  });
});
