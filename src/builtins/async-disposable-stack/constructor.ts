import { Promise as PromisePonyfill } from '../promise/constructor';
import { SuppressedError as SuppressedErrorPonyfill } from '../suppressed-error/constructor';
import { defineStack, type Disposer, errorCollector, initializeStack, takeDisposers } from '../../emulation/disposal';
import { globalObject } from '../../host/global';
import { ASYNC_DISPOSE, DISPOSE } from '../../host/symbols';
import { defineMethods, defineValue } from '../../install/define';
import { constructorFeature, constructorPonyfill } from '../../install/feature';
import { installConstructor } from '../../install/install';
import { GetMethod } from '../../operations/objects';
import { requireCallable } from '../../operations/testing';
import type { PlainAsyncDisposableStack } from '../../types/disposal';
import type { About, AnyObject } from '../../types/internal';
import type { GlobalOr } from '../../types/iteration';

export const about: About = {
  edition: 2027,
  needs: ['symbol/dispose', 'symbol/async-dispose', 'suppressed-error/constructor', 'promise/constructor'],
  names: ['AsyncDisposableStack'],
  coreJs: ['es.async-disposable-stack.constructor'],
};

const KIND = 'AsyncDisposableStack';

function AsyncDisposableStack(this: object): void {
  initializeStack(this, AsyncDisposableStack, KIND);
}

function disposerOf(resource: AnyObject): Disposer {
  const disposeAsync = GetMethod(resource, ASYNC_DISPOSE, KIND);
  if (disposeAsync) return disposeAsync.bind(resource);
  const dispose = requireCallable(resource[DISPOSE], KIND, 'Symbol.asyncDispose');
  // The result of a synchronous dispose method is not awaited.
  return () => new PromisePonyfill<void>((resolve) => resolve(void dispose.call(resource)));
}

function disposeAsync(this: unknown): unknown {
  return new PromisePonyfill<void>((resolve, reject) => {
    const all = takeDisposers(this, KIND, 'disposeAsync');
    // A null resource causes an await only if no other resource does.
    const disposers = all.some(Boolean) || !all.length ? all.filter(Boolean) : [Boolean];
    const errors = errorCollector(SuppressedErrorPonyfill);
    let index = 0;

    function proceedAfter(error: unknown): void {
      errors.add(error);
      proceed();
    }

    function proceed(): void {
      while (index < disposers.length) {
        try {
          const disposer = disposers[index++]!;
          return void PromisePonyfill.resolve(disposer()).then(proceed, proceedAfter);
        } catch (error) {
          errors.add(error);
        }
      }
      try {
        resolve(errors.raise());
      } catch (error) {
        reject(error);
      }
    }
    proceed();
  });
}

function createConstructor(): unknown {
  const prototype = defineStack(AsyncDisposableStack, KIND, disposerOf);
  defineMethods(prototype, { disposeAsync });
  defineValue(prototype, ASYNC_DISPOSE, prototype.disposeAsync);
  return AsyncDisposableStack;
}

export const feature = constructorFeature(
  () => globalObject,
  KIND,
  createConstructor,
  (Found) => new Found().disposed === false
);

export const install = installConstructor;

/**
 * Holds resources, and disposes of them last first, waiting for each.
 * @example const stack = new AsyncDisposableStack(); stack.disposeAsync().then(() => stack.disposed); // resolves to true
 */
const AsyncDisposableStackPonyfill: GlobalOr<'AsyncDisposableStack', new () => PlainAsyncDisposableStack> =
  constructorPonyfill(feature);
export { AsyncDisposableStackPonyfill as AsyncDisposableStack };
