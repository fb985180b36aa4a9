import { OMIT_MESSAGES } from './assumptions';

export function typeError(method: string, cause: string): TypeError {
  return OMIT_MESSAGES ? new TypeError('invalid call') : new TypeError(method + ': ' + cause);
}

export function rangeError(method: string, cause: string): RangeError {
  return OMIT_MESSAGES ? new RangeError('invalid call') : new RangeError(method + ': ' + cause);
}
