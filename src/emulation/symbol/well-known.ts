import { wellKnownSymbol } from './symbols';
import { defineFeature, type Feature } from '../../install/feature';

/** A well-known symbol as a feature. */
export function symbolFeature(name: string, key: symbol): Feature {
  return defineFeature(() => Symbol, name, wellKnownSymbol(name, key));
}
