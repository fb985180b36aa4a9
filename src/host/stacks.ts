import { ASSUME_V8 } from './assumptions';
import { attempt } from './attempt';
import { defineProperty } from './natives';
import type { AnyObject, Callable, Unchecked } from '../types/internal';

// An error that a wrapper makes would name the wrapper as the place where it arose.

export const NativeError: Unchecked = Error;

/** What engines call the file, the line and the column of an error. */
const PLACE_FIELDS = [
  ['fileName', 'lineNumber', 'columnNumber'],
  ['sourceURL', 'line', 'column'],
];

/** Later V8 leaves the constructors of subclasses out, so that a new target which is not running leaves no frame. */
const skipsSubclasses = attempt(() => Reflect.construct<[], Error>(NativeError, [], Boolean).stack!.indexOf('\n') < 0);

function recapture(error: AnyObject, wrapper: Callable): void {
  const { constructor } = error;
  const isClass =
    constructor !== wrapper && skipsSubclasses && Function.prototype.toString.call(constructor).slice(0, 5) === 'class';
  NativeError.captureStackTrace(error, isClass ? constructor : wrapper);
}

/** Keeps whether the engine lists it. */
function overwrite(error: object, key: string, value: unknown): void {
  defineProperty(error, key, { value, writable: true, configurable: true });
}

/** Moves the file, line and column from one frame to the next. The first shows how the engine writes them. */
function movePlace(error: AnyObject, fields: string[], from: string, to: string): void {
  const [file, line, column] = fields;
  const opener = from.charAt(from.indexOf(error[file] + ':') - 1);
  const parts = to.slice(to.indexOf(opener) + 1).split(':');
  const columnNumber = column in error && +parts.pop()! + error[column] - +from.split(':').pop()!;
  const lineNumber = parseInt(parts.pop()!, 10);
  if (!lineNumber) return;
  overwrite(error, file, parts.join(':'));
  overwrite(error, line, lineNumber);
  if (columnNumber !== false) overwrite(error, column, columnNumber);
}

/** Call this on an error that is still blank, and what it returns once the error has its message. */
export function prepareStack(error: AnyObject, wrapper: Callable): () => void {
  // Rhino's `captureStackTrace` calls the global `Error`, without end.
  if (ASSUME_V8) return () => 'lineNumber' in error || recapture(error, wrapper);
  const fields = PLACE_FIELDS.filter((names) => names[1] in error)[0];
  // That would leave the fields as they are.
  if (NativeError.captureStackTrace && !fields) return () => recapture(error, wrapper);
  const key = 'stackTrace' in error ? 'stackTrace' : 'stack';
  const text = error[key];
  return () => {
    const lines: string[] = text.split('\n');
    // The heading, where there is one, is the blank error's name.
    const first = lines[0].indexOf(':') < 0 ? 1 : 0;
    if (first && lines[0]) lines[0] = NativeError.prototype.toString.call(error);
    const ownFrame = lines.splice(first, 1)[0];
    overwrite(error, key, lines.join('\n'));
    if (fields && error[fields[1]]) movePlace(error, fields, ownFrame, lines[first]);
  };
}
