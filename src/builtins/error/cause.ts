import { completeError, installErrorCause } from '../../emulation/errors';
import { ASSUME_RENAMING, ASSUME_V8 } from '../../host/assumptions';
import { findConstructor, globalObject } from '../../host/global';
import { adoptPrototype } from '../../host/prototypes';
import { NativeError } from '../../host/stacks';
import { constructorFeature, constructorPonyfill, type Feature, findWorking } from '../../install/feature';
import { patchPrototype } from '../../install/patch';
import { beforeChange } from '../../install/trial';
import { forwardProperty, forwardState, installWrapper, replaceConstructor, wrapConstructor } from '../../install/wrap';
import { NATIVE_ERRORS } from '../../operations/kinds';
import type { ErrorWithCause } from '../../types/errors';
import type { About, AnyObject, Callable, Constructor } from '../../types/internal';

export const about: About = {
  edition: 2022,
  needs: [{ id: 'aggregate-error/constructor', only: 'when imported' }],
  names: [
    'Error()',
    'EvalError()',
    'RangeError()',
    'ReferenceError()',
    'SyntaxError()',
    'TypeError()',
    'URIError()',
    'AggregateError()',
  ],
  reach: { word: 'cause' },
  coreJs: ['es.error.cause', 'es.aggregate-error.cause'],
  changes: [
    '*Error',
    '*Error.__proto__',
    '*Error.prototype.constructor',
    'Error.prepareStackTrace',
    'WebAssembly.*Error.__proto__',
  ],
  trial: 'errors',
};

type Complete = (error: AnyObject, receiver: unknown, message: unknown, args: IArguments) => object;

function unnamedConstructor(Native: Constructor, complete: Complete): Callable {
  return function (message) {
    return complete(new Native(), this, message, arguments);
  };
}

/** Programs read `constructor.name`, and on old engines only the source can set it. */
function namedConstructors(Native: Constructor, complete: Complete): Record<string, Callable> {
  return {
    Error: function Error(message) {
      return complete(new Native(), this, message, arguments);
    },
    EvalError: function EvalError(message) {
      return complete(new Native(), this, message, arguments);
    },
    RangeError: function RangeError(message) {
      return complete(new Native(), this, message, arguments);
    },
    ReferenceError: function ReferenceError(message) {
      return complete(new Native(), this, message, arguments);
    },
    SyntaxError: function SyntaxError(message) {
      return complete(new Native(), this, message, arguments);
    },
    TypeError: function TypeError(message) {
      return complete(new Native(), this, message, arguments);
    },
    URIError: function URIError(message) {
      return complete(new Native(), this, message, arguments);
    },
  };
}

/** SpiderMonkey and Rhino accept a file name and a line number after the message. */
function copyPlace(error: AnyObject, Native: Constructor, args: IArguments): void {
  const placed = new Native('', args[1], args[2]);
  if (placed.fileName !== args[1]) return;
  error.fileName = placed.fileName;
  error.lineNumber = placed.lineNumber;
}

/** The wrapper shares the native's prototype, so `instanceof` holds for the errors that the engine throws. */
function wrapError(Native: Constructor, name: string): Callable {
  const complete: Complete = (error, receiver, message, args) => {
    completeError(error, Wrapper, receiver, message, args[1]);
    if (!ASSUME_V8 && typeof args[1] === 'string') copyPlace(error, Native, args);
    return error;
  };
  const Wrapper: Callable = ASSUME_RENAMING
    ? unnamedConstructor(Native, complete)
    : namedConstructors(Native, complete)[name];
  forwardState(Wrapper, Native);
  return wrapConstructor(Wrapper, Native, name);
}

/** V8 reads this hook from the native constructor, but programs set and delete it on the wrapper. */
function shareStackHook(Wrapper: AnyObject): void {
  const hook = NativeError.prepareStackTrace;
  delete Wrapper.prepareStackTrace;
  if (hook) Wrapper.prepareStackTrace = hook;
  beforeChange(NativeError, 'prepareStackTrace');
  forwardProperty(NativeError, Wrapper, 'prepareStackTrace');
}

function wrapAggregateError(Native: Constructor): Callable {
  function AggregateError(this: unknown, errors: unknown, message: unknown): object {
    const error = new Native(errors, message);
    installErrorCause(error, arguments[2]);
    return this instanceof AggregateError ? adoptPrototype(error, this as object) : error;
  }
  return wrapConstructor(AggregateError, Native, 'AggregateError');
}

/** https://tc39.es/ecma262/#sec-installerrorcause */
export const feature = constructorFeature(
  () => globalObject,
  'Error',
  () => wrapError(NativeError, 'Error'),
  (native) => new native('', { cause: true }).cause
);

export function install(feature: Feature): void {
  if (findWorking(feature)) return;
  installWrapper(feature);
  if (NativeError.captureStackTrace) shareStackHook(Error);
  for (const name of NATIVE_ERRORS) replaceConstructor(name, wrapError(globalObject[name], name));
  // V8 8.5 to 9.2 have AggregateError without a cause.
  const { AggregateError, SuppressedError, InternalError, WebAssembly = {} } = globalObject;
  if (AggregateError && !new AggregateError([], '', { cause: true }).cause)
    replaceConstructor('AggregateError', wrapAggregateError(AggregateError));
  const { CompileError, LinkError, RuntimeError } = WebAssembly;
  const others = [SuppressedError, InternalError, CompileError, LinkError, RuntimeError];
  for (const Kind of NATIVE_ERRORS.concat('AggregateError').map(findConstructor).concat(others))
    if (Kind) patchPrototype(Kind, Error);
  // This covers the subclasses that are not globals, such as those that the program has already defined.
  patchPrototype(NativeError, Error);
}

/**
 * `Error`, which takes a cause.
 * @example new errorCause('failed', { cause: 7 }).cause; // 7
 */
export const errorCause: ErrorWithCause = constructorPonyfill(feature);
