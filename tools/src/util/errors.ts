import { closest } from 'fastest-levenshtein';

/** An error in the user's input. Its message is one line, and is shown without a stack. */
export class UsageError extends Error {}

export function unknownName(kind: string, name: string, valid: string[]): UsageError {
  return new UsageError(`unknown ${kind} '${name}'; the nearest is '${closest(name, valid)}'`);
}
