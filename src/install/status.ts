import { throws } from '../host/attempt';
import { isNativeFunction, SCRIPT_MARK } from '../host/natives';
import { isEngineSymbol } from '../host/symbols';
import { type Feature, findWorking } from './feature';
import { IsSymbol } from '../operations/testing';

export type Status = 'native' | 'missing' | 'broken' | 'patched';

function isPresent(feature: Feature): boolean {
  try {
    return feature.findOwner()[feature.key] !== undefined;
  } catch {
    // Either the owner is missing, or reading the property throws.
    return !throws(() => feature.findOwner()[''] as unknown);
  }
}

export function statusOf(feature: Feature): Status {
  const found = findWorking(feature);
  if (!found) return isPresent(feature) ? 'broken' : 'missing';
  // Checking the source also recognizes polyfills from another copy of esfill, or from another library.
  const isScript =
    typeof found === 'function'
      ? feature.isWeb
        ? SCRIPT_MARK in found
        : !isNativeFunction(found)
      : IsSymbol(found) && !isEngineSymbol(found);
  return isScript || feature.installed ? 'patched' : 'native';
}
