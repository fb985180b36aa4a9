// What `regexp/lookbehind`, `regexp/unicode`, `regexp/property-escapes` and `regexp/indices` have in common.
import { feature as toStringFeature, install as installToString } from '../object/to-string';
import { feature as matchFeature } from '../string/match';
import { feature as replaceFeature } from '../string/replace';
import { feature as searchFeature } from '../string/search';
import { feature as splitFeature } from '../string/split';
import { delegates } from '../../emulation/regexp/dispatch';
import { RegExpHasFlag } from '../../emulation/regexp/flags';
import { wouldSlowDownV8 } from '../../emulation/regexp/support';
import { emulatingRegExp } from '../../emulation/regexp-engine/constructor';
import type { Abilities, SetReader } from '../../emulation/regexp-engine/types';
import { honoursIndices, honoursLookbehind, honoursProperties } from '../../emulation/regexp-engine/probes';
import { ASSUME_ES2015 } from '../../host/assumptions';
import { attempt } from '../../host/attempt';
import { isNativeFunction } from '../../host/natives';
import { MATCH, REPLACE, SEARCH, SPECIES, SPLIT } from '../../host/symbols';
import { defineGetter } from '../../install/define';
import { type Feature, findWorking } from '../../install/feature';
import { replaceStringMethod } from '../../install/string-methods';
import { beforeChange } from '../../install/trial';
import { replaceConstructor } from '../../install/wrap';
import type { Callable, Unchecked } from '../../types/internal';

/** The four features share one wrapper, and each adds what it can do. */
const installed: Abilities = {};
let wrapper: Callable | undefined;

/**
 * ES5's string methods would take an emulated regular expression for a string. These are not among the features' needs,
 * because their own entries also replace the methods of Safari, which would slow down all of its regular expressions.
 */
function installProtocols(): void {
  const keys = [MATCH, REPLACE, SEARCH, SPLIT];
  [matchFeature, replaceFeature, searchFeature, splitFeature].forEach((feature, index) => {
    if (!attempt(() => delegates(feature.findOwner()[feature.key], keys[index]))) replaceStringMethod(feature);
  });
  if (!findWorking(toStringFeature)) installToString(toStringFeature);
}

/**
 * `split` leaves its fast path unless the species of a regular expression is the engine's own constructor. V8 5
 * splits wrongly without it. Later versions leave that path in any case.
 */
function keepNativeSpecies(Wrapper: Callable, Inner: RegExpConstructor): void {
  const isLaterV8 = 'captureStackTrace' in Error && 'dotAll' in Inner.prototype;
  if (!(SPECIES in Inner) || !isNativeFunction(Inner) || isLaterV8) return;
  function species(this: unknown): unknown {
    return this === Wrapper ? Inner : this;
  }
  defineGetter(Wrapper, SPECIES, species, '[Symbol.species]');
}

export function installAbility<Name extends keyof Abilities>(
  feature: Feature,
  name: Name,
  ability: Abilities[Name]
): void {
  if (findWorking(feature)) return;
  installed[name] = ability;
  if (RegExp === wrapper) return;
  if (!ASSUME_ES2015) installProtocols();
  wrapper = emulatingRegExp(RegExp, installed);
  keepNativeSpecies(wrapper, RegExp);
  replaceConstructor('RegExp', wrapper);
}

/** Adds the getter of a flag, which is false for each of the engine's own regular expressions. */
export function installFlag(name: string, flag: string): void {
  if (name in RegExp.prototype || wouldSlowDownV8()) return;
  beforeChange(RegExp.prototype, name);
  defineGetter(RegExp.prototype, name, function (this: unknown) {
    return RegExpHasFlag(this, flag, name);
  });
}

export function regExpPonyfill(readUnicodeSet: SetReader): Unchecked {
  const isComplete = attempt(() => honoursLookbehind(RegExp) && honoursProperties(RegExp) && honoursIndices(RegExp));
  return isComplete ? RegExp : emulatingRegExp(RegExp, { lookbehind: true, indices: true, readUnicodeSet });
}
