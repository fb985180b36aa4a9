import { DOMException as DOMExceptionPonyfill } from '../dom-exception/constructor';
import { feature as mapFeature } from '../map/constructor';
import { isArrayBuffer } from '../../emulation/binary/buffers';
import { cloneValue } from '../../emulation/clone/clone';
import { RELY_ON_COLLECTIONS } from '../../host/assumptions';
import { canDetach, DetachArrayBuffer, isDetached } from '../../host/detach';
import { globalObject } from '../../host/global';
import { constructorPonyfill, defineFeature, staticPonyfill } from '../../install/feature';
import { installWebFunction, requireArguments, webFeature } from '../../install/web';
import { iterableToList } from '../../operations/iteration';
import { GetOptionsObject } from '../../operations/options';
import type { About } from '../../types/internal';

export const about: About = {
  isWeb: true,
  needs: ['dom-exception/constructor', 'map/constructor'],
  names: ['structuredClone'],
  coreJs: ['web.structured-clone'],
  datedBy: {
    module: 'es.array.find-last',
    reason: "core-js's own module has no version for any browser, and this one is of about the same time.",
  },
  declares: 'function structuredClone<T>(value: T, options?: { transfer?: ArrayBuffer[] }): T;',
};

const Memory = RELY_ON_COLLECTIONS ? globalObject.Map : constructorPonyfill(mapFeature);

const cloneError = (reason: string): Error => new DOMExceptionPonyfill('structuredClone: ' + reason, 'DataCloneError');
const refuse = (what: string): Error => cloneError(what + ' cannot be cloned');

/** https://html.spec.whatwg.org/multipage/structured-data.html#dom-structuredclone */
function structuredClone(value: unknown): unknown {
  requireArguments(arguments, 1, 'structuredClone');
  const { transfer } = GetOptionsObject(arguments[1] ?? undefined, 'structuredClone');
  const buffers = transfer === undefined ? [] : (iterableToList(transfer, 'structuredClone') as ArrayBuffer[]);
  // Everything is validated before any buffer is detached.
  const isMovable = (buffer: ArrayBuffer, index: number): boolean =>
    isArrayBuffer(buffer) && !isDetached(buffer) && buffers.indexOf(buffer) === index && canDetach();
  if (!buffers.every(isMovable)) throw cloneError('a value cannot be transferred here');
  const copy = cloneValue(value, new Memory(), refuse);
  for (const buffer of buffers) DetachArrayBuffer(buffer, 'structuredClone');
  return copy;
}

export const feature = webFeature(defineFeature(() => globalObject, 'structuredClone', structuredClone));

export const install = installWebFunction;

/**
 * Makes a deep copy, with its cycles, dates, collections and binary data.
 * @example structuredClone({ at: [new Date(7)] }).at[0].getTime(); // 7
 */
const structuredClonePonyfill: <T>(value: T, options?: { transfer?: ArrayBuffer[] }) => T = staticPonyfill(
  feature,
  globalObject
);
export { structuredClonePonyfill as structuredClone };
