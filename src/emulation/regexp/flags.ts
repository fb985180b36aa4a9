import { hasFlag, isRegExpObject, regExpSlots } from './create';
import { NativeRegExp } from './support';
import { ASSUME_ES2015 } from '../../host/assumptions';
import { typeError } from '../../host/errors';
import { ToString } from '../../operations/conversion';
import type { AnyObject } from '../../types/internal';

export const FLAG_NAMES = 'hasIndices global ignoreCase multiline dotAll unicode unicodeSets sticky'.split(' ');

/** https://tc39.es/ecma262/#sec-get-regexp.prototype.flags */
export function readFlags(regexp: AnyObject): string {
  // Until the getters are installed, an emulated flag is recorded only in the slots.
  const emulated = regExpSlots(regexp)?.flags;
  let flags = '';
  for (let index = 0; index < FLAG_NAMES.length; index++) {
    const name = FLAG_NAMES[index];
    const flag = 'dgimsuvy'.charAt(index);
    if (regexp[name] || (emulated && !(name in regexp) && hasFlag(emulated, flag))) flags += flag;
  }
  return flags;
}

/** `ToString(regexp.flags)`, whether or not that getter is installed. */
export function flagsOf(regexp: AnyObject): string {
  if ('flags' in regexp || !isRegExpObject(regexp)) return ToString(regexp.flags);
  return ASSUME_ES2015 ? String(regexp).split('/').pop()! : readFlags(regexp);
}

/**
 * For a flag that the engine lacks.
 * https://tc39.es/ecma262/#sec-regexphasflag
 */
export function RegExpHasFlag(regexp: unknown, flag: string, name: string): boolean | undefined {
  if (regexp === NativeRegExp.prototype) return undefined;
  if (!isRegExpObject(regexp)) throw typeError('RegExp.prototype.' + name, 'the receiver is not a RegExp');
  return hasFlag(regExpSlots(regexp)?.flags || '', flag);
}
