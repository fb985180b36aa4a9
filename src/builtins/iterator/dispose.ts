import { iteratorPrototype } from '../../emulation/iterators/prototypes';
import { DISPOSE } from '../../host/symbols';
import { defineFeature, type Feature, methodPonyfill } from '../../install/feature';
import { installMethod } from '../../install/install';
import { GetMethod } from '../../operations/objects';
import type { About, AnyObject } from '../../types/internal';
import type { Steps } from '../../types/iteration';

export const about: About = {
  edition: 2027,
  needs: ['symbol/dispose', 'symbol/iterator'],
  names: ['Symbol.dispose'],
  syntax: ['explicit-resource-management'],
  coreJs: ['es.iterator.dispose'],
  changes: ['Iterator.prototype.@dispose'],
};

function dispose(this: AnyObject): void {
  GetMethod(this, 'return', 'Iterator.prototype[Symbol.dispose]')?.call(this);
}

export const feature = defineFeature(iteratorPrototype, DISPOSE, dispose);

export function install(feature: Feature): void {
  installMethod(feature, '[Symbol.dispose]', true);
}

/**
 * Closes an iterator.
 * @example let isClosed = false; iteratorDispose({ return: () => (isClosed = true) }); isClosed; // true
 */
export const iteratorDispose: (iterator: Steps<unknown>) => void = methodPonyfill(feature);
