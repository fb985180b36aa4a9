import { typeError } from '../../host/errors';
import { changePrototype } from '../../host/prototypes';
import { defineFeature, type Feature, ponyfill } from '../../install/feature';
import { installMethod } from '../../install/install';
import { requirePrototype, trySetPrototype } from '../../operations/descriptors';
import { isTrueObject, RequireObjectCoercible } from '../../operations/testing';
import type { About, Unchecked } from '../../types/internal';

export const about: About = {
  edition: 2015,
  names: ['Object.setPrototypeOf'],
  coreJs: ['es.object.set-prototype-of'],
};

const METHOD = 'Object.setPrototypeOf';

/** https://tc39.es/ecma262/#sec-object.setprototypeof */
function setPrototypeOf(object: unknown, prototype: object | null): unknown {
  RequireObjectCoercible(object, METHOD);
  requirePrototype(prototype, METHOD);
  if (isTrueObject(object) && !trySetPrototype(object, prototype))
    throw typeError(METHOD, 'the prototype cannot be changed');
  return object;
}

export const feature = defineFeature(() => Object, 'setPrototypeOf', setPrototypeOf);

export function install(feature: Feature): void {
  // Compilers' helpers fall back on copying only if this function is absent.
  if (changePrototype) installMethod(feature);
}

/**
 * Changes the prototype of an object. Throws on an engine that cannot.
 * @example objectSetPrototypeOf({}, { a: 1 }).a; // 1
 */
export const objectSetPrototypeOf: (object: unknown, prototype: object | null) => Unchecked = ponyfill(feature);
