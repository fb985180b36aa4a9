import { getPrototypeOf, isArray } from '../../host/natives';
import { changePrototype } from '../../host/prototypes';
import { defineFeature, ponyfill } from '../../install/feature';
import { ToString } from '../../operations/conversion';
import { defineDataProperty } from '../../operations/objects';
import { IsObject } from '../../operations/testing';
import type { About, Callable } from '../../types/internal';

export const about: About = {
  edition: 2015,
  names: ['JSON.parse'],
  coreJs: [],
  trial: 'json',
  datedBy: {
    module: 'es.symbol',
    reason: 'core-js has no module for it. The fault is from before ES2015, which this module dates.',
  },
};

const nativeParse: Callable = JSON.parse;

/** The name itself, and the prefixes of the escapes that could spell it. */
const SIGNS_OF_PROTO = ['__proto__', '\\u005', '\\u006', '\\u007'];

/** Undoes a prototype change made by a `__proto__` key, and defines an ordinary property instead. */
function restorePrototype(object: object): void {
  const value = getPrototypeOf(object);
  if (isArray(object) || value === Object.prototype) return;
  changePrototype!(object, Object.prototype);
  defineDataProperty(object, '__proto__', value);
}

/** https://tc39.es/ecma262/#sec-json.parse */
function parse(source: unknown, reviver: unknown): unknown {
  const text = ToString(source);
  if (SIGNS_OF_PROTO.every((sign) => text.indexOf(sign) < 0)) return nativeParse(text, reviver);
  return nativeParse(text, function (this: unknown, key: string, value: unknown) {
    if (IsObject(value)) restorePrototype(value);
    return typeof reviver === 'function' ? reviver.call(this, key, value) : value;
  });
}

// V8 3.14 lets a key set the prototype.
export const feature = defineFeature(
  () => JSON,
  'parse',
  parse,
  (native) => getPrototypeOf(native('{"__proto__":[]}')) === Object.prototype
);

/**
 * Reads JSON. A key named `__proto__` sets no prototype.
 * @example jsonParse('{"a":[1]}').a; // [1]
 */
export const jsonParse: JSON['parse'] = ponyfill(feature);
