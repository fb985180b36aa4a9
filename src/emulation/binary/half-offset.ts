import { ASSUME_ES2015 } from '../../host/assumptions';
import { rangeError } from '../../host/errors';

/** Validates the offset of a 16-bit float in a view. Early DataViews throw nonstandard errors if it is out of range. */
export function checkHalfOffset(view: DataView, offset: number, method: string): number {
  if (!ASSUME_ES2015 && offset + 2 > view.byteLength) throw rangeError(method, 'the offset is out of range');
  return offset;
}
