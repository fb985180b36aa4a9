import type { IterationKind } from '../iterators/array';
import { createIteratorPrototype, type IteratorResult } from '../iterators/prototypes';
import { type Pair, serializeForm, toPairs } from './form';
import { createObject, enumerableKeys } from '../../host/natives';
import { once } from '../../host/once';
import { ITERATOR } from '../../host/symbols';
import { defineClass, defineMethod, defineValue } from '../../install/define';
import { defineAttribute, marked, requireArguments, toUSVString } from '../../install/web';
import { attachSlots, RequireInternalSlot, requireNew, type Slots } from '../../operations/slots';
import { stableSort } from '../../operations/sorting';
import { requireCallable } from '../../operations/testing';
import type { Callable, Constructor } from '../../types/internal';

// https://url.spec.whatwg.org/#interface-urlsearchparams

export interface ParamsSlots extends Slots {
  pairs: Pair[];
  /** Tells the URL that they belong to. */
  onChange: ((query: string) => void) | undefined;
}

interface ParamsIteratorSlots extends Slots {
  params: ParamsSlots;
  index: number;
  yields: IterationKind;
}

const KIND = 'URLSearchParams';
const ITERATOR_KIND = KIND + ' Iterator';

export function paramsSlots(params: unknown, method: string): ParamsSlots {
  return RequireInternalSlot(params, KIND, method);
}

function update(slots: ParamsSlots, pairs: Pair[]): void {
  slots.pairs = pairs;
  slots.onChange?.(serializeForm(pairs));
}

/** The test for a pair that a call's name, and its value if it has one, make. */
function matcher(args: IArguments, method: string, takesValue?: boolean): (pair: Pair) => boolean {
  requireArguments(args, 1, KIND + '.prototype.' + method);
  const name = toUSVString(args[0]);
  const value = takesValue && args.length > 1 && args[1] !== undefined ? toUSVString(args[1]) : undefined;
  return (pair) => pair[0] === name && (value === undefined || pair[1] === value);
}

function pairOf(args: IArguments, method: string): Pair {
  requireArguments(args, 2, KIND + '.prototype.' + method);
  return [toUSVString(args[0]), toUSVString(args[1])];
}

export function sortedByName(pairs: Pair[]): Pair[] {
  return stableSort(pairs, (a: Pair, b: Pair) => (a[0] > b[0] ? 1 : 0)) as Pair[];
}

const METHODS: Record<string, Callable> = {
  append(_name, _value) {
    const slots = paramsSlots(this, 'append');
    slots.pairs.push(pairOf(arguments, 'append'));
    update(slots, slots.pairs);
  },
  delete(_name) {
    const slots = paramsSlots(this, 'delete');
    const matches = matcher(arguments, 'delete', true);
    update(
      slots,
      slots.pairs.filter((pair) => !matches(pair))
    );
  },
  get(_name) {
    const [pair] = paramsSlots(this, 'get').pairs.filter(matcher(arguments, 'get'));
    return pair ? pair[1] : null;
  },
  getAll(_name) {
    return paramsSlots(this, 'getAll')
      .pairs.filter(matcher(arguments, 'getAll'))
      .map((pair) => pair[1]);
  },
  has(_name) {
    return paramsSlots(this, 'has').pairs.some(matcher(arguments, 'has', true));
  },
  set(_name, _value) {
    const slots = paramsSlots(this, 'set');
    const added = pairOf(arguments, 'set');
    const place = slots.pairs.map((pair) => pair[0]).indexOf(added[0]);
    const others = slots.pairs.filter((pair) => pair[0] !== added[0]);
    others.splice(place < 0 ? others.length : place, 0, added);
    update(slots, others);
  },
  sort() {
    const slots = paramsSlots(this, 'sort');
    update(slots, sortedByName(slots.pairs));
  },
  forEach(callback) {
    const slots = paramsSlots(this, 'forEach');
    requireCallable(callback, KIND + '.prototype.forEach', 'the callback');
    for (let index = 0; index < slots.pairs.length; index++)
      callback.call(arguments[1], slots.pairs[index][1], slots.pairs[index][0], this);
  },
  toString() {
    return serializeForm(paramsSlots(this, 'toString').pairs);
  },
};

function next(this: unknown): IteratorResult {
  const slots = RequireInternalSlot<ParamsIteratorSlots>(this, ITERATOR_KIND, 'next');
  const pair = slots.params.pairs[slots.index];
  if (!pair) return { value: undefined, done: true };
  slots.index++;
  return { value: slots.yields === 'entries' ? pair.slice() : pair[slots.yields === 'keys' ? 0 : 1], done: false };
}

function URLSearchParams(this: object): void {
  requireNew(this, URLSearchParams, KIND);
  attachSlots<ParamsSlots>({ kind: KIND, owner: this, pairs: toPairs(arguments[0]), onChange: undefined });
}

export const emulatedParams = once((): Constructor => {
  const prototype = defineClass(URLSearchParams, KIND, {});
  const iterators = createIteratorPrototype(ITERATOR_KIND, next);
  for (const name of enumerableKeys(METHODS)) defineMethod(prototype, name, METHODS[name]);
  (['keys', 'values', 'entries'] as const).forEach((yields) =>
    defineMethod(prototype, yields, function () {
      const params = paramsSlots(this, yields);
      return attachSlots<ParamsIteratorSlots>({
        kind: ITERATOR_KIND,
        owner: createObject(iterators),
        params,
        index: 0,
        yields,
      }).owner;
    })
  );
  defineValue(prototype, ITERATOR, prototype.entries);
  defineAttribute(prototype, 'size', function () {
    return paramsSlots(this, 'size').pairs.length;
  });
  for (const name of ['has', 'delete']) marked(prototype[name]);
  return marked(URLSearchParams) as never;
});
