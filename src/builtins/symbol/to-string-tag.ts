import { symbolFeature } from '../../emulation/symbol/well-known';
import { attempt } from '../../host/attempt';
import { globalObject } from '../../host/global';
import { getPrototypeOf } from '../../host/natives';
import { ITERATOR, TO_STRING_TAG } from '../../host/symbols';
import { defineReadOnly } from '../../install/define';
import { type Feature, ponyfill } from '../../install/feature';
import { installConstant } from '../../install/install';
import type { About } from '../../types/internal';
import type { WellKnown } from '../../types/iteration';

export const about: About = {
  edition: 2015,
  needs: ['symbol/constructor', 'object/to-string'],
  names: ['Symbol.toStringTag'],
  coreJs: ['es.symbol.to-string-tag'],
  changes: ['Symbol.toStringTag', '(Symbol|Promise|ArrayBuffer|DataView|*Iterator).prototype.@toStringTag'],
};

/** https://tc39.es/ecma262/#sec-symbol.tostringtag */
export const feature = symbolFeature('toStringTag', TO_STRING_TAG);

export function install(feature: Feature): void {
  installConstant(feature);
  if (!feature.installed) return;
  // The engine's own objects get their tags when the symbol is installed.
  const tag = (prototype: object, name: string): void => defineReadOnly(prototype, TO_STRING_TAG, name);
  const tagPrototype = (name: string): void => tag(globalObject[name].prototype, name);
  const tagIterator = (name: string): void =>
    tag(getPrototypeOf(new globalObject[name]()[ITERATOR]()), name + ' Iterator');
  for (const name of ['Symbol', 'Promise', 'ArrayBuffer', 'DataView']) attempt(tagPrototype, name);
  for (const name of ['Array', 'String', 'Map', 'Set']) attempt(tagIterator, name);
}

/**
 * The key of the name that `Object.prototype.toString` shows.
 * @example symbolDescription(symbolToStringTag); // 'Symbol.toStringTag'
 */
export const symbolToStringTag: WellKnown<'toStringTag'> = ponyfill(feature);
