// The parts that engines are made up from. Each is a script, which may use `fake` of ../support/faults.js, and the
// native `setPrototypeOf` and `slice`.
import { FEATURES } from '../support/engines';

const TYPED = 'Object.getPrototypeOf(Int8Array.prototype)';
const KINDS = "['Int8Array', 'Uint8Array', 'Uint8ClampedArray', 'Uint16Array', 'Float32Array', 'Float64Array']";

/** What ES5.1 has stays. So do Symbol and the getters of flags, without which a script cannot see what the engine does. */
const isLater = ({ edition, names: [name = '('] }) =>
  edition &&
  !name.includes('(') &&
  !/^(Symbol|RegExp|Number$|JSON\.(parse|stringify)|Object\.(keys|freeze|seal|prevent|is[A-Z]|getPrototypeOf|getOwnProperty(Names|Descriptor)$|prototype\.toString))/.test(
    name
  ) &&
  !/\.(shift|unshift|sort|reverse|reduce|reduceRight|trim|toJSON|name)$/.test(name);

const toPath = (name) =>
  name.replace('TypedArray.prototype', TYPED).replace('TypedArray', 'Object.getPrototypeOf(Int8Array)');

export const REMOVALS = [
  ...new Set(FEATURES.filter(isLater).map(({ names }) => `delete ${toPath(names[0])};`)),
  ...'Proxy Reflect WebAssembly Error.captureStackTrace Object.prototype.__proto__ Array[Symbol.species] Promise[Symbol.species] RegExp.prototype.flags RegExp.prototype[Symbol.matchAll] Date.prototype[Symbol.toPrimitive] Map.prototype[Symbol.toStringTag]'
    .split(' ')
    .map((path) => `delete ${path};`),
];

const each = (text, defect) => text.split(' ').map(defect);
const faked = (path, faulty) => {
  const [, owner, key] = /^(.*)[.[](?<!Symbol\.)(Symbol\.\w+|\w+)\]?$/.exec(path) ?? [path, 'this', path];
  return `fake(${owner}, ${key.startsWith('Symbol.') ? key : `'${key}'`}, (native) => function () { 'use strict'; const args = slice.call(arguments); ${faulty} });`;
};

/** By kind of fault, as some real engine has it, the places where a made-up one may. */
export const FAULT_KINDS = {
  'refuses a primitive': each(
    'Object.keys Object.freeze Object.getPrototypeOf Object.getOwnPropertyNames Object.isFrozen Object.entries Array.from',
    (path) => faked(path, 'if (Object(args[0]) !== args[0]) throw new TypeError(); return native.apply(this, args);')
  ),
  'takes undefined for 0': each(
    `RegExp.prototype[Symbol.split] Array.prototype.fill String.prototype.substr String.prototype.endsWith ArrayBuffer.prototype.slice ${TYPED}.slice ${TYPED}.subarray`,
    (path) => faked(path, 'return native.apply(this, args.map((arg) => (arg === undefined ? 0 : arg)));')
  ),
  'ignores a later argument': each(
    'Array.from Array.prototype.includes Array.prototype.flat Reflect.construct Reflect.get Reflect.set String.prototype.padStart',
    (path) => faked(path, 'return native.apply(this, args.slice(0, Math.max(native.length, 1)));')
  ),
  'ignores the protocols': [
    ['match', 'replace', 'search', 'split']
      .map((name) =>
        faked(
          `String.prototype.${name}`,
          `return args[0] instanceof RegExp ? kept.${name}.call(args[0], this, args[1]) : native.call(this, args[0] === undefined ? undefined : String(args[0]), args[1]);`
        )
      )
      .join('')
      .replace(
        /^/,
        "const kept = {}; for (const name of ['match', 'replace', 'search', 'split']) kept[name] = RegExp.prototype[Symbol[name]];"
      ),
  ],
  'ignores the species': each('map filter slice splice concat', (name) =>
    faked(`Array.prototype.${name}`, 'return setPrototypeOf(native.apply(this, args), Array.prototype);')
  ),
  'ignores an iterable': [
    ...each('Map Set WeakMap WeakSet', (name) => faked(name, 'return new native();')),
    `${KINDS}.forEach((name) => fake(this, name, (Native) => (source, ...rest) => new Native(Object(source) === source && !(source instanceof ArrayBuffer) ? Array.prototype.slice.call(source) : source, ...rest)));`,
  ],
  'has a getter that throws on other receivers': [
    `const { get } = Object.getOwnPropertyDescriptor(${TYPED}, Symbol.toStringTag);
     Object.defineProperty(${TYPED}, Symbol.toStringTag, { get() { const name = get.call(this); if (!name) throw new TypeError(); return name; } });`,
  ],
  'has a prototype with no constructor of its own': [`delete ${TYPED}.constructor;`],
  'refuses to be redefined': each(
    'Array.prototype String.prototype RegExp.prototype Object JSON Promise Symbol Math',
    (path) => `Object.seal(${path});`
  ),
  'refuses to change a prototype': [
    faked('Object.setPrototypeOf', 'throw new TypeError();'),
    faked('Object.setPrototypeOf', 'return args[0];'),
  ],
  'sorts unstably': [faked('Array.prototype.sort', 'return native.apply(Array.prototype.reverse.call(this), args);')],
  'prints its natives in its own way': each('builtin [ecmascript]', (word) =>
    faked(
      'Function.prototype.toString',
      `const source = native.call(this); return source.indexOf('[native code]') > 0 ? 'function () { ${word} }' : source;`
    )
  ),
};
