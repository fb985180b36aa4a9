export function typeError(method: string, cause: string): TypeError {
  return new TypeError(method + ': ' + cause);
}

export function rangeError(method: string, cause: string): RangeError {
  return new RangeError(method + ': ' + cause);
}
