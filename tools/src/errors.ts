import { closest } from 'fastest-levenshtein';

/** A fault in what the user gave. Its message is one line, and is all that they need. */
export class UsageError extends Error {}

export function unknownName(kind: string, name: string, valid: string[]): UsageError {
  return new UsageError(`unknown ${kind} '${name}'; the nearest is '${closest(name, valid)}'`);
}

/** For a message: the first few, and a count of the rest. */
export function listed(names: string[], limit: number): string {
  return names.slice(0, limit).join(', ') + (names.length > limit ? ` and ${names.length - limit} more` : '');
}
