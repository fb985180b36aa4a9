import { fillMap, fillSet } from './construct';
import { defineIterationAliases } from './ordered';
import { createIteratorPrototype, type IteratorResult } from '../iterators/prototypes';
import { globalObject } from '../../host/global';
import { createObject, isNativeFunction } from '../../host/natives';
import { adoptPrototype } from '../../host/prototypes';
import { defineMethod, defineReadOnly, defineSpecies, defineValue } from '../../install/define';
import { type Feature, findWorking } from '../../install/feature';
import { hideInternalKeys } from '../../install/hide-keys';
import { attempt } from '../../install/install';
import { closesIterator, throws } from '../../install/probes';
import { replaceConstructor, requireFreshReceiver, wrapConstructor } from '../../install/wrap';
import { attachSlots, RequireInternalSlot, type Slots } from '../../spec/slots';
import { isEngineSymbol, ITERATOR, SPECIES, TO_STRING_TAG } from '../../spec/symbols';
import type { AnyObject, Unchecked } from '../../types/internal';

/** Iterators for a native that has only `forEach`, as IE 11's. Each round takes the keys not yet seen. */
function addIterators(Native: Unchecked, name: string): void {
  const { prototype } = Native;
  const { forEach, has, get } = prototype;
  const remember = prototype.set || prototype.add;
  const kind = name + ' Iterator';
  const iteratorPrototype = createIteratorPrototype(kind, function next(this: unknown) {
    return RequireInternalSlot<Slots & { step: () => IteratorResult }>(this, kind, 'next').step();
  });

  for (const yields of ['keys', 'values', 'entries']) {
    defineMethod(prototype, yields, function () {
      const seen = new Native();
      let round: unknown[] | undefined = [];
      let index = 0;
      const step = (): IteratorResult => {
        while (round) {
          if (index === round.length) {
            const unseen: unknown[] = [];
            forEach.call(this, (_: unknown, key: unknown) => has.call(seen, key) || unseen.push(key));
            round = unseen.length ? unseen : undefined;
            index = 0;
            continue;
          }
          const key = round[index++];
          if (!has.call(this, key)) continue;
          remember.call(seen, key);
          const value = get ? get.call(this, key) : key;
          return { value: yields === 'keys' ? key : yields === 'values' ? value : [key, value], done: false };
        }
        return { value: undefined, done: true };
      };
      return attachSlots({ kind, owner: createObject(iteratorPrototype), step }).owner;
    });
  }
  defineIterationAliases(prototype);
}

/** IE 11 keeps -0 apart from 0, and its adder returns nothing. */
function repairKeyedMethods(prototype: AnyObject, adderName: string): void {
  for (const name of [adderName, 'get', 'has', 'delete']) {
    const native = prototype[name];
    if (!native) continue;
    defineMethod(prototype, name, function (key: unknown) {
      const result = native.call(this, key === 0 ? 0 : key, arguments[1]);
      return name === adderName ? this : result;
    });
  }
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
