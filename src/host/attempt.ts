/**
 * Runs `action`, and returns undefined if it throws, so that one fault of the host does not stop the rest. A hot
 * function must not end in a call of this one, because the optimizer of WebKit 602 then lets the error escape.
 */
export function attempt<Result, Argument>(
  action: (argument: Argument) => Result,
  argument?: Argument
): Result | undefined {
  try {
    return action(argument!);
  } catch {
    // `detect()` reports whatever is left missing.
  }
}

export function throws(action: () => unknown): boolean {
  try {
    action();
  } catch {
    return true;
  }
  return false;
}
