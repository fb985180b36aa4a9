import { TO_STRING_TAG } from '../../host/symbols';
import { asBuiltIn, defineMethods, returnThis } from '../../install/define';
import { showSourceOf } from '../../install/disguise';
import { defineFeature, type Feature, methodPonyfill } from '../../install/feature';
import { installValue } from '../../install/install';
import { IsObject } from '../../operations/testing';
import type { About, AnyObject, Callable, Unchecked } from '../../types/internal';

export const about: About = {
  edition: 2015,
  names: ['Object.prototype.toString', 'Symbol.toStringTag'],
  coreJs: ['es.object.to-string'],
  trial: 'classNames',
};

const nativeToString = Object.prototype.toString;

/** Rhino has no strict mode, so there a receiver of null or undefined arrives as the global object. */
const receiverForNull = returnThis.call(null);

function describe(value: Unchecked): string {
  const text = nativeToString.call(value);
  // In Rhino an undefined receiver may be an object, and Java classes throw when a missing property is read.
  const hasTag = value != null && text !== '[object Undefined]' && (!IsObject(value) || TO_STRING_TAG in value);
  const tag = hasTag && value[TO_STRING_TAG];
  return typeof tag === 'string' ? '[object ' + tag + ']' : text;
}

/** https://tc39.es/ecma262/#sec-object.prototype.tostring */
function toString(this: unknown): string {
  // Programs pass null far more often than the global object.
  return describe(this === receiverForNull ? null : this);
}

/** V8 before 4.9 ignores Symbol.toStringTag, and Duktape ignores it on arrays. */
function readsTag(native: Callable): boolean {
  const tagged: AnyObject = [];
  tagged[TO_STRING_TAG] = 'a';
  return native.call(tagged) === '[object a]';
}

export const feature = defineFeature(() => Object.prototype, 'toString', toString, readsTag);

/** Libraries read this function's source to learn what the source of a native looks like. */
export function install(feature: Feature): void {
  const method = showSourceOf(nativeToString, asBuiltIn(toString, 'toString', true));
  // These two get the receiver as an argument, which no engine changes.
  if (receiverForNull) defineMethods(method, { call: describe, apply: describe });
  installValue(feature, method);
}

/**
 * Gives `[object Tag]`, heeding Symbol.toStringTag.
 * @example objectToString(null); // '[object Null]'
 */
export const objectToString: (value: unknown) => string = methodPonyfill(feature);
