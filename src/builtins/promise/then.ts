import { HostPromise, nativeThen } from '../../emulation/promise/native-then';
import { unlessForeign } from '../../emulation/promise/probes';
import { typeError } from '../../host/errors';
import { defineProperty, getOwnPropertyDescriptor, getPrototypeOf, isExtensible } from '../../host/natives';
import { isEngineSymbol, SPECIES } from '../../host/symbols';
import { defineValue } from '../../install/define';
import { defineFeature } from '../../install/feature';
import { HasOwnProperty, SpeciesConstructor } from '../../operations/objects';
import { NewPromiseCapability } from '../../operations/promises';
import type { About, AnyObject, Callable, Unchecked } from '../../types/internal';

export const about: About = {
  edition: 2015,
  needs: ['promise/species'],
  names: ['Symbol.species'],
  syntax: ['extends Promise'],
  coreJs: ['es.promise'],
  changes: ['Promise.prototype.then'],
  trial: 'promises',
};

const METHOD = 'Promise.prototype.then';

/**
 * For a native that builds its result with `constructor` rather than the species.
 * https://tc39.es/ecma262/#sec-promise.prototype.then
 */
function then(this: AnyObject, onFulfilled: unknown, onRejected: unknown): unknown {
  if (!(this instanceof HostPromise)) throw typeError(METHOD, 'the receiver is not a Promise');
  const species = SpeciesConstructor(this, HostPromise, METHOD);
  if (species === HostPromise && getPrototypeOf(this) === HostPromise.prototype && !HasOwnProperty(this, 'constructor'))
    return nativeThen.call(this, onFulfilled, onRejected);

  const { promise, resolve, reject } = NewPromiseCapability(species, METHOD);
  const react = (handler: unknown, passOn: Callable) => (value: unknown) => {
    if (typeof handler !== 'function') return void passOn(value);
    try {
      resolve(handler(value));
    } catch (error) {
      reject(error);
    }
  };
  withPlainConstructor(this, () => nativeThen.call(this, react(onFulfilled, resolve), react(onRejected, reject)));
  return promise;
}

/** Keeps the native from calling the program's constructor a second time. */
function withPlainConstructor(promise: AnyObject, action: () => void): void {
  const own = getOwnPropertyDescriptor(promise, 'constructor');
  if (own ? !own.configurable : !isExtensible(promise)) return action();
  defineValue(promise, 'constructor', HostPromise);
  action();
  if (own) defineProperty(promise, 'constructor', own);
  else delete (promise as Unchecked).constructor;
}

// V8 before 5.1 has no species.
export const feature = defineFeature(
  () => Promise.prototype,
  'then',
  then,
  unlessForeign(() => isEngineSymbol(SPECIES))
);
