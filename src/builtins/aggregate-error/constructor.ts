import { completeError } from '../../emulation/errors';
import { ASSUME_ES2015, ASSUME_ES2021 } from '../../host/assumptions';
import { globalObject } from '../../host/global';
import { createObject, getOwnPropertyNames } from '../../host/natives';
import { changePrototype } from '../../host/prototypes';
import { NativeError } from '../../host/stacks';
import { defineConstructor, defineValue } from '../../install/define';
import { constructorFeature, constructorPonyfill } from '../../install/feature';
import { installConstructor } from '../../install/install';
import { iterableToList } from '../../operations/iteration';
import type { About, Unchecked } from '../../types/internal';
import type { GlobalOr, IterableOf } from '../../types/iteration';

export const about: About = { edition: 2021, names: ['AggregateError'], coreJs: ['es.aggregate-error'] };

/** https://tc39.es/ecma262/#sec-aggregate-error */
function AggregateError(this: unknown, errors: unknown, message: unknown): object {
  const receiver = this instanceof AggregateError ? this : createObject(AggregateError.prototype);
  const error = completeError(new NativeError(), AggregateError, receiver, message, arguments[2]);
  // Where a prototype is fixed for life, being an AggregateError matters more than being the engine's.
  const result = ASSUME_ES2015 || error instanceof AggregateError ? error : receiver;
  if (!ASSUME_ES2015 && result !== error)
    for (const key of getOwnPropertyNames(error)) defineValue(result, key, error[key]);
  defineValue(result, 'errors', iterableToList(errors, 'AggregateError'));
  return result;
}

function createConstructor(): unknown {
  const prototype = createObject(NativeError.prototype);
  defineValue(prototype, 'constructor', AggregateError);
  defineValue(prototype, 'message', '');
  defineValue(prototype, 'name', 'AggregateError');
  changePrototype?.(AggregateError, Error);
  return defineConstructor(AggregateError, 'AggregateError', prototype);
}

export const feature = constructorFeature(
  () => globalObject,
  'AggregateError',
  createConstructor,
  (Found) => new Found([1]).errors[0]
);

export const install = installConstructor;

interface PlainAggregateErrorConstructor {
  new (errors: IterableOf<unknown>, message?: string, options?: { cause?: unknown }): Error & { errors: unknown[] };
}

/**
 * An error that stands for several.
 * @example new AggregateError([1, 2], 'both').errors; // [1, 2]
 */
const AggregateErrorPonyfill: GlobalOr<'AggregateError', PlainAggregateErrorConstructor> = ASSUME_ES2021
  ? globalObject.AggregateError
  : constructorPonyfill(feature);
type AggregateErrorPonyfill = Error & { errors: Unchecked[] };

export { AggregateErrorPonyfill as AggregateError };
