import { createIteratorPrototype, type IteratorResult } from '../iterators/prototypes';
import { hasFlag } from './create';
import { copyRegExp, nextMatch, RegExpExec } from './exec';
import { flagsOf } from './flags';
import { NativeRegExp } from './support';
import { createObject } from '../../host/natives';
import { ToLength, ToString } from '../../operations/conversion';
import { SpeciesConstructor } from '../../operations/objects';
import { attachSlots, RequireInternalSlot, type Slots } from '../../operations/slots';
import { requireObject } from '../../operations/testing';
import type { AnyObject } from '../../types/internal';

interface RegExpIteratorSlots extends Slots {
  matcher: AnyObject | undefined;
  text: string;
  flags: string;
}

const KIND = 'RegExp String Iterator';
const METHOD = 'RegExp.prototype[Symbol.matchAll]';

/** https://tc39.es/ecma262/#sec-%regexpstringiteratorprototype%.next */
function next(this: unknown): IteratorResult {
  const slots = RequireInternalSlot<RegExpIteratorSlots>(this, KIND, 'next');
  const { matcher, text, flags } = slots;
  const isGlobal = hasFlag(flags, 'g');
  const match = matcher && (isGlobal ? nextMatch(matcher, text, flags, METHOD) : RegExpExec(matcher, text, METHOD));
  if (!match || !isGlobal) slots.matcher = undefined;
  return { value: match || undefined, done: !match };
}

let prototype: object | undefined;

/** https://tc39.es/ecma262/#sec-regexp-prototype-%symbol.matchall% */
export function matchAllRegExp(this: unknown, string: unknown): object {
  const regexp = requireObject(this, METHOD, 'the receiver');
  const text = ToString(string);
  const species = SpeciesConstructor(regexp, NativeRegExp, METHOD);
  const flags = flagsOf(regexp);
  const matcher = copyRegExp(species, regexp, flags);
  matcher.lastIndex = ToLength(regexp.lastIndex);
  const owner = createObject((prototype ||= createIteratorPrototype(KIND, next)));
  return attachSlots<RegExpIteratorSlots>({ kind: KIND, owner, matcher, text, flags }).owner;
}
