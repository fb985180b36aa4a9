import { completeOwnError, defineErrorClass } from '../../emulation/errors';
import { globalObject } from '../../host/global';
import { NativeError } from '../../host/stacks';
import { defineValue } from '../../install/define';
import { constructorFeature, constructorPonyfill } from '../../install/feature';
import { installConstructor } from '../../install/install';
import type { PlainSuppressedErrorConstructor } from '../../types/errors';
import type { About } from '../../types/internal';
import type { GlobalOr } from '../../types/iteration';

export const about: About = {
  edition: 2027,
  names: ['SuppressedError'],
  syntax: ['explicit-resource-management'],
  coreJs: ['es.suppressed-error.constructor'],
};

function SuppressedError(this: unknown, error: unknown, suppressed: unknown, message: unknown): object {
  const result = completeOwnError(new NativeError(), SuppressedError, this, message);
  defineValue(result, 'error', error);
  defineValue(result, 'suppressed', suppressed);
  return result;
}

export const feature = constructorFeature(
  () => globalObject,
  'SuppressedError',
  () => defineErrorClass(SuppressedError, 'SuppressedError'),
  (Found) => new Found(1, 2).suppressed === 2
);

export const install = installConstructor;

/**
 * An error that was thrown while another was on its way.
 * @example new SuppressedError(1, 2).suppressed; // 2
 */
const SuppressedErrorPonyfill: GlobalOr<'SuppressedError', PlainSuppressedErrorConstructor> =
  constructorPonyfill(feature);
export { SuppressedErrorPonyfill as SuppressedError };
