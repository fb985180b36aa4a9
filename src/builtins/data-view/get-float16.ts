import { checkHalfOffset } from '../../emulation/binary/half-offset';
import { bitsToFloat16 } from '../../emulation/math/float16';
import { defineFeature, methodPonyfill } from '../../install/feature';
import { ToIndex } from '../../operations/conversion';
import { requireCallable } from '../../operations/testing';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2025,
  needs: ['data-view/constructor'],
  names: ['DataView.prototype.getFloat16'],
  coreJs: ['es.data-view.get-float16'],
};

const METHOD = 'DataView.prototype.getFloat16';

/** https://tc39.es/ecma262/#sec-dataview.prototype.getfloat16 */
function getFloat16(this: DataView, byteOffset: unknown): number {
  const getUint16 = requireCallable(this.getUint16, METHOD, "the receiver's getUint16");
  const offset = checkHalfOffset(this, ToIndex(byteOffset, METHOD, 'the offset'), METHOD);
  return bitsToFloat16(getUint16.call(this, offset, !!arguments[1]));
}

export const feature = defineFeature(() => DataView.prototype, 'getFloat16', getFloat16);

/**
 * Reads a number of half precision.
 * @example const view = new DataView(new ArrayBuffer(2)); view.setUint8(0, 60); dataViewGetFloat16(view, 0); // 1
 */
export const dataViewGetFloat16: (view: DataView, byteOffset: number, isLittleEndian?: boolean) => number =
  methodPonyfill(feature);
