import { NativeRegExp, supportsSticky } from './support';
import { attempt } from '../../host/attempt';
import { probeByMatching } from '../../host/last-match';
import { isNativeFunction } from '../../host/natives';
import type { Callable } from '../../types/internal';

// JavaScriptCore's `replace` and `replaceAll` have a shortcut for patterns that nobody has changed. It ignores
// `lastIndex` of a sticky one and, before Safari 16.5, steps into the surrogate pairs that `u` keeps whole.

function heedsLastIndex(replace: Callable): boolean {
  const pattern = new NativeRegExp('b', 'y');
  pattern.lastIndex = 1;
  return replace.call('ba', pattern, '') === 'ba';
}

/** For when there is no asking: an engine with the first fault has the second unless it has `v`, which came after the fix. */
const mayCutPairs = attempt(() => !('unicodeSets' in RegExp.prototype) && !heedsLastIndex(String.prototype.replace));

export function keepsPairsWhole(replace: Callable): unknown {
  const pattern = attempt(() => new NativeRegExp('', 'gu'));
  return (
    !pattern?.unicode ||
    probeByMatching(
      () => replace.call('\ud83d\ude00', pattern, '-').length === 4,
      !mayCutPairs || !isNativeFunction(replace)
    )
  );
}

export function hasSoundShortcut(replace: Callable): unknown {
  return (!supportsSticky || heedsLastIndex(replace)) && keepsPairsWhole(replace);
}

/** Whether the shortcut could go wrong on `pattern`. */
export function needsLongWay(pattern: unknown): boolean {
  return pattern instanceof NativeRegExp && (pattern.sticky || (pattern.unicode && pattern.global));
}
