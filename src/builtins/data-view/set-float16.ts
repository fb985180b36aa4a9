import { checkHalfOffset } from '../../emulation/binary/half-offset';
import { float16ToBits } from '../../emulation/math/float16';
import { defineFeature, methodPonyfill } from '../../install/feature';
import { ToIndex, ToNumber } from '../../operations/conversion';
import { requireCallable } from '../../operations/testing';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2025,
  needs: ['data-view/constructor'],
  names: ['DataView.prototype.setFloat16'],
  coreJs: ['es.data-view.set-float16'],
};

const METHOD = 'DataView.prototype.setFloat16';

/** https://tc39.es/ecma262/#sec-dataview.prototype.setfloat16 */
function setFloat16(this: DataView, byteOffset: unknown, value: unknown): void {
  const setUint16 = requireCallable(this.setUint16, METHOD, "the receiver's setUint16");
  const offset = ToIndex(byteOffset, METHOD, 'the offset');
  const bits = float16ToBits(ToNumber(value));
  setUint16.call(this, checkHalfOffset(this, offset, METHOD), bits, !!arguments[2]);
}

export const feature = defineFeature(() => DataView.prototype, 'setFloat16', setFloat16);

/**
 * Writes a number of half precision.
 * @example const view = new DataView(new ArrayBuffer(2)); dataViewSetFloat16(view, 0, 1); view.getUint16(0); // 15360
 */
export const dataViewSetFloat16: (view: DataView, byteOffset: number, value: number, isLittleEndian?: boolean) => void =
  methodPonyfill(feature);
