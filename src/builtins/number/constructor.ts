import { ASSUME_ES2015, ASSUME_SYMBOLS } from '../../host/assumptions';
import { globalObject } from '../../host/global';
import { classOf, isNativeFunction } from '../../host/natives';
import { adoptPrototype } from '../../host/prototypes';
import { hasNativeSymbols } from '../../host/symbols';
import { constructorFeature, constructorPonyfill } from '../../install/feature';
import { installWrapper, wrapConstructor } from '../../install/wrap';
import { applyToPrimitive, OrdinaryToPrimitive } from '../../operations/conversion';
import { IsObject } from '../../operations/testing';
import { trimLeading, trimTrailing } from '../../operations/whitespace';
import type { NumberClass } from '../../types/classes';
import type { About, Unchecked } from '../../types/internal';

export const about: About = {
  edition: 2015,
  names: ['Number()'],
  coreJs: ['es.number.constructor'],
  changes: ['Number', 'Number.prototype.constructor'],
  trial: 'numbers',
};

const NativeNumber = Number;

/** Adds binary and octal to the literals that ES5 reads. */
function StringToNumber(string: string): number {
  const text = trimLeading(trimTrailing(string));
  // Older engines treat more characters as white space.
  if (text.charCodeAt(0) > 127 || text.charCodeAt(text.length - 1) > 127) return NaN;
  if (ASSUME_ES2015) return +text;
  // Duktape allows a sign before a prefix.
  if (
    '+-'.indexOf(text.charAt(0)) >= 0 &&
    text.charAt(1) === '0' &&
    text.length > 2 &&
    'bBoOxX'.indexOf(text.charAt(2)) >= 0
  )
    return NaN;
  const prefix = text.slice(0, 2).toLowerCase();
  const radix = prefix === '0b' ? 2 : prefix === '0o' ? 8 : 0;
  if (!radix) return NativeNumber(text);
  for (let index = 2; index < text.length; index++) {
    const digit = text.charCodeAt(index) - 48;
    if (digit < 0 || digit >= radix) return NaN;
  }
  return parseInt(text.slice(2), radix);
}

/**
 * Whether all engines convert `value` the same way: it is a number, or a string that starts with 1 to 9 and ends in
 * ASCII.
 */
function isPlainlyDecimal(value: unknown): boolean {
  if (typeof value !== 'string') return typeof value === 'number';
  const first = value.charCodeAt(0);
  return first > 48 && first < 58 && value.charCodeAt(value.length - 1) < 128;
}

function createConstructor(): unknown {
  /** https://tc39.es/ecma262/#sec-number-constructor-number-value */
  function Number(this: unknown, value: Unchecked): unknown {
    if (this === undefined && isPlainlyDecimal(value)) return +value;
    let primitive = ASSUME_ES2015 ? value : applyToPrimitive(value, 'number');
    // Host objects have their own conversion rules.
    if (!ASSUME_ES2015 && IsObject(primitive) && ['Object', 'String', 'Array'].indexOf(classOf(primitive)) >= 0)
      primitive = OrdinaryToPrimitive(primitive, 'number');
    const number =
      typeof primitive === 'string' ? StringToNumber(primitive) : arguments.length ? NativeNumber(primitive) : 0;
    // In `n.constructor(x)` the receiver is a number. With `new`, it is a fresh object.
    return this instanceof Number && classOf(this) !== 'Number'
      ? adoptPrototype(new NativeNumber(number), this as object)
      : number;
  }
  return wrapConstructor(Number, NativeNumber, 'Number');
}

export const feature = constructorFeature(
  () => globalObject,
  'Number',
  createConstructor,
  (native) =>
    native(' 0b1') === 1 &&
    native('0o7') === 7 &&
    !native('+0x1') &&
    !native('\u180e1') &&
    (ASSUME_SYMBOLS || hasNativeSymbols || !isNativeFunction(native))
);

export const install = installWrapper;

/**
 * `Number`, which reads binary and octal strings too.
 * @example Number('0b101'); // 5
 */
const NumberPonyfill: NumberClass = constructorPonyfill(feature);

export { NumberPonyfill as Number };
