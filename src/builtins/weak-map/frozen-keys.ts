import { ensureTag, findTag } from '../../emulation/tags';
import { isNativeFunction } from '../../host/natives';
import { defineFeature, type Feature, findWorking } from '../../install/feature';
import { patchMethod } from '../../install/patch';
import { IsObject } from '../../operations/testing';
import type { About, AnyObject, Callable, Constructor } from '../../types/internal';

export const about: About = {
  edition: 2015,
  needs: ['weak-map/constructor'],
  names: ['WeakMap', 'WeakSet'],
  coreJs: ['es.weak-map'],
  changes: ['Object.(freeze|seal|preventExtensions)'],
  trial: 'locks',
};

const LOCKS = ['freeze', 'seal', 'preventExtensions'];

/** An engine's own WeakMap needs no tags. */
function hashesFrozenKeys(): true | undefined {
  return isNativeFunction(WeakMap as Constructor) || !!findTag(Object.freeze({})) || !tagsItsKeys() || undefined;
}

function tagsItsKeys(): boolean {
  const key = {};
  new WeakMap().set(key, 0);
  return !!findTag(key);
}

/** Tags an object just before it is frozen, so that esfill's collections can still hash it and hold it weakly. */
export const feature = defineFeature(() => ({ works: hashesFrozenKeys() }), 'works', true);

function tagBefore(name: string): void {
  const lock: Callable = (Object as AnyObject)[name];
  patchMethod(Object, name, (object: unknown) => {
    if (!IsObject(object)) return object;
    ensureTag(object);
    return lock(object);
  });
}

export function install(feature: Feature): void {
  if (findWorking(feature) || !tagsItsKeys()) return;
  LOCKS.forEach(tagBefore);
  feature.installed = true;
}
