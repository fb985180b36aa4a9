import { globalObject } from '../../host/global';
import { classOf } from '../../host/natives';
import { adoptPrototype } from '../../host/prototypes';
import { asBuiltIn, defineValue } from '../../install/define';
import { defineFeature, type Feature, findWorking, ponyfill } from '../../install/feature';
import { replaceConstructor, wrapConstructor } from '../../install/wrap';
import { ToString } from '../../operations/conversion';
import type { About, Constructor, Unchecked } from '../../types/internal';

export const about: About = {
  edition: 2016,
  names: ['Date.parse', 'Date()'],
  coreJs: [],
  changes: ['Date', 'Date.prototype.constructor'],
  trial: 'dateMakers',
  datedBy: {
    module: 'es.error.cause',
    byName: { name: 'Date.parse', engines: ['edge', 'firefox', 'ie'] },
    reason: 'No data has the fault. Safari 13 has it, and to be safe a module of Safari 15 stands in for the fix.',
  },
};

const NativeDate = Date;
const nativeParse = Date.parse;

/** ES5 reads a date and time with no offset as UTC. Where local time is UTC all year, that makes no difference. */
function readsLocalTime(parse: (text: string) => number): boolean {
  return [0, 6].every((month) => parse('2020-0' + (month + 1) + '-01T00:00') === +new NativeDate(2020, month, 1));
}

/** Whether the text is in the standard's format, and has a time but no offset. Only the engine judges its numbers. */
function lacksOffset(text: string): boolean {
  const start = text.toUpperCase().indexOf('T');
  const consistsOf = (part: string, allowed: string): boolean =>
    part.split('').every((char) => allowed.indexOf(char) >= 0);
  return (
    start > 3 && consistsOf(text.slice(0, start), '+-0123456789') && consistsOf(text.slice(start + 1), ':.0123456789')
  );
}

/** https://tc39.es/ecma262/#sec-date.parse */
function parse(string: unknown): number {
  const text = ToString(string);
  const utc = lacksOffset(text) ? new NativeDate(nativeParse(text + 'Z')) : undefined;
  if (!utc || isNaN(+utc)) return nativeParse(text);
  const year = utc.getUTCFullYear();
  // The constructor takes a year below 100 for one of the 1900s, but not a number of months.
  return +new NativeDate(
    100,
    (year - 100) * 12 + utc.getUTCMonth(),
    utc.getUTCDate(),
    utc.getUTCHours(),
    utc.getUTCMinutes(),
    utc.getUTCSeconds(),
    utc.getUTCMilliseconds()
  );
}

export const feature = defineFeature(() => Date, 'parse', parse, readsLocalTime);

/** `Inner` is whichever Date the host has, which may be a fake clock's. */
function wrapDate(Inner: Constructor): Unchecked {
  function Date(
    this: unknown,
    value: unknown,
    month: unknown,
    day: unknown,
    hours: unknown,
    minutes: unknown,
    seconds: unknown,
    milliseconds: unknown
  ): unknown {
    // Without `new`, the receiver is undefined, the global object, or an existing date.
    if (!(this instanceof Date) || classOf(this) === 'Date') return (Inner as Unchecked)();
    const count = arguments.length;
    const isText = typeof value === 'string' || value instanceof String;
    let date;
    if (count < 2) date = count ? new Inner(isText ? parse(value) : value) : new Inner();
    else
      date = new Inner(
        value,
        month,
        count > 2 ? day : 1,
        count > 3 ? hours : 0,
        count > 4 ? minutes : 0,
        count > 5 ? seconds : 0,
        count > 6 ? milliseconds : 0
      );
    return adoptPrototype(date, this as object);
  }
  return wrapConstructor(Date, Inner, 'Date');
}

export function install(feature: Feature): void {
  if (findWorking(feature)) return;
  const Wrapper = wrapDate(globalObject.Date);
  defineValue(Wrapper, 'parse', asBuiltIn(parse, 'parse', true));
  replaceConstructor('Date', Wrapper);
}

/**
 * Gives the time of a date in text. One with a time and no offset is in local time.
 * @example new Date(dateParse('2024-03-05T20:30')).getHours(); // 20
 */
export const dateParse: (text: string) => number = ponyfill(feature);
