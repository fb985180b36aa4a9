import { SuppressedError as SuppressedErrorPonyfill } from '../suppressed-error/constructor';
import { defineStack, errorCollector, initializeStack, takeDisposers } from '../../emulation/disposal';
import { globalObject } from '../../host/global';
import { DISPOSE } from '../../host/symbols';
import { defineMethods, defineValue } from '../../install/define';
import { constructorFeature, constructorPonyfill } from '../../install/feature';
import { installConstructor } from '../../install/install';
import { requireCallable } from '../../operations/testing';
import type { PlainDisposableStack } from '../../types/disposal';
import type { About } from '../../types/internal';
import type { GlobalOr } from '../../types/iteration';

export const about: About = {
  edition: 2027,
  needs: ['symbol/dispose', 'suppressed-error/constructor'],
  names: ['DisposableStack'],
  coreJs: ['es.disposable-stack.constructor'],
};

const KIND = 'DisposableStack';

function DisposableStack(this: object): void {
  initializeStack(this, DisposableStack, KIND);
}

function dispose(this: unknown): void {
  const errors = errorCollector(SuppressedErrorPonyfill);
  for (const disposer of takeDisposers(this, KIND, 'dispose')) {
    try {
      disposer?.();
    } catch (error) {
      errors.add(error);
    }
  }
  errors.raise();
}

function createConstructor(): unknown {
  const prototype = defineStack(DisposableStack, KIND, (resource) =>
    requireCallable(resource[DISPOSE], KIND, 'Symbol.dispose').bind(resource)
  );
  defineMethods(prototype, { dispose });
  defineValue(prototype, DISPOSE, prototype.dispose);
  return DisposableStack;
}

export const feature = constructorFeature(
  () => globalObject,
  KIND,
  createConstructor,
  (Found) => new Found().disposed === false
);

export const install = installConstructor;

/**
 * Holds resources, and disposes of them last first.
 * @example new DisposableStack().disposed; // false
 */
const DisposableStackPonyfill: GlobalOr<'DisposableStack', new () => PlainDisposableStack> =
  constructorPonyfill(feature);
export { DisposableStackPonyfill as DisposableStack };
