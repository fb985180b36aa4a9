import { typeError } from '../host/errors';
import { createObject, getPrototypeOf, isArray } from '../host/natives';
import { BOXES, isOfKind } from '../operations/kinds';
import { IsObject } from '../operations/testing';
import type { AnyObject, Callable } from '../types/internal';

let isAnyRaw = false;

export function createRaw(rawJSON: string): object {
  const raw = createObject(null);
  raw.rawJSON = rawJSON;
  isAnyRaw = true;
  return Object.freeze(raw);
}

/**
 * Recognizes a raw value by a shape that parsed data cannot have. A hidden property could be listed, and Qt's weak
 * collections crash once a key has been collected.
 */
export function isRaw(value: unknown): value is { rawJSON: string } {
  return IsObject(value) && !getPrototypeOf(value) && typeof value.rawJSON === 'string' && Object.isFrozen(value);
}

/** Converts a replacer array to its list of property names. */
function namesIn(list: unknown[]): string[] {
  const isName = (item: unknown): boolean =>
    ['String', 'Number'].some((kind) => isOfKind(Object(item), kind, 'valueOf'));
  return list
    .filter(isName)
    .map(String)
    .filter((name, index, names) => names.indexOf(name) === index);
}

/**
 * `stringify` with a replacer array. The native cannot take a replacer function as well, so it cannot handle raw values
 * here.
 */
function stringifyListed(native: Callable, root: unknown, names: string[], space: unknown): string | undefined {
  // Lets the native method interpret `space`, and reads the indentation from between the bracket and the digit.
  const sample: string = native([0], undefined, space);
  const gap = sample === '[0]' ? '' : sample.slice(2, -3);
  const ancestors: unknown[] = [];

  function write(holder: AnyObject, key: string, indent: string): string | undefined {
    let value = holder[key];
    const toJSON = (IsObject(value) || typeof value === 'bigint') && (value as AnyObject).toJSON;
    if (typeof toJSON === 'function') value = toJSON.call(value, key);
    if (isRaw(value)) return value.rawJSON;
    if (typeof value !== 'object' || !value || BOXES.some((kind) => isOfKind(value, kind, 'valueOf')))
      return native({ toJSON: () => value });

    if (ancestors.indexOf(value) >= 0) throw typeError('JSON.stringify', 'the value contains itself');
    ancestors.push(value);
    const inner = indent + gap;
    const members = [];
    if (isArray(value))
      for (let index = 0, { length } = value; index < length; index++)
        members.push(write(value, String(index), inner) || 'null');
    else
      for (const name of names) {
        const text = write(value, name, inner);
        if (text) members.push(native(name) + (gap ? ': ' : ':') + text);
      }
    ancestors.pop();
    const body = members.length ? inner + members.join(',' + inner) + indent : '';
    return isArray(value) ? '[' + body + ']' : '{' + body + '}';
  }

  return write({ '': root }, '', gap && '\n');
}

/**
 * Adds support for raw values to a `stringify`. It only forwards its calls until the first raw value has been created.
 */
export function withRawValues(native: Callable): Callable {
  return function stringify(value: unknown, replacer: unknown, space: unknown): unknown {
    if (!isAnyRaw) return native(value, replacer, space);
    if (isArray(replacer)) return stringifyListed(native, value, namesIn(replacer), space);
    const placeholder = 'raw' + Math.random();
    const texts: string[] = [];
    const json = native(
      value,
      function (this: unknown, key: string, member: unknown) {
        const result = typeof replacer === 'function' ? replacer.call(this, key, member) : member;
        return isRaw(result) && texts.push(result.rawJSON) ? placeholder : result;
      },
      space
    );
    return texts.length
      ? json
          .split('"' + placeholder + '"')
          .map((piece: string, index: number) => piece + (texts[index] || ''))
          .join('')
      : json;
  };
}
