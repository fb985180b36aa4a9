import { attempt } from '../host/attempt';
import { classOf } from '../host/natives';
import { TO_STRING_TAG } from '../host/symbols';
import { type Feature, ponyfill } from './feature';
import type { Unchecked } from '../types/internal';

// For code that is compiled to use ponyfills, and so cannot know what `x` is in `x.includes(y)`.

/** The name of a built-in, as its tag or the engine gives it, with the feature that is its method. */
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

/** Gives the function that reads a method: esfill's for a built-in whose own is missing or faulty, and else the value's. */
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
