import { defineGetter } from '../../install/define';
import { defineFeature, type Feature, findWorking } from '../../install/feature';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  names: ['Function.prototype.name'],
  coreJs: ['es.function.name'],
  changes: ['Function.prototype.name'],
};

/** Reads the name from the function's source. MuJS includes the owner in a built-in's name, as in `Math.abs`. */
function getName(this: unknown): string {
  if (typeof this !== 'function' || this === Function.prototype) return '';
  const source = Function.prototype.toString.call(this);
  const name = source.slice(source.indexOf('function') + 8, source.indexOf('(')).trim();
  return name.slice(name.lastIndexOf('.') + 1);
}

/**
 * IE 11 and MuJS have no `name` on functions.
 * https://tc39.es/ecma262/#sec-function-instances-name
 */
export const feature = defineFeature(() => Array, 'name', 'Array');

export function install(feature: Feature): void {
  if (findWorking(feature)) return;
  defineGetter(Function.prototype, 'name', getName);
  feature.installed = getName;
}
