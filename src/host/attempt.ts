/**
 * For code where one fault of the host must not stop the rest. Gives nothing if `action` throws. A function that runs
 * often must not end in a call of this one: the optimizer of WebKit 602 then lets the error through.
 */
export function attempt<Result, Argument>(
  action: (argument: Argument) => Result,
  argument?: Argument
): Result | undefined {
  try {
    return action(argument!);
  } catch {
    // `detect()` tells what is left missing.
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
