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
    // A missing owner, unless it is the property itself that throws.
    return !throws(() => feature.findOwner()[''] as unknown);
  }
}

export function statusOf(feature: Feature): Status {
  const found = findWorking(feature);
  if (!found) return isPresent(feature) ? 'broken' : 'missing';
  // Going by the source also finds the work of another copy, or of another library.
  const isScript =
    typeof found === 'function'
      ? feature.isWeb
        ? SCRIPT_MARK in found
        : !isNativeFunction(found)
      : IsSymbol(found) && !isEngineSymbol(found);
  return isScript || feature.installed ? 'patched' : 'native';
}
