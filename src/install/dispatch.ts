import { attempt } from '../host/attempt';
import { classOf } from '../host/natives';
import { TO_STRING_TAG } from '../host/symbols';
import { type Feature, ponyfill } from './feature';
import type { Unchecked } from '../types/internal';

// For code that is compiled to use ponyfills, and so cannot know what `x` is in `x.includes(y)`.

/** The name of a built-in, from its tag or its class, and the feature that provides its method. */
type Owner = [kind: string, feature: Feature];

function methodFinder([kind, feature]: Owner): (value: Unchecked, own: unknown) => unknown {
  const prototype = attempt(feature.findOwner);
  const native = prototype?.[feature.key];
  const method = ponyfill(feature);
  const isOfKind = (value: Unchecked): boolean =>
    (value[TO_STRING_TAG] || classOf(value)) === kind ||
    (!!prototype && Object.prototype.isPrototypeOf.call(prototype, value));
  return (value, own) => own !== method && (own === undefined || own === native) && isOfKind(value) && method;
}

/**
 * Returns a function that reads a method from a value. It gives esfill's method if the value is a built-in whose own is
 * missing or faulty, and the value's own otherwise.
 */
export function dispatcher(owners: Owner[]): (value: Unchecked) => Unchecked {
  const { key } = owners[0][1];
  const finders = owners.map(methodFinder);
  return (value) => {
    const own = value[key];
    let method;
    for (let index = 0; !method && index < finders.length; index++) method = finders[index](value, own);
    return method || own;
  };
}
