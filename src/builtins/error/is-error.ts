import { ASSUME_ES2015 } from '../../host/assumptions';
import { globalObject } from '../../host/global';
import { classOf } from '../../host/natives';
import { TO_STRING_TAG } from '../../host/symbols';
import { defineFeature, ponyfill } from '../../install/feature';
import { isInstanceOf } from '../../operations/kinds';
import { HasOwnProperty } from '../../operations/objects';
import { getSlots } from '../../operations/slots';
import { isTrueObject } from '../../operations/testing';
import type { About, AnyObject } from '../../types/internal';

export const about: About = { edition: 2026, revision: 2, names: ['Error.isError'], coreJs: ['es.error.is-error'] };

const nativeIsError = (Error as AnyObject).isError;

function isError(value: unknown): boolean {
  if (!isTrueObject(value)) return false;
  if (nativeIsError?.(value)) return true;
  if (!ASSUME_ES2015 && getSlots(value, 'Error')) return true;
  const tag = value[TO_STRING_TAG];
  const isOfWeb = tag === 'DOMException' || classOf(value) === 'DOMException';
  // Symbol.toStringTag hides the object's real class. In that case, an own `stack` property identifies an error.
  if (isOfWeb || typeof tag === 'string')
    return (
      isInstanceOf(value, 'Error') &&
      !HasOwnProperty(value, 'constructor') &&
      (isOfWeb || HasOwnProperty(value, 'stack'))
    );
  // In ES5 the prototypes of errors are errors.
  return classOf(value) === 'Error' && value.constructor?.prototype !== value;
}

// Safari and Bun do not count a DOMException.
export const feature = defineFeature(
  () => Error,
  'isError',
  isError,
  (native) => native(new (globalObject.DOMException || Error)())
);

/**
 * Tells whether a value is an error, of this realm or another.
 * @example errorIsError(new TypeError()); // true
 */
export const errorIsError: (value: unknown) => value is Error = ponyfill(feature);
