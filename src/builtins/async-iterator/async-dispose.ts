import { Promise as PromisePonyfill } from '../promise/constructor';
import { attempt } from '../../host/attempt';
import { globalObject } from '../../host/global';
import { getPrototypeOf } from '../../host/natives';
import { once } from '../../host/once';
import { ASYNC_DISPOSE, ASYNC_ITERATOR } from '../../host/symbols';
import { defineFeature, type Feature, methodPonyfill } from '../../install/feature';
import { installMethod } from '../../install/install';
import { GetMethod, HasOwnProperty } from '../../operations/objects';
import type { About, AnyObject } from '../../types/internal';

export const about: About = {
  edition: 2027,
  needs: ['symbol/async-dispose', 'promise/constructor'],
  names: ['Symbol.asyncDispose'],
  syntax: ['explicit-resource-management'],
  coreJs: ['es.async-iterator.async-dispose'],
  changes: ['AsyncIterator.prototype.@asyncDispose'],
  datedBy: {
    module: 'es.async-disposable-stack.constructor',
    reason: "core-js's own module has no version for any browser, and this one came with disposal.",
  },
};

function asyncDispose(this: AnyObject): unknown {
  const close = (): unknown => GetMethod(this, 'return', 'AsyncIterator.prototype[Symbol.asyncDispose]')?.call(this);
  return new PromisePonyfill((resolve) => resolve(close())).then(() => {});
}

/**
 * %AsyncIteratorPrototype% has no global name. Without `eval`, it can be reached only through one of the host's
 * iterators.
 */
const findPrototype = once(() => {
  // Node takes long to load its streams.
  const Emitter = attempt(() => getPrototypeOf(getPrototypeOf(globalObject.process)).constructor);
  return getPrototypeOf(
    Emitter?.on ? Emitter.on(new Emitter(), '') : getPrototypeOf(new globalObject.ReadableStream().values())
  );
});

export const feature = defineFeature(findPrototype, ASYNC_DISPOSE, asyncDispose);

export function install(feature: Feature): void {
  if (HasOwnProperty(findPrototype(), ASYNC_ITERATOR)) installMethod(feature, '[Symbol.asyncDispose]', true);
}

/**
 * Closes an async iterator.
 * @example new Promise((resolve) => asyncIteratorAsyncDispose({ return: () => resolve('closed') })); // resolves to 'closed'
 */
export const asyncIteratorAsyncDispose: (iterator: { next(): unknown }) => Promise<void> = methodPonyfill(feature);
