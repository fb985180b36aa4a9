import { createObject, enumerableKeys, getOwnPropertyDescriptor, isArray } from '../../host/natives';
import { defineFeature, ponyfill } from '../../install/feature';
import { LengthOfArrayLike } from '../../operations/arrays';
import { ToString } from '../../operations/conversion';
import { tryDefine } from '../../operations/descriptors';
import { IsObject, SameValue } from '../../operations/testing';
import type { About, AnyObject, Callable, Unchecked } from '../../types/internal';

export const about: About = {
  edition: 2026,
  needs: ['json/parse'],
  names: ['JSON.parse()'],
  coreJs: ['es.json.parse'],
  changes: ['JSON.parse'],
  trial: 'json',
  datedBy: {
    module: 'es.json.raw-json',
    reason: "core-js's own module asks for more than the probe does, and this one is of the same proposal.",
  },
  declares:
    'interface JSON { parse(text: string, reviver: (this: any, key: string, value: any, context: { source?: string }) => any): any; }',
};

/** A parsed value, with its source text if it is a primitive, or with its members if it is an object. */
interface Parsed {
  value: unknown;
  source?: string;
  members?: Record<string, Parsed | undefined>;
}

const nativeParse: Callable = JSON.parse;

/** Walks valid JSON text together with the value that the native parser made from it. */
function traceSource(text: string, root: unknown): Parsed {
  let position = 0;

  function skipWhile(isSkipped: (char: string) => boolean): string {
    while (position < text.length && isSkipped(text.charAt(position))) position++;
    return text.charAt(position);
  }

  const nextToken = (): string => skipWhile((char) => char <= ' ' || char === ',' || char === ':');

  function readPrimitive(): string {
    const start = position;
    if (text.charAt(position++) !== '"') skipWhile((char) => char > ' ' && ',]}'.indexOf(char) < 0);
    else for (let char; (char = text.charAt(position++)) !== '"';) if (char === '\\') position++;
    return text.slice(start, position);
  }

  function read(value: unknown): Parsed {
    const opener = nextToken();
    if (opener !== '[' && opener !== '{') return { value, source: readPrimitive() };
    const members = createObject(null);
    position++;
    for (let index = 0; ']}'.indexOf(nextToken()) < 0; index++) {
      const key = opener === '[' ? index : nativeParse(readPrimitive());
      // If a key is repeated, the first member is paired with the wrong value, but the later one replaces it.
      members['$' + key] = read(IsObject(value) ? value[key] : undefined);
    }
    position++;
    return { value, members };
  }

  return read(root);
}

/** https://tc39.es/ecma262/#sec-internalizejsonproperty */
function InternalizeJSONProperty(
  holder: AnyObject,
  key: string,
  reviver: Callable,
  traced: Parsed | undefined
): unknown {
  const value = holder[key];
  // The reviver may have changed a value before visiting it.
  const parsed = traced && SameValue(traced.value, value) ? traced : undefined;

  function revive(name: string): void {
    const revived = InternalizeJSONProperty(value, name, reviver, parsed?.members!['$' + name]);
    const current = getOwnPropertyDescriptor(value, name);
    if (current && !current.configurable) return;
    if (revived === undefined) delete value[name];
    else if (current?.writable && current.enumerable) value[name] = revived;
    else tryDefine(value, name, { value: revived, writable: true, enumerable: true, configurable: true });
  }

  if (isArray(value))
    for (let index = 0, length = LengthOfArrayLike(value); index < length; index++) revive(String(index));
  else if (IsObject(value)) enumerableKeys(value).forEach(revive);
  return reviver.call(holder, key, value, parsed?.source ? { source: parsed.source } : {});
}

function parse(source: unknown, reviver: unknown): unknown {
  if (typeof reviver !== 'function') return nativeParse(source);
  const text = ToString(source);
  const value = nativeParse(text);
  return InternalizeJSONProperty({ '': value }, '', reviver as Callable, traceSource(text, value));
}

export const feature = defineFeature(
  () => JSON,
  'parse',
  parse,
  (found) => found('1', (_key: string, _value: unknown, context: Parsed) => context.source) === '1'
);

/**
 * Reads JSON, and tells a reviver the text of each primitive.
 * @example jsonParseSource('1.0', (key, value, { source }) => source); // '1.0'
 */
export const jsonParseSource: (
  text: string,
  reviver?: (this: Unchecked, key: string, value: Unchecked, context: { source?: string }) => unknown
) => Unchecked = ponyfill(feature);
