import { fillMap, fillSet } from './construct';
import { iterateOverValues } from './ordered';
import type { IterationKind } from '../iterators/array';
import { createIteratorPrototype } from '../iterators/prototypes';
import { attempt } from '../../host/attempt';
import { globalObject } from '../../host/global';
import { createObject, isNativeFunction } from '../../host/natives';
import { adoptPrototype } from '../../host/prototypes';
import { defineMethod, defineMethods, defineReadOnly, defineSpecies, defineValue } from '../../install/define';
import { type Feature, findWorking } from '../../install/feature';
import { hideInternalKeys } from '../../install/hide-keys';
import { closesIterator, throws } from '../../install/probes';
import { replaceConstructor, requireFreshReceiver, wrapConstructor } from '../../install/wrap';
import { attachSlots, RequireInternalSlot, type Slots } from '../../spec/slots';
import { isEngineSymbol, ITERATOR, SPECIES, TO_STRING_TAG } from '../../spec/symbols';
import type { AnyObject, Callable, Unchecked } from '../../types/internal';

interface BatchSlots extends Slots {
  collection: unknown;
  seen: unknown;
  /** The keys still to come in this batch, last first. */
  batch: unknown[];
  yields: IterationKind;
}

/** Iterators for a native that has only `forEach`, as IE 11's. Each batch takes the keys not yet seen. */
function addIterators(Native: Unchecked, name: string): void {
  const { prototype } = Native;
  const { forEach, has, get } = prototype;
  const remember = prototype.set || prototype.add;
  const kind = name + ' Iterator';

  const iteratorPrototype = createIteratorPrototype(kind, function next(this: unknown) {
    const slots = RequireInternalSlot<BatchSlots>(this, kind, 'next');
    const { collection, seen, batch, yields } = slots;
    const addIfUnseen = (_: unknown, key: unknown): unknown => has.call(seen, key) || batch.push(key);
    while (slots.collection) {
      if (!batch.length) {
        forEach.call(collection, addIfUnseen);
        if (!batch.reverse().length) break;
      }
      const key = batch.pop();
      if (!has.call(collection, key)) continue;
      remember.call(seen, key);
      const value = get ? get.call(collection, key) : key;
      return { value: yields === 'keys' ? key : yields === 'values' ? value : [key, value], done: false };
    }
    slots.collection = undefined;
    return { value: undefined, done: true };
  });

  const iteratorMethod = (yields: IterationKind): Callable =>
    function () {
      return attachSlots<BatchSlots>({
        kind,
        owner: createObject(iteratorPrototype),
        collection: this,
        seen: new Native(),
        batch: [],
        yields,
      }).owner;
    };
  defineMethods(prototype, {
    keys: iteratorMethod('keys'),
    values: iteratorMethod('values'),
    entries: iteratorMethod('entries'),
  });
  if (get) defineValue(prototype, ITERATOR, prototype.entries);
  else iterateOverValues(prototype);
}

/** IE 11 keeps -0 apart from 0, and its adder returns nothing. */
function repairKeyedMethods(prototype: AnyObject, adderName: string): void {
  [adderName, 'get', 'has', 'delete'].forEach((name) => {
    const native = prototype[name];
    if (!native) return;
    defineMethod(prototype, name, function (key: unknown) {
      const result = native.call(this, key === 0 ? 0 : key, arguments[1]);
      return name === adderName ? this : result;
    });
  });
}

function repair(Native: Unchecked, name: string): void {
  const { prototype } = Native;
  const adderName = prototype.set ? 'set' : 'add';
  const sample = new Native();
  if (sample[adderName]({}) !== sample) repairKeyedMethods(prototype, adderName);
  if (prototype.forEach && throws(() => sample[ITERATOR]().next())) addIterators(Native, name);
  defineReadOnly(prototype, TO_STRING_TAG, name);
  if (prototype.forEach) defineSpecies(Native);

  function Collection(this: object): object {
    requireFreshReceiver(this, name);
    const collection = adoptPrototype(new Native(), this);
    (adderName === 'set' ? fillMap : fillSet)(collection, arguments[0], name);
    return collection;
  }
  replaceConstructor(name, wrapConstructor(Collection, Native, name));
}

/** V8 before 5.1 leaves the iterator open when adding fails. */
function closesOnFailure(Collection: Unchecked): unknown {
  // Engines with Symbol.species need no asking. A Set takes any value, so without it that one counts as faulty.
  return isEngineSymbol(SPECIES) || !isNativeFunction(Collection) || closesIterator((values) => new Collection(values));
}

/** Repairs a partial native, so that the instances that exist stay valid. Installs esfill's own where there is none to repair. */
export function installCollection(feature: Feature): void {
  const name = feature.key as string;
  const found = findWorking(feature);
  if (found && closesOnFailure(found)) return;
  if (globalObject[name]) attempt(() => repair(globalObject[name], name));
  if (findWorking(feature)) return;
  defineValue(globalObject, name, feature.value());
  hideInternalKeys();
}
