import { type Pair, toPairs } from './form';
import { refill } from './native-params';
import { defineIteration } from './params-iteration';
import { adoptPrototype } from '../../host/prototypes';
import { nameFunction } from '../../install/define';
import { marked, patchOperation } from '../../install/web';
import { requireFreshReceiver, wrapConstructor } from '../../install/wrap';
import type { AnyObject, Callable, Constructor } from '../../types/internal';

// The larger repairs of a host's URLSearchParams. Instances are still the host's own, so that `fetch` and the like
// accept them.

/** A constructor that reads its argument with esfill's parser. */
export function wrapParams(Native: Constructor): Callable {
  function URLSearchParams(this: object): object {
    requireFreshReceiver(this, 'URLSearchParams');
    const params = new Native('');
    refill(params, toPairs(arguments[0]));
    return adoptPrototype(params, this);
  }
  return wrapConstructor(marked(URLSearchParams), Native, 'URLSearchParams');
}

/** Caches the pairs that were last read for an iteration, until any URLSearchParams changes. */
let lastRead: { params: unknown; pairs: Pair[] } | undefined;

export function noteChangedPairs(): void {
  lastRead = undefined;
}

/** Makes iteration see the changes that are made during it. */
export function repairIteration(prototype: AnyObject): void {
  const { forEach } = prototype;
  for (const name of ['append', 'delete', 'set', 'sort']) if (prototype[name]) noteChangesBy(prototype, name);
  defineIteration(prototype, (params, index) => {
    // The setters of the host's URL change its parameters without notice, so each iteration starts by reading them
    // again.
    if (!index || lastRead?.params !== params) {
      const pairs: Pair[] = [];
      forEach.call(params, (value: string, name: string) => pairs.push([name, value]));
      lastRead = { params, pairs };
    }
    return lastRead!.pairs[index];
  });
}

function noteChangesBy(prototype: AnyObject, name: string): void {
  const native = prototype[name];
  function change(this: unknown): unknown {
    try {
      return native.apply(this, arguments);
    } finally {
      noteChangedPairs();
    }
  }
  patchOperation(prototype, name, nameFunction(marked(change), name, native.length));
}
