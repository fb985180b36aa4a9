import { attempt } from '../host/attempt';
import { getOwnPropertyDescriptor } from '../host/natives';
import { once } from '../host/once';
import type { Callable, Unchecked } from '../types/internal';

/** One property of a built-in: where it lives, esfill's version of it, and how to check that an existing one works. */
export interface Feature {
  /** A function, since the owner may be missing, or be installed later. */
  findOwner: () => Unchecked;
  key: PropertyKey;
  value: Unchecked;
  /** Receives the owner's current value. A probe that throws has failed. */
  probe?: (found: Unchecked) => unknown;
  /** What esfill put on the owner, if it had to. */
  installed?: unknown;
  /** The host's own version may be written in JavaScript, as Node's `URL` is. */
  isWeb?: boolean;
}

export function defineFeature(
  findOwner: Feature['findOwner'],
  key: PropertyKey,
  value: unknown,
  probe?: Feature['probe']
): Feature {
  return { findOwner, key, value, probe };
}

/** Returns the owner's current value if it passes the probe. */
export function findWorking(feature: Feature): Unchecked {
  try {
    const found = feature.findOwner()[feature.key];
    if (typeof found === typeof feature.value && (!feature.probe || feature.probe(found))) return found;
  } catch {
    // The owner is missing, or the probe met a fault.
  }
}

export function ponyfill(feature: Feature): Unchecked {
  return findWorking(feature) || feature.value;
}

/** A ponyfill that takes its receiver as the first argument. */
export function methodPonyfill(feature: Feature): Unchecked {
  return Function.prototype.call.bind(ponyfill(feature));
}

/**
 * A feature that is a whole constructor. `create` runs at most once, and only on an engine that
 * needs it, so `value` is a function that returns the constructor.
 */
export function constructorFeature(
  findOwner: Feature['findOwner'],
  name: string,
  create: () => unknown,
  probe?: Feature['probe']
): Feature {
  return defineFeature(findOwner, name, once(create), probe);
}

export function constructorPonyfill(feature: Feature): Unchecked {
  return findWorking(feature) || attempt(feature.value);
}

/** A feature that is a getter. Its probe is given the getter that is there now. */
export interface GetterFeature extends Feature {
  holder: () => object;
  name: PropertyKey;
}

export function getterFeature(
  holder: () => object,
  name: PropertyKey,
  getter: Callable,
  probe?: Feature['probe']
): GetterFeature {
  return { findOwner: () => getOwnPropertyDescriptor(holder(), name), key: 'get', value: getter, probe, holder, name };
}

/** The ponyfill of a static method that builds on its receiver. */
export function staticPonyfill(feature: Feature, constructor: unknown): Unchecked {
  return ponyfill(feature).bind(constructor);
}
