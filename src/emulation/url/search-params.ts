import { defineIteration } from './params-iteration';
import { type Pair, serializeForm, toPairs } from './form';
import { once } from '../../host/once';
import { defineClass } from '../../install/define';
import { defineAttribute, defineOperations, marked, requireArguments, toUSVString } from '../../install/web';
import { attachSlots, RequireInternalSlot, requireNew, type Slots } from '../../operations/slots';
import { stableSort } from '../../operations/sorting';
import type { Callable, Constructor } from '../../types/internal';

// https://url.spec.whatwg.org/#interface-urlsearchparams

export interface ParamsSlots extends Slots {
  pairs: Pair[];
  /** Notifies the URL that these parameters belong to. */
  onChange: ((query: string) => void) | undefined;
}

const KIND = 'URLSearchParams';

export function paramsSlots(params: unknown, method: string): ParamsSlots {
  return RequireInternalSlot(params, KIND, method);
}

function update(slots: ParamsSlots, pairs: Pair[]): void {
  slots.pairs = pairs;
  slots.onChange?.(serializeForm(pairs));
}

/** Returns a predicate for the pairs that match the call's name, and its value if one was given. */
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
  toString() {
    return serializeForm(paramsSlots(this, 'toString').pairs);
  },
};

function URLSearchParams(this: object): void {
  requireNew(this, URLSearchParams, KIND);
  attachSlots<ParamsSlots>({ kind: KIND, owner: this, pairs: toPairs(arguments[0]), onChange: undefined });
}

export const emulatedParams = once((): Constructor => {
  const prototype = defineClass(URLSearchParams, KIND, {});
  defineOperations(prototype, METHODS);
  defineIteration(prototype, (params, index) => paramsSlots(params, 'entries').pairs[index]);
  defineAttribute(prototype, 'size', function () {
    return paramsSlots(this, 'size').pairs.length;
  });
  return marked(URLSearchParams) as never;
});
