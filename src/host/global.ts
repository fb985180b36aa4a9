import type { AnyObject, Unchecked } from '../types/internal';

declare const window: unknown, self: unknown, global: unknown;

/** The last resort, for MuJS. The build keeps this file out of strict mode for its sake. */
function sloppyThis(this: unknown): unknown {
  return this;
}

function findGlobalObject(): AnyObject {
  const candidates: Unchecked[] = [
    typeof globalThis === 'object' && globalThis,
    typeof window === 'object' && window,
    typeof self === 'object' && self,
    typeof global === 'object' && global,
    sloppyThis(),
  ];
  // Programs use these names for other things too.
  return candidates.filter((candidate) => candidate && candidate.Math === Math)[0];
}

export const globalObject = findGlobalObject();
