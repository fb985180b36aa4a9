import { NativeRegExp, supportsSticky } from './support';
import { attempt } from '../../host/attempt';
import { probeByMatching } from '../../host/last-match';
import { isNativeFunction } from '../../host/natives';
import type { Callable } from '../../types/internal';

// JavaScriptCore's `replace` and `replaceAll` have a fast path for unmodified regular expressions. It ignores the
// `lastIndex` of a sticky one and, before Safari 16.5, splits surrogate pairs despite the `u` flag.

function honoursLastIndex(replace: Callable): boolean {
  const pattern = new NativeRegExp('b', 'y');
  pattern.lastIndex = 1;
  return replace.call('ba', pattern, '') === 'ba';
}

/**
 * A guess for when probing is not possible: an engine with the first fault also has the second, unless it has the `v`
 * flag, which shipped after the fix.
 */
const mayCutPairs = attempt(() => !('unicodeSets' in RegExp.prototype) && !honoursLastIndex(String.prototype.replace));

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
  return (!supportsSticky || honoursLastIndex(replace)) && keepsPairsWhole(replace);
}

/** Whether the engine's fast path could give a wrong result for `pattern`. */
export function needsSlowPath(pattern: unknown): boolean {
  return pattern instanceof NativeRegExp && (pattern.sticky || (pattern.unicode && pattern.global));
}
