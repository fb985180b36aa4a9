import { completeOwnError, defineErrorClass } from '../../emulation/errors';
import { RELY_ON_ES2021 } from '../../host/assumptions';
import { globalObject } from '../../host/global';
import { NativeError } from '../../host/stacks';
import { defineValue } from '../../install/define';
import { constructorFeature, constructorPonyfill } from '../../install/feature';
import { installConstructor } from '../../install/install';
import { iterableToList } from '../../operations/iteration';
import type { PlainAggregateErrorConstructor } from '../../types/errors';
import type { About, Unchecked } from '../../types/internal';
import type { GlobalOr } from '../../types/iteration';

export const about: About = { edition: 2021, names: ['AggregateError'], coreJs: ['es.aggregate-error'] };

/** https://tc39.es/ecma262/#sec-aggregate-error */
function AggregateError(this: unknown, errors: unknown, message: unknown): object {
  const result = completeOwnError(new NativeError(), AggregateError, this, message, arguments[2]);
  defineValue(result, 'errors', iterableToList(errors, 'AggregateError'));
  return result;
}

export const feature = constructorFeature(
  () => globalObject,
  'AggregateError',
  () => defineErrorClass(AggregateError, 'AggregateError'),
  (Found) => new Found([1]).errors[0]
);

export const install = installConstructor;

/**
 * An error that stands for several.
 * @example new AggregateError([1, 2], 'both').errors; // [1, 2]
 */
const AggregateErrorPonyfill: GlobalOr<'AggregateError', PlainAggregateErrorConstructor> = RELY_ON_ES2021
  ? globalObject.AggregateError
  : constructorPonyfill(feature);
type AggregateErrorPonyfill = Error & { errors: Unchecked[] };

export { AggregateErrorPonyfill as AggregateError };
