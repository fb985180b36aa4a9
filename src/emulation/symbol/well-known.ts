import { wellKnownSymbol } from './symbols';
import { ASSUME_SYMBOLS } from '../../host/assumptions';
import { defineFeature, type Feature } from '../../install/feature';

/** A well-known symbol as a feature. */
export function symbolFeature(name: string, key: symbol): Feature {
  return defineFeature(() => Symbol, name, ASSUME_SYMBOLS ? key : wellKnownSymbol(name, key));
}
