import { createError, installErrorCause, NativeError } from '../../emulation/errors';
import { globalObject } from '../../host/global';
import { adoptPrototype, changePrototype } from '../../host/prototypes';
import { constructorFeature, constructorPonyfill, type Feature, findWorking } from '../../install/feature';
import { forwardProperty, forwardState, installWrapper, replaceConstructor, wrapConstructor } from '../../install/wrap';
import type { About, Callable, Unchecked } from '../../types/internal';

export const about: About = { edition: 2022, needs: ['aggregate-error/constructor'] };

const SUBCLASSES = ['EvalError', 'RangeError', 'ReferenceError', 'SyntaxError', 'TypeError', 'URIError'];

/** Programs read `constructor.name`, and on old engines only the source can set it. */
function namedConstructors(
  construct: (receiver: unknown, message: unknown, args: IArguments) => object
): Record<string, Callable> {
  return {
    Error: function Error(message) {
      return construct(this, message, arguments);
    },
    EvalError: function EvalError(message) {
      return construct(this, message, arguments);
    },
    RangeError: function RangeError(message) {
      return construct(this, message, arguments);
    },
    ReferenceError: function ReferenceError(message) {
      return construct(this, message, arguments);
    },
    SyntaxError: function SyntaxError(message) {
      return construct(this, message, arguments);
    },
    TypeError: function TypeError(message) {
      return construct(this, message, arguments);
    },
    URIError: function URIError(message) {
      return construct(this, message, arguments);
    },
  };
}

/** The wrapper shares the native's prototype, so `instanceof` holds for the errors that the engine throws. */
function wrapError(Native: Unchecked, name: string): Callable {
  const Wrapper: Callable = namedConstructors((receiver, message, args) =>
    createError(Native, Wrapper, receiver, message, args[1])
  )[name];
  forwardState(Wrapper, Native);
  wrapConstructor(Wrapper, Native, name);
  // V8 looks for this hook on the native, and programs add it later.
  if (Native === NativeError && Native.captureStackTrace && !('prepareStackTrace' in Wrapper))
    forwardProperty(Wrapper, Native, 'prepareStackTrace');
  return Wrapper;
}

function wrapAggregateError(Native: Unchecked): Callable {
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
  for (const name of SUBCLASSES) replaceConstructor(name, wrapError(globalObject[name], name));
  // V8 8.5 to 9.2 have AggregateError without a cause.
  if (!new AggregateError([], '', { cause: true }).cause)
    replaceConstructor('AggregateError', wrapAggregateError(AggregateError));
  for (const name of SUBCLASSES.concat('AggregateError')) changePrototype?.(globalObject[name], Error);
}

interface ErrorWithCause {
  new (message?: string, options?: { cause?: unknown }): Error & { cause?: unknown };
  (message?: string, options?: { cause?: unknown }): Error & { cause?: unknown };
}

/**
 * `Error`, which takes a cause.
 * @example new errorCause('failed', { cause: 7 }).cause; // 7
 */
export const errorCause: ErrorWithCause = constructorPonyfill(feature);
