import { TO_STRING_TAG } from '../../host/symbols';
import { asBuiltIn, returnThis } from '../../install/define';
import { showSourceOf } from '../../install/disguise';
import { defineFeature, type Feature, methodPonyfill } from '../../install/feature';
import { installValue } from '../../install/install';
import { IsObject } from '../../operations/testing';
import type { About, AnyObject, Callable } from '../../types/internal';

export const about: About = {
  edition: 2015,
  names: ['Object.prototype.toString', 'Symbol.toStringTag'],
  coreJs: ['es.object.to-string'],
  trial: 'classNames',
};

const nativeToString = Object.prototype.toString;

/**
 * Rhino has no strict mode, so a null receiver arrives as the global object. Programs pass null far more often than
 * that object.
 */
const receiverForNull = returnThis.call(null);

/** https://tc39.es/ecma262/#sec-object.prototype.tostring */
function toString(this: AnyObject): string {
  if (this === receiverForNull) return '[object Null]';
  const text = nativeToString.call(this);
  // In Rhino an undefined receiver is an object, and Java classes throw when a missing property is read.
  const hasTag = this != null && text !== '[object Undefined]' && (!IsObject(this) || TO_STRING_TAG in this);
  const tag = hasTag && this[TO_STRING_TAG];
  return typeof tag === 'string' ? '[object ' + tag + ']' : text;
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
  installValue(feature, showSourceOf(nativeToString, asBuiltIn(toString, 'toString', true)));
}

/**
 * Gives `[object Tag]`, heeding Symbol.toStringTag.
 * @example objectToString(null); // '[object Null]'
 */
export const objectToString: (value: unknown) => string = methodPonyfill(feature);
