/** For code that runs at load, where one fault of the host must not stop the rest. Gives nothing if `action` throws. */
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
