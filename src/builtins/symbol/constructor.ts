import { createSymbolConstructor } from '../../emulation/symbol/constructor';
import { installSymbolProperties } from '../../emulation/symbol/properties';
import { globalObject } from '../../host/global';
import { constructorFeature, constructorPonyfill, type Feature, findWorking } from '../../install/feature';
import { ITERATOR } from '../../host/symbols';
import { filterKeys, hideInternalKeys } from '../../install/hide-keys';
import { installConstructor } from '../../install/install';
import type { PlainSymbolConstructor } from '../../types/classes';
import type { About } from '../../types/internal';
import type { GlobalOr } from '../../types/iteration';

export const about: About = {
  edition: 2015,
  needs: ['object/keys'],
  names: ['Symbol', 'Symbol.for', 'Symbol.keyFor'],
  coreJs: ['es.symbol'],
  changes: [
    'Symbol',
    'Object.(create|defineProperty|defineProperties|getOwnPropertyDescriptor|keys)',
    'Object.prototype.propertyIsEnumerable',
    'Object.getOwnPropertyNames',
    'Reflect.ownKeys',
  ],
  trial: 'objects',
};

export const feature = constructorFeature(
  () => globalObject,
  'Symbol',
  createSymbolConstructor,
  (found) => found.iterator && found.for
);

export function install(feature: Feature): void {
  if (findWorking(feature)) return;
  installConstructor(feature);
  installSymbolProperties();
  hideInternalKeys();
  // Assigning to a well-known symbol creates an enumerable property, which even a correct `Object.keys` would now list.
  filterKeys(Object, 'keys', ITERATOR);
}

/**
 * Makes a unique property key.
 * @example Symbol('a') === Symbol('a'); // false
 */
const SymbolPonyfill: GlobalOr<'Symbol', PlainSymbolConstructor> = constructorPonyfill(feature);

export { SymbolPonyfill as Symbol };
