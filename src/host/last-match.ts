import { keepsLastMatch } from './natives';
import type { AnyObject } from '../types/internal';

// A match overwrites RegExp.$1 and the other legacy statics, which a program may be about to read.

const NativeRegExp = RegExp;
const nativeExec = RegExp.prototype.exec;

/**
 * Runs a probe that has to match, unless that would overwrite an earlier match. Afterwards, an empty match clears
 * RegExp.$1.
 */
export function probeByMatching(probe: () => unknown, otherwise: unknown): unknown {
  if (RegExp.input || RegExp.lastMatch) return otherwise;
  const outcome = probe();
  /^/.test('');
  return outcome;
}

const anyText = (length: number): string => '[^]{' + length + '}';

/** Runs `action`, and then restores RegExp.$1 and the other legacy statics by making an equivalent match. */
export function keepingLastMatch(action: () => unknown): unknown {
  if (!keepsLastMatch()) return action();
  const { leftContext, lastMatch, rightContext } = NativeRegExp;
  const rest = lastMatch + rightContext;
  let captures = '';
  for (let group = 9; group; group--) {
    const capture = (NativeRegExp as AnyObject)['$' + group];
    if (capture || captures)
      captures = '(?=' + anyText(rest.indexOf(capture)) + '(' + anyText(capture.length) + '))' + captures;
  }
  try {
    return action();
  } finally {
    const pattern = new NativeRegExp(captures + anyText(lastMatch.length), 'g');
    pattern.lastIndex = leftContext.length;
    nativeExec.call(pattern, leftContext + rest);
  }
}
