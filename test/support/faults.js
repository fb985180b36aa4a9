// Models of faults that no engine here has. Each is run on an engine that is otherwise sound in that respect.

/** Declares `fake`, which replaces a native with a faulty function that still looks native. */
export const FAKE = `function fake(owner, key, makeFaulty) {
  var native = owner[key];
  var faulty = makeFaulty(native);
  owner[key] = new Proxy(native, {
    apply: function (_, receiver, args) { return faulty.apply(receiver, args); },
    construct: function (_, args) { return faulty.apply(undefined, args); },
  });
}`;

const withEndZero = (owner, key) =>
  `fake(${owner}, '${key}', (native) => function (start, end) { return native.call(this, start, arguments.length > 1 ? end || 0 : end); });`;

/** The model, a program, and what that gives once the fault is repaired. */
export const FAULTS = {
  'JerryScript ignores y, s and the names of groups': [
    `fake(this, 'RegExp', (Native) => (source, flags) =>
       new Native(typeof source === 'string' ? source.split('(?<').map((part, index) => (index ? part.slice(part.indexOf('>') + 1) : part)).join('(') : source, flags && flags.split('').filter((flag) => flag !== 'y' && flag !== 's').join('')));
     // V8's split would call that constructor, where the engine's own does not.
     const [Native, exec] = [RegExp.prototype.constructor, RegExp.prototype.exec];
     fake(RegExp.prototype, Symbol.split, (native) => function (text, limit) {
       const pattern = new Native(this.source, 'y');
       const species = function () { return Object.defineProperty(pattern, 'exec', { value: exec }); };
       return native.call({ flags: '', constructor: { [Symbol.species]: species } }, text, limit); });`,
    () => [
      new RegExp('b', 'y').test('ab'),
      new RegExp('.', 's').test('\n'),
      Object(new RegExp('(?<a>b)').exec('b').groups).a,
      'aba'.replace(/a/g, '-'),
    ],
    [false, true, 'b', '-b-'],
  ],
  'Safari 10 lets an alternative of a sticky pattern stray': [
    `fake(RegExp.prototype, 'exec', (native) => function (text) {
       return native.call(this.sticky && this.source.includes('|') ? new RegExp(this.source) : this, text); });`,
    () => new RegExp('a|bc', 'y').exec('xa'),
    null,
  ],
  'Safari 10.0 pads with "null"': [
    `delete Object.values;
     ['padStart', 'padEnd'].forEach((name) => fake(String.prototype, name, (native) => function (length, filler) {
       return length > 9 ? 'null' : native.call(this, length, filler); }));`,
    () => ['a'.padStart(10, '.'), 'a'.padEnd(10, '.')],
    ['.........a', 'a.........'],
  ],
  'Safari before 14 takes an undefined length or end for 0': [
    `fake(this, 'DataView', (Native) => function (source, offset, length) {
       return arguments.length > 2 ? new Native(source, offset, length || 0) : new Native(...arguments); });
     ${withEndZero('ArrayBuffer.prototype', 'slice')}
     ${withEndZero('Object.getPrototypeOf(Int8Array.prototype)', 'subarray')}`,
    () => {
      const buffer = new ArrayBuffer(8);
      return [
        new DataView(buffer, 1, undefined),
        buffer.slice(1, undefined),
        new Uint8Array(8).subarray(1, undefined),
      ].map((part) => part.byteLength);
    },
    [7, 7, 7],
  ],
  'Safari does not count a DOMException as an error': [
    `Error.isError = (value) => require('util').types.isNativeError(value) && !(value instanceof DOMException);`,
    () => [new DOMException(), new Error(), {}].map(Error.isError),
    [true, true, false],
  ],
  'Safari 12.0 shares the elements of a reversed literal': [
    `fake(Array.prototype, 'reverse', (native) => { const shared = {}; return function () {
       const key = this.join();
       return Object.assign(this, native.call(shared[key] = shared[key] || this.slice())); }; });`,
    () => [0, 1].map(() => [3, 4].reverse()),
    [
      [4, 3],
      [4, 3],
    ],
  ],
  'Chrome 80 miscompiles reduce where it is called directly': [
    `delete this.WeakRef; var natives = [Array.prototype.reduce, Array.prototype.reduceRight];`,
    () =>
      ['reduce', 'reduceRight'].map(
        (name) => globalThis.natives.indexOf(Array.prototype[name]) < 0 && [1, 2][name]((a, b) => a - b)
      ),
    [-1, 1],
  ],
  'IE 11 loses frozen keys of a WeakMap': [
    `fake(WeakMap.prototype, 'set', (native) => function (key, value) { if (!Object.isFrozen(key)) native.call(this, key, value); });`,
    () => {
      const [map, early, late] = [new WeakMap(), Object.freeze({}), {}];
      map.set(early, 1);
      map.set(late, 2);
      Object.freeze(late);
      return [map.get(early), map.get(late), new WeakMap().has(early), map.delete(early), map.has(early)];
    },
    [1, 2, false, true, false],
  ],
  'Edge 18 thaws an array that becomes a weak key': [
    `const frozen = new WeakSet();
     fake(Object, 'freeze', () => (value) => (Object(value) === value && frozen.add(value), value));
     fake(Object, 'isFrozen', () => (value) => frozen.has(value));
     fake(WeakMap.prototype, 'set', (native) => function (key, value) {
       if (Array.isArray(key)) frozen.delete(key);
       return native.call(this, key, value); });`,
    () => {
      const key = Object.freeze([]);
      return [new WeakMap().set(key, 1).get(key), Object.isFrozen(key)];
    },
    [1, true],
  ],
};
