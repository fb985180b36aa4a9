// The RegExp constructor that emulates what the engine refuses.
import { wrapRegExp } from '../regexp/constructor';
import { hasFlag } from '../regexp/create';
import { NativeRegExp, supportsDotAll, supportsSticky } from '../regexp/support';
import { compile, needsUnicodeSets } from './compile';
import { overrideStatics } from './legacy-statics';
import { createStandIn, standInPrototype } from './stand-in';
import type { Abilities } from './types';
import { ASSUME_NAMED_GROUPS, OMIT_EMULATED_FLAGS, ONLY_INSTALLS } from '../../host/assumptions';
import { globalObject } from '../../host/global';
import { keepingLastMatch } from '../../host/last-match';
import { createObject, getPrototypeOf } from '../../host/natives';
import { adoptPrototype } from '../../host/prototypes';
import type { Callable, Unchecked } from '../../types/internal';

/** A lowered literal is constructed each time that it is reached, so this many patterns stay compiled. */
const CACHE_SIZE = 200;

/** Whether the engine has accepted a flag that it ignores. */
function ignoresFlag(Inner: RegExpConstructor, regexp: RegExp, flags: string): boolean {
  if (!OMIT_EMULATED_FLAGS && hasFlag(flags, 'd') && !regexp.hasIndices) return true;
  if (ASSUME_NAMED_GROUPS || Inner !== NativeRegExp) return false;
  return (hasFlag(flags, 's') && !supportsDotAll) || (hasFlag(flags, 'y') && !supportsSticky);
}

/** Returns undefined if the engine refuses the regular expression, or would ignore a part of it. */
function tryNative(Inner: RegExpConstructor, source: string, flags: string): RegExp | undefined {
  if (flags && needsUnicodeSets(source, flags)) return undefined;
  try {
    const regexp = new Inner(source, flags);
    return flags && ignoresFlag(Inner, regexp, flags) ? undefined : regexp;
  } catch {
    // If it is invalid, the parser throws too.
  }
}

export function emulatingRegExp(Inner: RegExpConstructor, abilities: Abilities): Callable {
  let cache: Record<string, object | undefined> = createObject(null);
  let cacheSize = 0;

  function prototypeFor(source: string, flags: string, prototype: object): object {
    const compileNow = (): Unchecked => compile(source, flags, abilities);
    // A ponyfill cannot hide the parser's own matches from the global RegExp.$1.
    const compiled = ONLY_INSTALLS || globalObject.RegExp === Wrapper ? compileNow() : keepingLastMatch(compileNow);
    return standInPrototype(source, flags, compiled, prototype, Wrapper);
  }

  function remember(key: string, prototype: object): object {
    if (++cacheSize % CACHE_SIZE === 0) cache = createObject(null);
    return (cache[key] = prototype);
  }

  const Wrapper = wrapRegExp(Inner, (source, flags, receiver) => {
    const prototype = receiver ? getPrototypeOf(receiver) : Inner.prototype;
    const isSubclass = prototype !== Inner.prototype;
    const key = cacheSize ? flags + '/' + source : '';
    if (!isSubclass && cache[key]) return createStandIn(cache[key]);
    const native = tryNative(Inner, source, flags);
    if (native) return isSubclass ? adoptPrototype(native, receiver as object) : native;
    const own = prototypeFor(source, flags, prototype);
    return createStandIn(isSubclass ? own : remember(flags + '/' + source, own));
  });
  overrideStatics(Wrapper);
  return Wrapper;
}
