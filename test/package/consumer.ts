import 'esfill/auto/es2019';
import {
  arrayFind,
  arrayFrom,
  objectEntries,
  objectFromEntries,
  promiseAll,
  promiseFinally,
  Map,
  Promise,
  Set,
  setUnion,
  typedArrayMap,
  Uint8Array,
  WeakMap,
} from 'esfill';
import { detect } from 'esfill/detect';
import { flat } from 'esfill/pony/array/flat';
import { padStart } from 'esfill/pony/string';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function typeOf<Actual>(value: Actual): {
  is<Expected>(...proof: Same<Actual, Expected> extends true ? [] : [never]): void;
};

const ages: Map<string, number> = new Map([['a', 1]]);

typeOf(flat([1, [2, [3]]], 2)).is<number[]>();
typeOf(flat([[['a']]])).is<string[][]>();
typeOf(arrayFrom(new Set([1]))).is<number[]>();
typeOf(arrayFrom(setUnion(new Set([1]), new Set(['a'])))).is<(string | number)[]>();
typeOf(arrayFind([1, 'a'], (value): value is string => typeof value === 'string')).is<string | undefined>();
typeOf(objectFromEntries(ages)).is<Record<string, number>>();
typeOf(objectEntries({ a: 1 })).is<[string, number][]>();
typeOf(promiseFinally(Promise.resolve(1), () => {})).is<Promise<number>>();
typeOf(promiseAll([Promise.resolve(1), 'a'])).is<Promise<[number, string]>>();
typeOf(typedArrayMap(new Uint8Array(1), (value) => value + 1)[0]).is<number>();
typeOf(new WeakMap<object, number>().get({})).is<number | undefined>();
typeOf(detect()['array/flat']).is<'native' | 'missing' | 'broken' | 'patched'>();

// @ts-expect-error The length is a number.
padStart('7', '3');
// @ts-expect-error The values are numbers.
ages.set('b', 'c');
