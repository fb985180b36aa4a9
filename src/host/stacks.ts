import { ASSUME_V8 } from './assumptions';
import { attempt } from './attempt';
import { defineProperty } from './natives';
import type { AnyObject, Callable, Unchecked } from '../types/internal';

// Without this, the stack of an error that a wrapper creates would start in the wrapper.

export const NativeError: Unchecked = Error;

/** The names that engines use for an error's file, line and column. */
const PLACE_FIELDS = [
  ['fileName', 'lineNumber', 'columnNumber'],
  ['sourceURL', 'line', 'column'],
];

/** Newer V8 skips frames up to the new target, so a new target that is not on the stack leaves an empty trace. */
const skipsSubclasses = attempt(() => Reflect.construct<[], Error>(NativeError, [], Boolean).stack!.indexOf('\n') < 0);

function recapture(error: AnyObject, wrapper: Callable): void {
  const { constructor } = error;
  const isClass =
    constructor !== wrapper && skipsSubclasses && Function.prototype.toString.call(constructor).slice(0, 5) === 'class';
  NativeError.captureStackTrace(error, isClass ? constructor : wrapper);
}

/** Keeps the property's enumerability. */
function overwrite(error: object, key: string, value: unknown): void {
  defineProperty(error, key, { value, writable: true, configurable: true });
}

/** Changes the error's file, line and column from one frame to the next. The first frame shows the engine's format. */
function movePlace(error: AnyObject, fields: string[], from: string, to: string): void {
  const [file, line, column] = fields;
  const opener = from.charAt(from.indexOf(error[file] + ':') - 1);
  const parts = to.slice(to.indexOf(opener) + 1).split(':');
  const columnNumber = error[column] >= 0 && +parts.pop()! + error[column] - +from.split(':').pop()!;
  const lineNumber = parseInt(parts.pop()!, 10);
  if (!lineNumber) return;
  overwrite(error, file, parts.join(':'));
  overwrite(error, line, lineNumber);
  if (columnNumber !== false) overwrite(error, column, columnNumber);
}

/** Call this on an error that has no message yet. Call the returned function once the message is set. */
export function prepareStack(error: AnyObject, wrapper: Callable): () => void {
  // Rhino's `captureStackTrace` calls the global `Error`, without end.
  if (ASSUME_V8) return () => 'lineNumber' in error || recapture(error, wrapper);
  const fields = PLACE_FIELDS.filter((names) => names[1] in error)[0];
  // `captureStackTrace` would not update those fields.
  if (NativeError.captureStackTrace && !fields) return () => recapture(error, wrapper);
  const key = 'stackTrace' in error ? 'stackTrace' : 'stack';
  const text = error[key];
  return () => {
    const lines: string[] = text.split('\n');
    // If the stack has a heading, it is the name of the error without a message. JavaScriptCore has none, and prints
    // only a function's name for a script with no address.
    const first = lines[0].indexOf(':') < 0 && !('line' in error) ? 1 : 0;
    if (first && lines[0]) lines[0] = NativeError.prototype.toString.call(error);
    const ownFrame = lines.splice(first, 1)[0];
    overwrite(error, key, lines.join('\n'));
    if (fields && error[fields[1]]) movePlace(error, fields, ownFrame, lines[first]);
  };
}
